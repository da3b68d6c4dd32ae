core_sources += files(
  'background.c',
  'blur.c',
  'bounds.c',
  'escape.c',
  'exposure.c',
  'fold.c',
  'group.c',
  'hull.c',
  'plan.c',
  'stealing.c',
  'survey.c',
  'zoom.c',
)
