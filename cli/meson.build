frond = executable(
  'frond',
  files('common.c', 'info.c', 'interrupt.c', 'main.c', 'output.c', 'random.c', 'render.c', 'scenes.c'),
  dependencies: core,
  install: true,
)
