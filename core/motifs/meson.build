core_sources += files(
  'motifs.c',
  'ornaments.c',
  'plants.c',
  'scenery.c',
)
