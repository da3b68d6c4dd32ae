import('i18n').gettext('frond')
