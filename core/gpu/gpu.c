/* Finding a GPU that draws, and making sure that it still does. */
#include "gpu/private.h"

/* Takes over @context. */
static FrondGpu *
try_context (FrondGlContext *context, GError **error)
{
  FrondGpu *gpu = g_new0 (FrondGpu, 1);
  gpu->context = context;
  gpu->refused =
      g_hash_table_new_full (g_str_hash, g_str_equal, g_free, (GDestroyNotify) g_error_free);
  FrondTask task = { 1 };
  if (frond_gpu_begin (gpu, &task.error))
  {
    frond_gpu_set_up_device (gpu);
    frond_gpu_end (gpu, &task);
  }
  gpu->has_drawn = !task.error;
  if (gpu->has_drawn)
    return gpu;
  g_propagate_error (error, task.error);
  frond_gpu_free (gpu);
  return NULL;
}

typedef struct
{
  FrondGpu *best;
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
  FrondGpu *gpu = try_context (context, &cause);
  if (gpu)
  {
    frond_gpu_free (search->best);
    search->best = gpu;
    return !frond_gpu_is_software (gpu);
  }
  /* Several displays can lead to one device. */
  if (!strstr (search->failures->str, name))
    g_string_append_printf (search->failures, "%s%s: %s", search->failures->len > 0 ? "; " : "",
                            name, cause->message);
  return FALSE;
}

FrondGpu *
frond_gpu_new (GError **error)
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

void
frond_gpu_free (FrondGpu *gpu)
{
  if (!gpu)
    return;
  /* Destroying the context frees every object in it. */
  frond_gl_context_free (gpu->context);
  frond_test_draw_clear (&gpu->test);
  g_hash_table_unref (gpu->refused);
  g_free (gpu->flame_source);
  g_free (gpu->passed_over);
  g_free (gpu);
}

FrondDevice *
frond_gpu_begin (FrondGpu *gpu, GError **error)
{
  return frond_gl_context_enter (gpu->context, error) ? &gpu->device : NULL;
}

void
frond_gpu_end (FrondGpu *gpu, FrondTask *task)
{
  /* Some drivers cannot report a reset, and the test costs little, so it is made on all. */
  if (frond_task_ok (task))
    frond_gpu_test_draw (gpu, task);
  /* A reset explains any other error of the driver's, and takes its place. */
  GError *reset = NULL;
  if ((!task->error || frond_is_gpu_error (task->error))
      && !frond_gl_context_check_reset (gpu->context, &reset))
  {
    g_clear_error (&task->error);
    task->error = reset;
  }
  if (gpu->fence)
    glDeleteSync (g_steal_pointer (&gpu->fence));
  frond_gl_context_leave (gpu->context);
}

gboolean
frond_gpu_is_lost (FrondGpu *gpu)
{
  if (!frond_gl_context_enter (gpu->context, NULL))
    return TRUE;
  gboolean lost = !frond_gl_context_check_reset (gpu->context, NULL);
  frond_gl_context_leave (gpu->context);
  return lost;
}

GLuint
frond_gpu_compile (FrondGpu *gpu, const char *vertex, const char *fragment,
                   const char *const *captured, FrondTask *task)
{
  if (!frond_task_ok (task))
    return 0;
  g_autofree char *sources = g_strconcat (vertex, fragment, NULL);
  const GError *refusal = g_hash_table_lookup (gpu->refused, sources);
  if (refusal)
  {
    task->error = g_error_copy (refusal);
    return 0;
  }
  GLuint program = frond_gl_program_new (vertex, fragment, captured, &task->error);
  if (!program)
    g_hash_table_insert (gpu->refused, g_steal_pointer (&sources), g_error_copy (task->error));
  return program;
}

const char *
frond_gpu_describe (const FrondGpu *gpu)
{
  return frond_gl_context_describe (gpu->context);
}

gboolean
frond_gpu_is_software (const FrondGpu *gpu)
{
  return frond_gl_context_is_software (gpu->context);
}

const char *
frond_gpu_get_passed_over (const FrondGpu *gpu)
{
  return gpu->passed_over;
}
