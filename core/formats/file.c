#include "formats/file.h"

#include <errno.h>

#include "base/system.h"

#define CHUNK 65536

GBytes *
frond_stream_read (GInputStream *stream, gsize limit, GError **error)
{
  g_autoptr (GByteArray) bytes = g_byte_array_new ();
  for (gssize got = 1; got > 0 && bytes->len < limit;)
  {
    guint8 chunk[CHUNK];
    got = g_input_stream_read (stream, chunk, MIN (CHUNK, limit - bytes->len), NULL, error);
    if (got < 0)
      return NULL;
    g_byte_array_append (bytes, chunk, (guint) got);
  }
  return g_byte_array_free_to_bytes (g_steal_pointer (&bytes));
}

GBytes *
frond_file_read (GFile *file, gsize limit, GError **error)
{
  g_autoptr (GFileInputStream) stream = g_file_read (file, NULL, error);
  return stream ? frond_stream_read (G_INPUT_STREAM (stream), limit, error) : NULL;
}

/* Where a link leads, so that the link stays one. */
static GFile *
follow_links (GFile *file)
{
  const char *path = g_file_peek_path (file);
  g_autofree char *real = path ? frond_system_resolve_links (path) : NULL;
  return real ? g_file_new_for_path (real) : g_object_ref (file);
}

GOutputStream *
frond_file_begin (GFile *file, GError **error)
{
  GFileType type = g_file_query_file_type (file, G_FILE_QUERY_INFO_NONE, NULL);
  /* A pipe or a device cannot be replaced, and of a folder GIO says so. */
  if (type != G_FILE_TYPE_UNKNOWN && type != G_FILE_TYPE_REGULAR)
    return (GOutputStream *) g_file_append_to (file, G_FILE_CREATE_NONE, NULL, error);

  /* g_file_replace() writes in place when the file is new or has links. */
  g_autoptr (GFile) target = follow_links (file);
  g_autoptr (GFile) folder = g_file_get_parent (target);
  g_autofree char *name = g_strdup_printf (".frond-%08x.part", g_random_int ());
  g_autoptr (GFile) part = g_file_get_child (folder, name);
  g_autoptr (GError) cause = NULL;
  g_autoptr (GFileInfo) old = g_file_query_info (target, "access::can-write,unix::mode",
                                                 G_FILE_QUERY_INFO_NONE, NULL, NULL);
  gboolean locked = old && g_file_info_has_attribute (old, "access::can-write")
                    && !g_file_info_get_attribute_boolean (old, "access::can-write");
  GFileOutputStream *stream =
      locked ? NULL : g_file_create (part, G_FILE_CREATE_NONE, NULL, &cause);
  if (!stream)
  {
    g_autofree char *shown = g_file_get_parse_name (file);
    const char *reason = cause ? g_strrstr (cause->message, ": ") : NULL;
    frond_fail (error, FROND_ERROR_INVALID, "%s: %s", shown,
                reason  ? reason + 2
                : cause ? cause->message
                        : g_strerror (EACCES));
    return NULL;
  }
  if (old && g_file_info_has_attribute (old, "unix::mode"))
    g_file_set_attribute_uint32 (part, "unix::mode",
                                 g_file_info_get_attribute_uint32 (old, "unix::mode"),
                                 G_FILE_QUERY_INFO_NONE, NULL, NULL);
  g_object_set_data_full (G_OBJECT (stream), "part", g_steal_pointer (&part), g_object_unref);
  g_object_set_data_full (G_OBJECT (stream), "target", g_steal_pointer (&target), g_object_unref);
  return G_OUTPUT_STREAM (stream);
}

gboolean
frond_file_finish (GOutputStream *stream, gboolean keep, GError **error)
{
  GFile *part = g_object_get_data (G_OBJECT (stream), "part"),
        *target = g_object_get_data (G_OBJECT (stream), "target");
  keep = g_output_stream_close (stream, NULL, keep ? error : NULL) && keep;
  keep =
      keep && (!part || g_file_move (part, target, G_FILE_COPY_OVERWRITE, NULL, NULL, NULL, error));
  if (!keep && part)
    g_file_delete (part, NULL, NULL);
  if (!keep && target && error && *error && (*error)->domain == G_IO_ERROR)
  {
    g_autofree char *name = g_file_get_parse_name (target);
    g_prefix_error (error, "%s: ", name);
  }
  g_object_unref (stream);
  return keep;
}

gboolean
frond_file_write_text (GFile *file, const char *text, GError **error)
{
  GOutputStream *stream = frond_file_begin (file, error);
  return stream
         && frond_file_finish (
             stream, g_output_stream_write_all (stream, text, strlen (text), NULL, NULL, error),
             error);
}
