project(
  'frond',
  'c',
  version: '0.1.0',
  license: 'GPL-3.0-or-later',
  meson_version: '>= 1.0',
  default_options: ['c_std=c11', 'buildtype=release', 'warning_level=2'],
)

cc = meson.get_compiler('c')

add_project_arguments(
  '-D_DEFAULT_SOURCE',
  '-DGETTEXT_PACKAGE="frond"',
  '-DFROND_VERSION="@0@"'.format(meson.project_version()),
  cc.get_supported_arguments(
    '-Wshadow',
    '-Wmissing-prototypes',
    '-Wstrict-prototypes',
    '-Wformat=2',
    '-Wno-format-nonliteral',
    '-Wvla',
    # Callbacks have fixed signatures, and zero is every option's default.
    '-Wno-unused-parameter',
    '-Wno-missing-field-initializers',
    '-fno-math-errno',
    '-fvisibility=hidden',
  ),
  language: 'c',
)

subdir('data')
subdir('core')
subdir('cli')

gimp = dependency('gimpui-3.0', required: get_option('plug-in'), include_type: 'system')
if gimp.found()
  subdir('plug-in')
endif

subdir('tests')

summary(
  {
    'core and command line': 'yes',
    'GPU back end': have_gpu ? 'yes' : 'left out: it needs libepoxy and EGL',
    'GIMP plug-in': gimp.found() ? 'yes' : 'left out: it needs libgimp 3 (see tools/run)',
  },
  section: 'Building',
)
