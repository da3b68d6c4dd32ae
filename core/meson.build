core_includes = include_directories('.', '../data', '../shaders')
core_deps = [
  dependency('gio-2.0', version: '>= 2.72', include_type: 'system'),
  system == 'windows' ? dependency('gio-windows-2.0', include_type: 'system') : [],
  dependency('json-glib-1.0', version: '>= 1.6', include_type: 'system'),
  dependency('libpng', include_type: 'system'),
  dependency('zlib', include_type: 'system'),
  cc.find_library('m', required: false),
]

core_sources = files(
  'base/error.c',
  'base/image.c',
  'base/language.c',
  system == 'windows' ? 'base/system-windows.c' : 'base/system-posix.c',
  'base/task.c',
  'cpu/chaos.c',
  'cpu/device.c',
  'cpu/flame.c',
  'cpu/histogram.c',
  'cpu/levels.c',
  'cpu/population.c',
  'cpu/warper.c',
  'develop/composite.c',
  'develop/curve.c',
  'develop/escape.c',
  'develop/estimator.c',
  'develop/filter.c',
  'develop/flame.c',
  'develop/glow.c',
  'develop/set.c',
  'develop/tone.c',
  'formats/cells.c',
  'formats/entry.c',
  'formats/error-cell.c',
  'formats/file.c',
  'formats/flame-losses.c',
  'formats/flame-palette.c',
  'formats/flame-read.c',
  'formats/flame-write.c',
  'formats/fractint.c',
  'formats/ggr.c',
  'formats/gimp-flame.c',
  'formats/hsv.c',
  'formats/ifscompose.c',
  'formats/json-flame.c',
  'formats/json-read.c',
  'formats/json-write.c',
  'formats/load.c',
  'formats/palettes.c',
  'formats/pasted.c',
  'formats/pfm.c',
  'formats/png-read.c',
  'formats/png-text.c',
  'formats/png-write.c',
  'formats/presets.c',
  'formats/save.c',
  'formats/setting.c',
  'formats/table.c',
  'formats/tags.c',
  'formats/text.c',
  'formats/unreadable.c',
  'render/about.c',
  'render/cache.c',
  'render/condensation.c',
  'render/copy.c',
  'render/cut.c',
  'render/engine.c',
  'render/escape.c',
  'render/explore.c',
  'render/feedback.c',
  'render/film.c',
  'render/flame.c',
  'render/fold.c',
  'render/gpu-slot.c',
  'render/hull.c',
  'render/mesh.c',
  'render/nonlinear.c',
  'render/picture.c',
  'render/pyramid.c',
  'render/renderer.c',
  'render/resample.c',
  'render/source.c',
  'render/survey.c',
  'render/system.c',
  'render/tiles.c',
  'render/warps.c',
  'render/work.c',
  'render/zoom.c',
  'scene/fields.c',
  'scene/inverses.c',
  'scene/map.c',
  'scene/motion.c',
  'scene/palette.c',
  'scene/pose.c',
  'scene/random-flame.c',
  'scene/random.c',
  'scene/scene.c',
  'scene/variations.c',
)

epoxy = dependency('epoxy', required: get_option('gpu'), include_type: 'system')
window_system = {'windows': 'wgl', 'darwin': 'cgl'}.get(system, 'egl')
have_gpu = epoxy.found() and (
  window_system != 'egl' or cc.has_header('epoxy/egl.h', dependencies: epoxy, required: get_option('gpu'))
)
if have_gpu
  gpu_deps = [epoxy, system == 'windows' ? cc.find_library('gdi32') : dependency('dl')]
  gpu_sources = files(
    'gpu/batch.c',
    'gpu/context.c',
    'gpu/context-@0@.c'.format(window_system),
    'gpu/device.c',
    'gpu/escape.c',
    'gpu/flame-shader.c',
    'gpu/flame.c',
    'gpu/gpu.c',
    'gpu/program.c',
    'gpu/quad.c',
    'gpu/test-draw.c',
    'gpu/warp-shader.c',
    'gpu/warper.c',
  )
endif

# cpu/levels.c chooses among these at run time.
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
  'cpu/chaos-kernel.c',
  'cpu/copy-kernel.c',
  'cpu/inverse-kernel.c',
  'cpu/spread-kernel.c',
  'cpu/warp-kernel.c',
)
kernels = []
foreach name, flags : levels
  kernels += static_library(
    'kernels-' + name,
    files('cpu/flame-kernel.c', 'cpu/level.c', 'cpu/variation-kernel.c'),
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
  link_with: [common, static_library('no-gpu', 'gpu/gpu-none.c', dependencies: core_deps)],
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
