/* libpng would decode every pixel to reach the chunks that come last, so they are walked here. */
#include "formats/png-text.h"

#include <png.h>
#include <zlib.h>

#define SIGNATURE 8
#define FRAME 12 /* a chunk's length, type and checksum */

/* In order of preference: Frond's, flam3's and Fractorium's. */
static const char *const keywords[] = { "frond", "flam3_genome", "ember_genome" };

typedef struct
{
  const char *type, *data;
  gsize size;
} Chunk;

static gboolean
find_chunk (const char *bytes, gsize length, const char *keyword, Chunk *chunk)
{
  for (gsize at = SIGNATURE; at + FRAME <= length; at += chunk->size + FRAME)
  {
    *chunk =
        (Chunk) { bytes + at + 4, bytes + at + 8, png_get_uint_32 ((png_const_bytep) bytes + at) };
    if (chunk->size > length - at - FRAME)
      return FALSE;
    const gboolean is_text = memcmp (chunk->type, "tEXt", 4) == 0
                             || memcmp (chunk->type, "zTXt", 4) == 0
                             || memcmp (chunk->type, "iTXt", 4) == 0;
    if (is_text && chunk->size > strlen (keyword)
        && memcmp (chunk->data, keyword, strlen (keyword) + 1) == 0)
      return TRUE;
  }
  return FALSE;
}

/* Stops once it has more than @limit bytes. Returns NULL if the data are damaged. */
static GBytes *
inflate_text (const char *data, gsize size, gsize limit)
{
  g_autoptr (GByteArray) text = g_byte_array_new ();
  z_stream stream = { .next_in = (Bytef *) data, .avail_in = (uInt) size };
  int status = inflateInit (&stream);
  while (status == Z_OK && text->len <= limit)
  {
    guint8 piece[16384];
    stream.next_out = piece;
    stream.avail_out = sizeof piece;
    status = inflate (&stream, Z_NO_FLUSH);
    g_byte_array_append (text, piece, (guint) sizeof piece - stream.avail_out);
  }
  inflateEnd (&stream);
  return status == Z_OK || status == Z_STREAM_END
             ? g_byte_array_free_to_bytes (g_steal_pointer (&text))
             : NULL;
}

/* What follows the string at @at, or NULL if that does not end before @end. */
static const char *
skip_string (const char *at, const char *end)
{
  const char *zero = at ? memchr (at, '\0', (gsize) (end - at)) : NULL;
  return zero ? zero + 1 : NULL;
}

static GBytes *
read_text (Chunk chunk, gsize limit)
{
  const char *end = chunk.data + chunk.size, *at = skip_string (chunk.data, end);
  gboolean compressed = chunk.type[0] == 'z';
  /* After the keyword zTXt has its method; iTXt has a flag, a method and two strings. */
  if (at && compressed)
    at = at < end ? at + 1 : NULL;
  else if (at && chunk.type[0] == 'i')
  {
    compressed = at < end && *at;
    at = end - at > 2 ? skip_string (skip_string (at + 2, end), end) : NULL;
  }
  if (!at)
    return NULL;
  return compressed ? inflate_text (at, (gsize) (end - at), limit)
                    : g_bytes_new (at, MIN ((gsize) (end - at), limit + 1));
}

GBytes *
frond_png_text_find_scene (const char *bytes, gsize length, gsize limit, GError **error)
{
  for (gsize i = 0; i < G_N_ELEMENTS (keywords); i++)
  {
    Chunk chunk = { 0 };
    if (!find_chunk (bytes, length, keywords[i], &chunk))
      continue;
    GBytes *text = read_text (chunk, limit);
    if (!text)
      frond_fail (error, FROND_ERROR_INVALID, _ ("this PNG's %s chunk is damaged"), keywords[i]);
    return text;
  }
  frond_fail (error, FROND_ERROR_INVALID,
              _ ("this PNG carries no Frond scene and no flam3 genome; open the .flame or other "
                 "parameter file that it was drawn from"));
  return NULL;
}
