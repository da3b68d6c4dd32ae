core_sources += files(
  'background.c',
  'bounds.c',
  'escape.c',
  'exposure.c',
  'fold.c',
  'hull.c',
  'plan.c',
  'survey.c',
  'zoom.c',
)
