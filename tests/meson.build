# tools/test runs these, and the far larger suite in Python.
if have_gpu
  test('renderer', executable('unit-renderer', 'unit/renderer.c', dependencies: core))
  executable('print-shader', 'print-shader.c', dependencies: core)
endif
if gimp.found()
  test('editor', executable('unit-editor', 'unit/editor.c', dependencies: editor_model))
  test('preview', executable('unit-preview', 'unit/preview.c', dependencies: editor_model))
  executable('bench-drag', 'bench/drag.c', dependencies: editor_model)
endif
