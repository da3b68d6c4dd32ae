# tools/test runs these, and the far larger suite in Python.
if have_gpu
  test('renderer', executable('unit-renderer', 'unit/renderer.c', dependencies: core))
  test('gpu', executable('unit-gpu', 'unit/gpu.c', dependencies: core))
  test('precision', executable(
    'unit-precision',
    'unit/precision.c',
    'unit/precision/doubles.c',
    'unit/precision/floats.c',
    include_directories: core_includes,
    dependencies: core,
  ))
  test('continuing', executable('unit-continuing', 'unit/continuing.c', dependencies: core))
  executable('probe', 'probe.c', dependencies: core)
  executable('write-shaders', 'write-shaders.c', dependencies: core)
  subdir('faults')
endif
test('formats', executable('unit-formats', 'unit/formats.c', dependencies: core))
test('formula', executable('unit-formula', 'unit/formula.c', dependencies: core))
test('inverses', executable('unit-inverses', 'unit/inverses.c', dependencies: core))
test('levels', executable('unit-levels', 'unit/levels.c', dependencies: core))
test('choice', executable('unit-choice', 'unit/choice.c', dependencies: core))
test('traits', executable('unit-traits', 'unit/traits.c', dependencies: core))
executable('bench-warp', 'bench/warp.c', dependencies: core)
if gimp.found()
  test('editor', executable('unit-editor', 'unit/editor.c', dependencies: editor_model))
  test('maps', executable('unit-maps', 'unit/maps.c', dependencies: editor_model))
  wrapped = []
  if get_option('b_sanitize').contains('thread')
    wrapped = declare_dependency(
      sources: 'glib-threads.c',
      link_args: '-Wl,--wrap=g_mutex_lock,--wrap=g_mutex_unlock,--wrap=g_cond_wait,--wrap=g_cond_wait_until',
    )
  else
    static_library('glib-threads', 'glib-threads.c', dependencies: core, build_by_default: false)
  endif
  test('preview', executable('unit-preview', 'unit/preview.c', dependencies: [editor_model, wrapped]))
  test('mixing', executable('unit-mixing', 'unit/mixing.c', dependencies: editor_model))
  executable('bench-recolor', 'bench/recolor.c', dependencies: editor_model)
  executable('bench-drag', 'bench/drag.c', dependencies: editor_model)
  subdir('preload')
endif
executable('bench-bare', 'bench/bare.c', dependencies: core)
executable('bench-cores', 'bench/cores.c', dependencies: core, link_args: '-Wl,--wrap=frond_task_run')
executable('bench-cancel', 'bench/cancel.c', dependencies: core)
subdir('fuzz')
