core_sources += files(
  'cloud.c',
  'evaluate.c',
  'levels.c',
  'swarm.c',
)
