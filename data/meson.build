resources = import('gnome').compile_resources(
  'frond-resources',
  'frond.gresource.xml',
  source_dir: ['.', '..'],
  c_name: 'frond',
)
