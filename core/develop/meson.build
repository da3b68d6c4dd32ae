core_sources += files(
  'composite.c',
  'curve.c',
  'discs.c',
  'escape.c',
  'estimator.c',
  'filter.c',
  'finish.c',
  'flame.c',
  'glow.c',
  'round-filter.c',
  'set.c',
  'tone.c',
)
