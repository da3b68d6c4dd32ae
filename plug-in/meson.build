executable(
  'frond',
  files(
    'apply.c',
    'arguments.c',
    'dialog/dialog.c',
    'main.c',
    'parasite.c',
    'pixels.c',
    'request.c',
  ),
  dependencies: [core, gimp],
  install: true,
  install_dir: get_option('libdir') / 'gimp' / '3.0' / 'plug-ins' / 'frond',
)
