core_sources += files(
  'fields.c',
  'inverses.c',
  'map-fields.c',
  'map.c',
  'motion.c',
  'palette.c',
  'pose.c',
  'scene-fields.c',
  'scene.c',
  'variations.c',
)
