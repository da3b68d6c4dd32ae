#include "render/layout.h"

#include "develop/develop.h"

/* Strips get this share of the memory, and feedback's sheets and the glow the rest. */
#define STRIP_SHARE 0.7
#define LEAST_ROWS 8
#define FINE_ESCAPE_QUALITY 25

static FrondDevelopment
choose_development (const FrondPlan *plan)
{
  switch (plan->kind)
  {
  case FROND_PLAN_CONDENSATION:
    return FROND_DEVELOP_CONDENSATION;
  case FROND_PLAN_SET:
    return FROND_DEVELOP_SET;
  case FROND_PLAN_ESCAPE:
    return FROND_DEVELOP_ESCAPE;
  default:
    return plan->system->scene->tone.density == FROND_DENSITY_FLAME ? FROND_DEVELOP_FLAME
                                                                    : FROND_DEVELOP_MEASURE;
  }
}

FrondLayout
frond_layout_choose (const FrondPlan *plan, gboolean raw, gsize memory)
{
  FrondLayout layout = { raw ? FROND_DEVELOP_RAW : choose_development (plan), { 1, 0 } };
  if (layout.development == FROND_DEVELOP_FLAME)
    layout.grid = frond_develop_grid (&plan->system->scene->tone);
  if (layout.development == FROND_DEVELOP_ESCAPE && plan->quality >= FINE_ESCAPE_QUALITY)
    layout.grid.fineness = 2;
  /* Each strip of a flame costs as much as the whole, so those are made large. */
  const int histograms = plan->system->is_flame ? 2 : 4;
  const FrondPlan fine = frond_layout_refine (&layout, plan);
  const int n = fine.width / (plan->width + 2 * layout.grid.margin);
  double bin_row = (double) fine.width * sizeof (FrondPixel) * (histograms + 1.2);
  double room = STRIP_SHARE * (double) memory - 2 * n * layout.grid.margin * bin_row;
  double rows =
      MAX (floor (room / (n * bin_row + (double) plan->width * sizeof (FrondPixel))), LEAST_ROWS);
  layout.n_strips = (int) ceil (plan->height / rows);
  layout.rows = (plan->height + layout.n_strips - 1) / layout.n_strips;
  layout.n_strips = (plan->height + layout.rows - 1) / layout.rows;
  /* What the measure and the picture leave is for the histograms. */
  double held = layout.rows * (1.2 * n * fine.width + plan->width) * sizeof (FrondPixel);
  layout.histogram_memory = (gsize) MAX (STRIP_SHARE * (double) memory - held, 1);
  return layout;
}

FrondPlan
frond_layout_refine (const FrondLayout *layout, const FrondPlan *plan)
{
  if (layout->development == FROND_DEVELOP_SET)
    return frond_develop_plan_set (plan);
  return frond_plan_refine (plan, layout->grid.fineness,
                            layout->grid.fineness * layout->grid.margin);
}

FrondPlan
frond_layout_cut_strip (const FrondPlan *whole, int bottom, int rows)
{
  FrondPlan plan = *whole;
  plan.is_strip = TRUE;
  plan.whole = whole;
  plan.height = rows;
  plan.n_pixels = (double) whole->width * rows;
  plan.to_pixels.f -= bottom;
  return plan;
}

gboolean
frond_layout_can_aim (const FrondPlan *whole, gboolean backend_aims)
{
  return backend_aims && !whole->system->is_flame && whole->survey->bounded && !whole->seamless;
}
