core_sources += files(
  'error.c',
  'image.c',
  'language.c',
  'oklab.c',
  'prime.c',
  'task.c',
  system == 'windows' ? 'system-windows.c' : 'system-posix.c',
)
