#include "formats/formats.h"

#define ADDRESS(name) &frond_format_##name,

const FrondFormat *const frond_formats[] = { FROND_EACH_FORMAT (ADDRESS) NULL };

const FrondFormat *
frond_formats_sniff (const char *text)
{
  for (const FrondFormat *const *format = frond_formats; *format; format++)
    if ((*format)->sniff (text))
      return *format;
  return NULL;
}

gboolean
frond_has_extension (const char *name, const char *extension)
{
  const char *dot = name ? strrchr (name, '.') : NULL;
  return dot && g_ascii_strcasecmp (dot, extension) == 0;
}

const FrondFormat *
frond_formats_find_writer (const char *name)
{
  for (const FrondFormat *const *format = frond_formats; *format; format++)
    for (const char *const *extension = (*format)->extensions; *extension; extension++)
      if ((*format)->write && frond_has_extension (name, *extension))
        return *format;
  return NULL;
}

typedef struct
{
  GPtrArray *writable, *palettes;
} Extensions;

static gpointer
list_extensions (gpointer unused)
{
  Extensions *lists = g_new (Extensions, 1);
  *lists = (Extensions) { g_ptr_array_new (), g_ptr_array_new () };
  for (const FrondFormat *const *format = frond_formats; *format; format++)
    for (const char *const *extension = (*format)->extensions; *extension; extension++)
    {
      if ((*format)->write)
        g_ptr_array_add (lists->writable, (gpointer) *extension);
      if ((*format)->content == FROND_FORMAT_PALETTES)
        g_ptr_array_add (lists->palettes, (gpointer) *extension);
    }
  g_ptr_array_add (lists->writable, NULL);
  g_ptr_array_add (lists->palettes, NULL);
  return lists;
}

static const Extensions *
get_extensions (void)
{
  static GOnce once = G_ONCE_INIT;
  return g_once (&once, list_extensions, NULL);
}

const char *const *
frond_formats_get_writable_extensions (void)
{
  return (const char *const *) get_extensions ()->writable->pdata;
}

const char *const *
frond_formats_get_palette_extensions (void)
{
  return (const char *const *) get_extensions ()->palettes->pdata;
}
