project(
  'frond',
  'c',
  version: '0.2.0',
  license: 'GPL-3.0-or-later',
  meson_version: '>= 1.0',
  default_options: ['c_std=c11', 'buildtype=release', 'warning_level=2'],
)

cc = meson.get_compiler('c')
system = host_machine.system()

add_project_arguments(
  '-D_DEFAULT_SOURCE',
  # The oldest GLib that Frond runs on. Newer headers would otherwise call newer functions.
  '-DGLIB_VERSION_MIN_REQUIRED=GLIB_VERSION_2_72',
  '-DGLIB_VERSION_MAX_ALLOWED=GLIB_VERSION_2_72',
  '-DGETTEXT_PACKAGE="frond"',
  '-DFROND_VERSION="@0@"'.format(meson.project_version()),
  '-DFROND_LOCALE_FOLDER="@0@"'.format(get_option('prefix') / get_option('localedir')),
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

if host_machine.cpu_family() == 'x86_64' and cc.has_header('gnu/libc-version.h')
  add_project_arguments('-include', meson.project_source_root() / 'core/base/old-glibc.h', language: 'c')
endif

subdir('data')
if system == 'windows'
  subdir('packaging/windows')
endif
subdir('core')
subdir('cli')

subdir('po')

gegl = dependency('gegl-0.4', required: get_option('filter'), include_type: 'system')
if gegl.found()
  subdir('plug-in/gegl')
endif

gimp = dependency('gimpui-3.0', required: get_option('plug-in'), include_type: 'system')
if gimp.found()
  subdir('plug-in')
endif

if get_option('tests')
  subdir('tests')
endif

summary(
  {
    'core and command line': 'yes',
    'GPU back end': have_gpu ? 'yes' : 'left out: it needs libepoxy, and on Linux EGL',
    'live filter': gegl.found() ? 'yes' : 'left out: it needs GEGL',
    'GIMP plug-in': gimp.found() ? 'yes' : 'left out: it needs libgimp 3 (see tools/run)',
  },
  section: 'Building',
)
