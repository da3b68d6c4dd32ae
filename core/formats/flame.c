#include "formats/flame.h"

#include "formats/format.h"

static gboolean
sniff (const char *text)
{
  for (const char *at = strchr (text, '<'); at; at = strchr (at + 1, '<'))
    if (g_ascii_strncasecmp (at, "<flame", 6) == 0
        || g_ascii_strncasecmp (at, "<jwf-flame", 10) == 0)
      return TRUE;
  return FALSE;
}

const FrondFormat frond_format_flame = {
  .name = "flame",
  .extensions = { ".flame", ".flam3" },
  .sniff = sniff,
  .read = frond_flame_read,
  .write = frond_flame_write,
};
