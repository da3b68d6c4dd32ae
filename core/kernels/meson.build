core_sources += files(
  'evaluate.c',
  'levels.c',
  'swarm.c',
)
