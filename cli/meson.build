cli_sources = files('common.c', 'fit.c', 'info.c', 'main.c', 'output.c', 'progress.c', 'random.c', 'render.c', 'scenes.c', 'styles.c')

if system == 'windows'
  # frond.exe first finds GIMP's DLLs, and then loads this.
  shared_module(
    'frond-cli',
    cli_sources,
    'console-windows.c',
    name_prefix: '',
    vs_module_defs: 'frond-cli.def',
    dependencies: core,
    install: true,
    install_dir: get_option('bindir'),
  )
  frond = executable('frond', 'start-windows.c', dependencies: [drawing_program, gimp_finder], install: true)
else
  frond = executable('frond', cli_sources, 'console-posix.c', dependencies: core, install: true)
endif
