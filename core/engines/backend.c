#include "engines/backend.h"

FrondBackend *
frond_backend_new (gsize size, const FrondBackendOps *ops, const char *name)
{
  FrondBackend *backend = g_atomic_rc_box_alloc0 (size);
  backend->ops = ops;
  backend->name = g_strdup (name);
  backend->host = backend;
  return backend;
}

FrondBackend *
frond_backend_ref (FrondBackend *backend)
{
  return g_atomic_rc_box_acquire (backend);
}

static void
clear (gpointer data)
{
  FrondBackend *backend = data;
  if (backend->ops->free)
    backend->ops->free (backend);
  g_free (backend->name);
  g_free (backend->passed_over);
}

void
frond_backend_unref (FrondBackend *backend)
{
  if (backend)
    g_atomic_rc_box_release_full (backend, clear);
}

void
frond_backend_begin (FrondBackend *backend, FrondTask *task)
{
  if (backend->ops->begin)
    backend->ops->begin (backend, task);
}

FrondFault
frond_backend_end (FrondBackend *backend, FrondTask *task)
{
  return backend->ops->end ? backend->ops->end (backend, task) : FROND_FAULT_NONE;
}

void
frond_sheet_copy (FrondBackend *backend, FrondSheet *target, const FrondSheet *source,
                  FrondAffine place, FrondDrawFlags flags, FrondTask *task)
{
  g_autoptr (GArray) copies = g_array_new (FALSE, FALSE, sizeof (FrondCopy));
  frond_copies_add_values (copies, source, place, (FrondPixel) { 1, 1, 1, 1 });
  backend->ops->draw (backend, target, (FrondCopy *) copies->data, copies->len, flags, task);
}
