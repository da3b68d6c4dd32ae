# What every program for Windows carries, and the installer.
version_parts = meson.project_version().split('.')
version_resource = import('windows').compile_resources(
  configure_file(
    input: 'program.rc.in',
    output: 'program.rc',
    configuration: {
      'VERSION': meson.project_version(),
      'NUMBERS': ','.join(version_parts, '0'),
      'MANIFEST': meson.current_source_dir() / 'program.manifest',
    },
  ),
  depend_files: 'program.manifest',
)

drawing_program = declare_dependency(
  sources: [version_resource, 'prefer-fast-gpu.c'],
  # As much as a thread has on Linux. It is only reserved.
  link_args: '-Wl,--stack,8388608',
)

gimp_finder = declare_dependency(
  link_with: static_library('find-gimp', 'find-gimp.c', 'paths.c'),
  include_directories: include_directories('.'),
)

executable(
  'installer',
  'install.c',
  'places.c',
  'registration.c',
  version_resource,
  dependencies: gimp_finder,
  win_subsystem: 'windows',
)
