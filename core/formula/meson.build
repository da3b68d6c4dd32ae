core_sources += files(
  'builder.c',
  'formula.c',
  'parser.c',
  'program.c',
  'tokens.c',
  'values.c',
)
