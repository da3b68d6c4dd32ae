core_sources += files(
  'fields.c',
  'inverses.c',
  'map.c',
  'motion.c',
  'palette.c',
  'pose.c',
  'scene.c',
  'variations.c',
)
