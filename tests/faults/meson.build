# Libraries that tests/test_gpu_faults.py, test_gpu_work.py and test_drivers.py preload.
shared_module('gl-faults', 'gl-faults.c', dependencies: gpu_deps)
shared_module('gl-work', 'gl-work.c', dependencies: gpu_deps)
shared_module('drm-faults', 'drm-faults.c', dependencies: dependency('dl'))

# The command line without its test draw, which a driver with no GPU behind it cannot pass.
executable(
  'frond-trusting',
  'trusting.c',
  objects: frond.extract_all_objects(recursive: false),
  link_args: '-Wl,--wrap=frond_gpu_test_draw',
  dependencies: core,
)
