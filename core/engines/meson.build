core_sources += files(
  'affine/condensation.c',
  'affine/feedback.c',
  'backend.c',
  'chaos/chaos.c',
  'escape/escape.c',
  'nonlinear/mesh.c',
  'nonlinear/nonlinear.c',
  'nonlinear/warps.c',
  'pyramid.c',
  'source.c',
  'tiles.c',
)
