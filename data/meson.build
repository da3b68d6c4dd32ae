resources = import('gnome').compile_resources(
  'frond-resources',
  'frond.gresource.xml',
  source_dir: ['.', '..'],
  c_name: 'frond',
)

install_man('frond.1')
install_data('org.frond.Frond.metainfo.xml', install_dir: get_option('datadir') / 'metainfo')
