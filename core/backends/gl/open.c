/* Finding a GPU that draws. */
#include "backends/gl/open.h"

#include "backends/gl/gpu.h"

typedef struct
{
  FrondBackend *best;
  GString *failures;
} Search;

static gboolean
consider (FrondGlContext *context, gpointer data)
{
  Search *search = data;
  if (search->best && frond_gl_context_is_software (context))
  {
    frond_gl_context_free (context);
    return FALSE;
  }
  g_autofree char *name = g_strdup (frond_gl_context_describe (context));
  g_autoptr (GError) cause = NULL;
  FrondBackend *backend = frond_gpu_new (context, &cause);
  if (backend)
  {
    frond_backend_unref (search->best);
    search->best = backend;
    return !backend->software;
  }
  /* Several displays can lead to one device. */
  if (!strstr (search->failures->str, name))
    g_string_append_printf (search->failures, "%s%s: %s", search->failures->len > 0 ? "; " : "",
                            name, cause->message);
  return FALSE;
}

static FrondBackend *
open_best (GError **error)
{
  g_autoptr (GString) failures = g_string_new (NULL);
  Search search = { NULL, failures };
  if (!frond_gl_context_search (consider, &search, error))
    return NULL;
  if (!search.best)
    frond_fail (error, FROND_ERROR_GPU, "%s", failures->str);
  else if (failures->len > 0)
    search.best->passed_over = g_strdup (failures->str);
  return search.best;
}

typedef struct
{
  GPtrArray *names;
  const char *wanted; /* or NULL, to list them all */
  FrondGlContext *found;
} Listing;

static gboolean
is_wanted (const Listing *listing, const char *name)
{
  guint64 number = 0;
  if (!listing->wanted)
    return FALSE;
  /* A larger number is a model's. */
  if (g_ascii_string_to_unsigned (listing->wanted, 10, 0, 99, &number, NULL))
    return number == listing->names->len;
  g_autofree char *whole = g_ascii_strdown (name, -1);
  g_autofree char *part = g_ascii_strdown (listing->wanted, -1);
  /* A whole name that was remembered must outlast the driver's version, which follows the model. */
  char *version = strstr (part, ", opengl "), *details = strstr (part, " (");
  if (version)
    *(details && details < version ? details : version) = '\0';
  return strstr (whole, part) != NULL;
}

static gboolean
add_to_list (FrondGlContext *context, gpointer data)
{
  Listing *listing = data;
  const char *name = frond_gl_context_describe (context);
  if (frond_gl_context_is_new_device (context)
      || !g_ptr_array_find_with_equal_func (listing->names, name, g_str_equal, NULL))
  {
    g_ptr_array_add (listing->names, g_strdup (name));
    if (is_wanted (listing, name))
      listing->found = g_steal_pointer (&context);
  }
  frond_gl_context_free (context);
  return listing->found != NULL;
}

GStrv
frond_gpu_list_devices (void)
{
  Listing listing = { g_ptr_array_new () };
  frond_gl_context_search (add_to_list, &listing, NULL);
  g_ptr_array_add (listing.names, NULL);
  return (GStrv) g_ptr_array_free (listing.names, FALSE);
}

FrondBackend *
frond_gpu_open (const char *device, GError **error)
{
  if (!device || !*device)
    return open_best (error);
  g_autoptr (GPtrArray) names = g_ptr_array_new_with_free_func (g_free);
  Listing listing = { names, device };
  if (!frond_gl_context_search (add_to_list, &listing, error))
    return NULL;
  if (!listing.found)
  {
    g_autofree char *shown = frond_printable (device);
    frond_fail (error, FROND_ERROR_GPU, _ ("there is no device \"%s\"; frond info lists them"),
                shown);
    return NULL;
  }
  FrondBackend *backend = frond_gpu_new (listing.found, error);
  if (!backend)
    g_prefix_error (error, "%s: ", (const char *) names->pdata[names->len - 1]);
  return backend;
}
