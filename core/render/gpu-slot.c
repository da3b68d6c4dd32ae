#include "render/gpu-slot.h"

void
frond_gpu_slot_clear (FrondGpuSlot *slot)
{
  g_clear_pointer (&slot->gpu, frond_gpu_free);
  g_clear_error (&slot->absence);
  g_clear_error (&slot->failure);
}

static double
count_pixels (const FrondPlan *plan)
{
  plan = frond_plan_get_whole (plan);
  return (double) plan->width * plan->height;
}

FrondGpu *
frond_gpu_slot_get (FrondGpuSlot *slot, const FrondPlan *plan, gboolean insists, GError **error)
{
  if (slot->failure && count_pixels (plan) >= slot->failing_from)
  {
    if (!insists)
    {
      g_propagate_error (error, g_error_copy (slot->failure));
      return NULL;
    }
    g_clear_error (&slot->failure);
  }
  /* A reset between two renders, as when the computer has slept, spoilt no picture. */
  if (slot->gpu && frond_gpu_is_lost (slot->gpu))
    g_clear_pointer (&slot->gpu, frond_gpu_free);
  if (!slot->gpu && !slot->absence)
    slot->gpu = frond_gpu_new (&slot->absence);
  if (!slot->gpu)
    g_propagate_error (error, g_error_copy (slot->absence));
  return slot->gpu;
}

void
frond_gpu_slot_remember (FrondGpuSlot *slot, const FrondPlan *plan, const GError *failure)
{
  /* That harms neither the context nor other scenes, and the GPU does not compile it again. */
  if (g_error_matches (failure, FROND_GPU_ERROR, FROND_GPU_ERROR_SHADER))
    return;
  /* After any other error OpenGL's state is undefined. */
  g_clear_pointer (&slot->gpu, frond_gpu_free);
  g_clear_error (&slot->failure);
  slot->failure = g_error_copy (failure);
  gboolean too_large = g_error_matches (failure, FROND_GPU_ERROR, FROND_GPU_ERROR_MEMORY);
  slot->failing_from = too_large ? count_pixels (plan) : 0;
}
