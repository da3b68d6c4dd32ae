core_sources += files(
  'copy.c',
  'cut.c',
  'flame-map.c',
  'flame.c',
  'lens.c',
  'system.c',
)
