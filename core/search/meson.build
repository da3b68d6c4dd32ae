core_sources += files(
  'explore.c',
  'mutation.c',
  'random-flame.c',
  'random.c',
)
