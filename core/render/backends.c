#include "render/backends.h"

#include "backends/cpu/cpu.h"
#include "backends/gl/open.h"

typedef struct FrondBackendSlot Slot;

static FrondBackend *
open_cpu (const char *device, GError **error)
{
  return frond_cpu_open (error);
}

/* Every back end, the preferred one first. The last draws in main memory and can draw anything. */
static const struct
{
  FrondBackendKind kind;
  FrondBackend *(*open) (const char *device, GError **error);
} known[] = {
  { FROND_BACKEND_GPU, frond_gpu_open },
  { FROND_BACKEND_CPU, open_cpu },
};

#define HOST (G_N_ELEMENTS (known) - 1)
G_STATIC_ASSERT (G_N_ELEMENTS (known) <= FROND_MAX_BACKENDS);

static void
clear_slot (Slot *slot)
{
  frond_backend_unref (slot->backend);
  g_free (slot->device);
  g_clear_error (&slot->absence);
  g_clear_error (&slot->failure);
  *slot = (Slot) { 0 };
}

void
frond_backends_clear (FrondBackends *backends)
{
  for (int i = 0; i < FROND_MAX_BACKENDS; i++)
    clear_slot (&backends->slots[i]);
}

static double
count_pixels (const FrondPlan *plan)
{
  plan = frond_plan_get_whole (plan);
  return (double) plan->width * plan->height;
}

static FrondOffer
describe (const Slot *slot, FrondBackendKind kind)
{
  const FrondBackend *backend = slot->backend;
  FrondOffer offer = { kind, TRUE, .capabilities = backend->capabilities,
                       .max_size = backend->max_size };
  memcpy (offer.slower, slot->slower, sizeof offer.slower);
  const char *setting = g_getenv ("FROND_SOFTWARE_GL");
  const gboolean welcome =
      slot->device || g_strcmp0 (setting, "1") == 0 || g_strcmp0 (setting, "measure") == 0;
  offer.last_resort = backend->software && !welcome;
  if (offer.last_resort)
    offer.drawback =
        backend->passed_over
            ? g_strdup (backend->passed_over)
            : g_strdup_printf (_ ("the only OpenGL driver is a software one (%s)"), backend->name);
  return offer;
}

static FrondOffer
make_offer (FrondBackends *backends, gsize index, const FrondPlan *plan, gboolean insists)
{
  Slot *slot = &backends->slots[index];
  const FrondBackendKind kind = known[index].kind;
  if (slot->failure && count_pixels (plan) >= slot->failing_from)
  {
    if (!insists)
      return (FrondOffer) { kind, .trouble = g_strdup (slot->failure->message) };
    g_clear_error (&slot->failure);
  }
  /* A reset between two renders spoilt no picture. */
  if (slot->backend && slot->backend->ops->is_lost && slot->backend->ops->is_lost (slot->backend))
    g_clear_pointer (&slot->backend, frond_backend_unref);
  if (!slot->backend && !slot->absence)
    slot->backend = known[index].open (slot->device, &slot->absence);
  if (!slot->backend)
    return (FrondOffer) { kind, .trouble = g_strdup (slot->absence->message) };
  slot->backend->host = backends->slots[HOST].backend;
  return describe (slot, kind);
}

FrondOffers
frond_backends_offer (FrondBackends *backends, const FrondPlan *plan,
                      const FrondRenderOptions *options, FrondTask *task)
{
  FrondOffers offers = { 0 };
  const char *device = options->device && *options->device ? options->device : NULL;
  Slot *host = &backends->slots[HOST];
  if (!host->backend && frond_task_ok (task))
    host->backend = known[HOST].open (NULL, &task->error);
  for (gsize i = 0; i < G_N_ELEMENTS (known) && frond_task_ok (task); i++)
  {
    const gboolean insists = options->backend == known[i].kind;
    if (!insists && options->backend != FROND_BACKEND_AUTO)
      continue;
    if (i != HOST && g_strcmp0 (device, backends->slots[i].device) != 0)
    {
      clear_slot (&backends->slots[i]);
      backends->slots[i].device = g_strdup (device);
    }
    offers.slots[offers.count] = &backends->slots[i];
    offers.offers[offers.count++] = make_offer (backends, i, plan, insists);
  }
  return offers;
}

void
frond_offers_withdraw (FrondOffers *offers, guint index, const FrondPlan *plan, FrondFault fault,
                       const GError *failure)
{
  offers->offers[index].works = FALSE;
  offers->offers[index].trouble = g_strdup (failure->message);
  if (fault == FROND_FAULT_PROGRAM)
    return;
  /* After any other fault the back end's state is undefined. */
  Slot *slot = offers->slots[index];
  g_clear_pointer (&slot->backend, frond_backend_unref);
  g_clear_error (&slot->failure);
  slot->failure = g_error_copy (failure);
  slot->failing_from = fault == FROND_FAULT_MEMORY ? count_pixels (plan) : 0;
}

void
frond_offers_clear (FrondOffers *offers)
{
  for (guint i = 0; i < offers->count; i++)
  {
    g_free (offers->offers[i].trouble);
    g_free (offers->offers[i].drawback);
  }
}
