# tools/test runs these, and the far larger suite in Python.
if have_gpu
  test('renderer', executable('unit-renderer', 'unit/renderer.c', dependencies: core))
  executable('write-shaders', 'write-shaders.c', dependencies: core)
endif
test('inverses', executable('unit-inverses', 'unit/inverses.c', dependencies: core))
executable('bench-warp', 'bench/warp.c', dependencies: core)
if gimp.found()
  test('editor', executable('unit-editor', 'unit/editor.c', dependencies: editor_model))
  test('preview', executable('unit-preview', 'unit/preview.c', dependencies: editor_model))
  executable('bench-drag', 'bench/drag.c', dependencies: editor_model)
endif
