filter_folder = get_option('filter-folder')
if filter_folder == ''
  filter_folder = get_option('libdir') / 'gegl-0.4'
endif

filter_link_args = []
if system != 'windows'
  filter_link_args = cc.get_supported_link_arguments('-Wl,-z,nodelete', '-Wl,--exclude-libs,ALL')
endif

shared_module(
  'frond',
  files(
    'budget.c',
    'buffer.c',
    'host.c',
    'operation.c',
    'painting.c',
    'picture.c',
    'presets.c',
    'tweaks.c',
  ),
  name_prefix: '',
  include_directories: include_directories('..'),
  dependencies: [cpu_core, gegl, dependency('gmodule-no-export-2.0', include_type: 'system')],
  link_args: filter_link_args,
  install: true,
  install_dir: filter_folder,
)
