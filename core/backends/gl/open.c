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

FrondBackend *
frond_gpu_open (GError **error)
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
