python = find_program('python3', native: true)
if run_command(python, '-c', 'import markdown_it', check: false).returncode() != 0
  error('The plug-in\'s manual needs markdown-it-py for', python.full_path(), '(see docs/building.md)')
endif

manual_page = custom_target(
  input: ['make_manual.py', '../../docs/README.md', 'manual.css'],
  output: 'manual.html',
  depfile: 'manual.d',
  command: [python, '@INPUT@', meson.project_version(), '@OUTPUT@', '@DEPFILE@'],
)

manual = import('gnome').compile_resources('manual', 'manual.gresource.xml', dependencies: manual_page)
