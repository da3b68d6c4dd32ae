core_sources += files(
  'explore.c',
  'fit-descent.c',
  'fit-grid.c',
  'fit-moves.c',
  'fit-orbit.c',
  'fit-scene.c',
  'fit-symmetry.c',
  'fit.c',
  'mutation.c',
  'random-flame.c',
  'random.c',
  'shape.c',
)
