# The part of the editor that needs no display. The unit tests and the benchmark link it too.
editor_model = declare_dependency(
  link_with: static_library(
    'editor-model',
    files(
      'dialog/model/backdrop.c',
      'dialog/model/camera.c',
      'dialog/model/document.c',
      'dialog/model/drag.c',
      'dialog/model/edits.c',
      'dialog/model/frames.c',
      'dialog/model/preview.c',
      'dialog/model/snap.c',
      'dialog/model/stages.c',
      'request.c',
    ),
    dependencies: [core, gimp],
  ),
  include_directories: include_directories('.'),
  dependencies: [core, gimp],
)

plug_in_folder = get_option('plug-in-folder')
if plug_in_folder == ''
  plug_in_folder = get_option('libdir') / 'gimp' / '3.0' / 'plug-ins'
endif

manual = import('gnome').compile_resources('manual', 'manual.gresource.xml', source_dir: '../docs')

executable(
  'frond',
  files(
    'animate.c',
    'apply.c',
    'arguments.c',
    'dialog/about.c',
    'dialog/actions.c',
    'dialog/bend.c',
    'dialog/bindings.c',
    'dialog/browser.c',
    'dialog/canvas-input.c',
    'dialog/canvas.c',
    'dialog/controls.c',
    'dialog/dialog.c',
    'dialog/editor.c',
    'dialog/files.c',
    'dialog/help.c',
    'dialog/layout.c',
    'dialog/live.c',
    'dialog/map-list.c',
    'dialog/notices.c',
    'dialog/overlay.c',
    'dialog/palette.c',
    'dialog/panel-condensation.c',
    'dialog/panel-look.c',
    'dialog/panel-maps.c',
    'dialog/panel-motion.c',
    'dialog/panel-output.c',
    'dialog/picker.c',
    'dialog/recovery.c',
    'dialog/target.c',
    'dialog/terms.c',
    'dialog/thumbnails.c',
    'dialog/toolbar.c',
    'drawing.c',
    'filter-stack.c',
    'filter.c',
    'gegl/budget.c',
    'gegl/buffer.c',
    'gegl/tweaks.c',
    'gradient.c',
    'likeness.c',
    'main.c',
    'ownership.c',
    'paintable.c',
    'parasite.c',
    'pixels.c',
  ),
  manual,
  dependencies: [
    editor_model,
    dependency('gmodule-no-export-2.0', include_type: 'system'),
    system == 'windows' ? drawing_program : [],
  ],
  win_subsystem: 'windows',
  install: true,
  install_dir: plug_in_folder / 'frond',
)
