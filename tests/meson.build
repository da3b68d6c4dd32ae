# tools/test runs these, and the far larger suite in Python.
if have_gpu
  test('renderer', executable('unit-renderer', 'unit/renderer.c', dependencies: core))
endif
