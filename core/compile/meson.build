core_sources += files(
  'copy.c',
  'cut.c',
  'flame.c',
  'system.c',
)
