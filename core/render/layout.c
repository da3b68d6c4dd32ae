#include "render/layout.h"

#include "develop/develop.h"
#include "plan/fold.h"
#include "plan/group.h"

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
    return frond_scene_is_opaque (plan->system->scene) ? FROND_DEVELOP_OPAQUE
                                                       : FROND_DEVELOP_CONDENSATION;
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
  /* A whole picture may go on, and then keeps a histogram for each image of a wallpaper. */
  const FrondPlan tile = frond_fold_crop (&fine);
  const int images = frond_group_count_images (frond_group_choose_images (&tile));
  const double kept = (double) tile.width * tile.height * sizeof (FrondPixel) * (images + 2);
  if (images > 1 && kept > STRIP_SHARE * (double) memory)
    layout.n_strips = MAX (layout.n_strips, 2);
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

FrondPlan
frond_layout_shrink (const FrondPlan *plan, int side)
{
  FrondPlan small = *plan;
  double scale = MIN ((double) side / MAX (plan->width, plan->height), 1);
  small.width = MAX ((int) (scale * plan->width), 1);
  small.height = MAX ((int) (scale * plan->height), 1);
  small.n_pixels = (double) small.width * small.height;
  small.to_pixels = frond_affine_compose (
      frond_affine_scale ((double) small.width / plan->width, (double) small.height / plan->height),
      plan->to_pixels);
  small.period = (FrondPoint) { small.width, small.height };
  return small;
}

gboolean
frond_layout_can_aim (const FrondPlan *whole, gboolean backend_aims)
{
  return backend_aims && !whole->system->is_flame && whole->survey->bounded && !whole->seamless;
}
