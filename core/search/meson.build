core_sources += files(
  'explore.c',
  'random-flame.c',
  'random.c',
)
