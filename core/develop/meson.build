core_sources += files(
  'composite.c',
  'curve.c',
  'discs.c',
  'escape.c',
  'estimator.c',
  'filter.c',
  'flame.c',
  'glow.c',
  'set.c',
  'tone.c',
)
