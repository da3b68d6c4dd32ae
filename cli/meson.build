frond = executable(
  'frond',
  files('common.c', 'info.c', 'main.c', 'random.c', 'render.c', 'scenes.c'),
  dependencies: core,
  install: true,
)
