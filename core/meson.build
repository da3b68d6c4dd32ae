core_includes = include_directories('.', '../data', '../shaders')
core_deps = [
  dependency('gio-2.0', version: '>= 2.72', include_type: 'system'),
  system == 'windows' ? dependency('gio-windows-2.0', include_type: 'system') : [],
  dependency('json-glib-1.0', version: '>= 1.6', include_type: 'system'),
  dependency('libpng', include_type: 'system'),
  dependency('zlib', include_type: 'system'),
  cc.find_library('m', required: false),
]

core_sources = []
subdir('base')
subdir('formula')
subdir('scene')
subdir('motifs')
subdir('compile')
subdir('kernels')
subdir('plan')
subdir('engines')
subdir('develop')
subdir('backends/cpu')
subdir('render')
subdir('search')
subdir('formats')

epoxy = dependency('epoxy', required: get_option('gpu'), include_type: 'system')
window_system = {'windows': 'wgl', 'darwin': 'cgl'}.get(system, 'egl')
have_gpu = epoxy.found() and (
  window_system != 'egl' or cc.has_header('epoxy/egl.h', dependencies: epoxy, required: get_option('gpu'))
)
if have_gpu
  gpu_deps = [epoxy, system == 'windows' ? cc.find_library('gdi32') : dependency('dl')]
  subdir('backends/gl')
endif

# kernels/levels.c chooses among these at run time.
levels = {'baseline': []}
if host_machine.cpu_family() == 'x86_64'
  # GCC's AddressSanitizer moves stack frames to places that are not aligned for AVX-512.
  frames = []
  if cc.get_id() == 'gcc' and get_option('b_sanitize') != 'none'
    frames = ['--param=asan-use-after-return=0']
  endif
  levels += {
    'sse4': ['-msse4.2'],
    'avx2': ['-mavx2', '-mfma'],
    'avx512': ['-mavx512dq', '-mavx512vl', '-mfma', frames],
  }
endif
narrow_kernels = files(
  'kernels/chaos-kernel.c',
  'kernels/copy-kernel.c',
  'kernels/inverse-kernel.c',
  'kernels/spread-kernel.c',
  'kernels/warp-kernel.c',
)
kernels = []
foreach name, flags : levels
  kernels += static_library(
    'kernels-' + name,
    files('kernels/flame-kernel.c', 'kernels/level.c', 'kernels/program-kernel.c', 'kernels/variation-kernel.c'),
    name == 'avx512' ? [] : narrow_kernels,
    c_args: ['-DFROND_LEVEL=' + name, '-ffp-contract=fast', '-fno-trapping-math', flags],
    include_directories: core_includes,
    dependencies: core_deps,
  )
endforeach

commit = vcs_tag(
  command: ['sh', '-c', 'git -C "$0" describe --always --dirty --exclude "*" 2>/dev/null', meson.project_source_root()],
  fallback: 'unknown',
  input: 'render/commit.h.in',
  output: 'commit.h',
)

common = static_library(
  'frond',
  core_sources,
  commit,
  resources,
  include_directories: core_includes,
  dependencies: core_deps,
  link_whole: kernels,
)

# The filter runs inside GIMP, where a driver's crash would cost the user's work.
cpu_core = declare_dependency(
  link_with: [common, static_library('no-gpu', 'backends/gl/gpu-none.c', dependencies: core_deps)],
  include_directories: include_directories('.'),
  dependencies: core_deps,
)

core = cpu_core
if have_gpu
  gpu = static_library(
    'gpu',
    gpu_sources,
    resources[1],
    include_directories: core_includes,
    dependencies: [core_deps, gpu_deps],
  )
  core = declare_dependency(
    link_with: [common, gpu],
    include_directories: include_directories('.'),
    dependencies: [core_deps, gpu_deps],
  )
endif
