core_sources += files(
  'accumulator.c',
  'affine-chaos.c',
  'cpu.c',
  'escape.c',
  'flame-chaos.c',
  'histogram.c',
  'hit-queue.c',
  'population.c',
  'schedule.c',
  'sheets.c',
  'tracer.c',
  'warper.c',
)
