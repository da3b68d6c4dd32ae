#include "formats/file.h"

#define CHUNK 65536

GBytes *
frond_file_read (GFile *file, gsize limit, GError **error)
{
  g_autoptr (GFileInputStream) stream = g_file_read (file, NULL, error);
  if (!stream)
    return NULL;
  g_autoptr (GByteArray) bytes = g_byte_array_new ();
  for (gssize got = 1; got > 0 && bytes->len < limit;)
  {
    guint8 chunk[CHUNK];
    got = g_input_stream_read (G_INPUT_STREAM (stream), chunk, MIN (CHUNK, limit - bytes->len),
                               NULL, error);
    if (got < 0)
      return NULL;
    g_byte_array_append (bytes, chunk, (guint) got);
  }
  return g_byte_array_free_to_bytes (g_steal_pointer (&bytes));
}

gboolean
frond_file_write (GFile *file, FrondWriteFunc write, gconstpointer data, GError **error)
{
  gboolean existed = g_file_query_exists (file, NULL);
  g_autoptr (GFileOutputStream) stream =
      g_file_replace (file, NULL, FALSE, G_FILE_CREATE_NONE, NULL, error);
  if (!stream)
    return FALSE;
  GOutputStream *output = G_OUTPUT_STREAM (stream);
  if (write (output, data, error) && g_output_stream_close (output, NULL, error))
    return TRUE;

  /* GIO discards its temporary file when the close is cancelled. */
  g_autoptr (GCancellable) abandon = g_cancellable_new ();
  g_cancellable_cancel (abandon);
  g_output_stream_close (output, abandon, NULL);
  if (!existed)
    g_file_delete (file, NULL, NULL);
  g_autofree char *name = g_file_get_parse_name (file);
  g_prefix_error (error, "%s: ", name);
  return FALSE;
}

static gboolean
write_text (GOutputStream *stream, gconstpointer text, GError **error)
{
  return g_output_stream_write_all (stream, text, strlen (text), NULL, NULL, error);
}

gboolean
frond_file_write_text (GFile *file, const char *text, GError **error)
{
  return frond_file_write (file, write_text, text, error);
}
