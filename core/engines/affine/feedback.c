#include "engines/affine/feedback.h"

#include "compile/cut.h"
#include "engines/pyramid.h"
#include "engines/tiles.h"
#include "plan/bounds.h"
#include "plan/fold.h"

/* "Grain" is how long a source texel is in the target, in pixels. It bounds the blur. */
#define LEVEL_GRAIN 0.5
#define FINEST_GRAIN (1.0 / 32)

/* Costs are in texels copied. Setting up a copy is worth this many. */
#define COPY_COST 60
#define FIRST_SIZE 32
#define MAX_WORDS 32768
#define MAX_LEVEL_WORDS 1024
#define LEVEL_BUDGET 12 /* per texel of the level */
#define MAX_PASSES 200
#define WARM_PASSES 3

/* How to copy a pyramid onto one target. */
typedef struct
{
  const FrondPyramid *pyramid;
  const FrondSurvey *survey;
  FrondBox target;
  double grain;
  int highest; /* the finest level to read */
} Copier;

typedef struct
{
  int size;
  double grain;
  GArray *words; /* to the picture's pixels */
  double cost;
  double excess; /* how far the words' grain passes the wanted one: 1 is not at all */
} Choice;

struct FrondFeedback
{
  const FrondPlan *plan;
  FrondTask *task;
  FrondPyramid pyramid;
  FrondPixel norms[FROND_MAX_LEVELS]; /* what brings each level's mass to 1 */
  GArray *roots;                      /* or NULL */
  GArray *level_words;                /* from the scene to the scene */
  double level_cost;                  /* of one pass, per texel of the level */
  guint passes;                       /* at each level */
  Choice choice;
};

/* Planning */

static double
grain_of (const Copier *copier, const FrondWord *word, int level)
{
  FrondAffine texel = frond_pyramid_to_scene (copier->pyramid, level);
  return frond_affine_stretch (frond_affine_compose (word->affine, texel));
}

/* The share of @box that lies on the target, or -1 if they do not meet. */
static double
share_on_target (const Copier *copier, FrondBox box)
{
  FrondBox part = frond_box_intersect (box, copier->target);
  return frond_box_is_empty (part) ? -1 : frond_box_area (part) / frond_box_area (box);
}

static FrondVerdict
judge (const FrondWord *word, gconstpointer data)
{
  const Copier *copier = data;
  double share = share_on_target (copier, frond_bounds_get_image (copier->survey, word->affine, 1));
  double importance = frond_word_importance (word);
  if (!(share >= 0) || importance == 0)
    return (FrondVerdict) { -1, 0 };
  int level = frond_pyramid_choose (copier->pyramid, word->affine, copier->grain, copier->highest);
  FrondSheet size = frond_pyramid_size (copier->pyramid, level);
  double grain = grain_of (copier, word, level);
  return (FrondVerdict) { grain > copier->grain * 1.001 ? importance * grain : 0,
                          COPY_COST + share * size.width * size.height * MAX (1, grain * grain) };
}

static void
assess (const Copier *copier, Choice *choice)
{
  double mass = 0, blur = 0;
  for (guint i = 0; i < choice->words->len; i++)
  {
    const FrondWord *word = frond_words_get (choice->words, i);
    double importance = frond_word_importance (word);
    choice->cost += judge (word, copier).cost;
    mass += importance;
    blur += importance * MAX (grain_of (copier, word, copier->highest) / copier->grain, 1);
  }
  choice->excess = mass > 0 ? blur / mass : 1;
}

/* Finds words that make a level from the coarser ones: they shrink to half of LEVEL_GRAIN.
 * Those that cannot, within the budget, read the level itself, which then takes several passes. */
static void
plan_levels (FrondFeedback *feedback)
{
  const FrondPlan *plan = feedback->plan;
  const int size = 256;
  FrondPyramid model;
  frond_pyramid_init_box (&model, plan->survey->bounds, size);
  FrondSheet sheet = frond_pyramid_size (&model, model.finest);
  double texels = (double) sheet.width * sheet.height;
  FrondAffine to_scene = frond_pyramid_to_scene (&model, model.finest);

  /* The target is unlimited: a cut that lacks a word would not keep the mass at 1. */
  Copier copier = {
    &model, plan->survey, { -1e300, -1e300, 1e300, 1e300 }, LEVEL_GRAIN, model.finest - 1
  };
  FrondCutRule rule = { judge, &copier, TRUE, MAX_LEVEL_WORDS, LEVEL_BUDGET * texels };
  Choice choice = { .words = frond_cut (plan->system, frond_affine_invert (to_scene), &rule) };
  assess (&copier, &choice);

  feedback->level_words = choice.words;
  for (guint i = 0; i < choice.words->len; i++)
  {
    FrondWord *word = &g_array_index (choice.words, FrondWord, i);
    word->affine = frond_affine_compose (to_scene, word->affine);
  }
  feedback->passes = 1;
  for (int channel = 0; channel < FROND_CHANNELS && choice.excess > 1.01; channel++)
    if (plan->system->first_alike[channel] == channel)
      feedback->passes =
          MAX (feedback->passes, frond_words_settle (choice.words, channel, 0.25, MAX_PASSES));
  feedback->level_cost = choice.cost / texels * (feedback->passes > 1 ? 1.5 : 1);
}

static double
building_cost (const FrondFeedback *feedback, int size)
{
  FrondPyramid pyramid;
  frond_pyramid_init_box (&pyramid, feedback->plan->survey->bounds, size);
  FrondSheet sheet = frond_pyramid_size (&pyramid, pyramid.finest);
  return 4.0 / 3 * sheet.width * sheet.height * (2 + feedback->level_cost * feedback->passes);
}

static Copier
view_copier (const FrondPlan *plan, const FrondPyramid *pyramid, double grain)
{
  return (Copier) {
    pyramid, plan->survey, { 0, 0, plan->width, plan->height }, grain, pyramid->finest
  };
}

static Choice
try_choice (const FrondFeedback *feedback, int size, double grain, double budget)
{
  const FrondPlan *plan = feedback->plan;
  FrondPyramid pyramid;
  frond_pyramid_init_box (&pyramid, plan->survey->bounds, size);
  Copier copier = view_copier (plan, &pyramid, grain);
  guint max_words = (guint) CLAMP (budget / 4096, 512, MAX_WORDS);
  FrondCutRule rule = { judge, &copier, FALSE, max_words, budget, TRUE, feedback->roots };
  Choice choice = { size, grain, frond_cut (plan->system, plan->to_pixels, &rule), 0, 0 };
  assess (&copier, &choice);
  choice.cost += building_cost (feedback, size);
  return choice;
}

static gboolean
is_sharp (const Choice *choice)
{
  return choice->excess < 1.1;
}

/* Keeps @other if @better, and frees the loser. */
static gboolean
prefer (Choice *choice, Choice other, gboolean better)
{
  g_array_unref (better ? choice->words : other.words);
  if (better)
    *choice = other;
  return better;
}

/* A small pyramid needs many long words, and a large one is dear to make: take the cheapest
 * that is sharp. Then spend what is left on finer grain, which thin sets need and can afford. */
static void
plan_view (FrondFeedback *feedback, int max_size)
{
  const FrondPlan *plan = feedback->plan;
  double care = CLAMP (frond_plan_get_samples_per_bin (plan) / FROND_DEFAULT_QUALITY, 1.0 / 16, 16);
  double grain = LEVEL_GRAIN / sqrt (sqrt (care));
  double pixels = MAX ((double) plan->width * plan->height, 128 * 128);
  double budget = 12 * pixels / (grain * grain);

  Choice *choice = &feedback->choice;
  *choice = try_choice (feedback, FIRST_SIZE, grain, budget);
  for (int size = 2 * FIRST_SIZE; size <= max_size && frond_task_ok (feedback->task); size *= 2)
  {
    double building = building_cost (feedback, size);
    if (building > (is_sharp (choice) ? choice->cost / 3 : 4 * budget))
      break;
    Choice larger = try_choice (feedback, size, grain, budget);
    gboolean better = is_sharp (choice) ? is_sharp (&larger) && larger.cost < 0.9 * choice->cost
                                        : larger.excess < choice->excess;
    if (!prefer (choice, larger, better) && is_sharp (choice))
      break;
  }

  double spare = 16 * pixels * care;
  while (care > 0.25 && is_sharp (choice) && choice->grain > FINEST_GRAIN
         && 2 * choice->cost < spare && frond_task_ok (feedback->task))
  {
    int size = choice->size * (choice->words->len > 256 && choice->size < max_size ? 2 : 1);
    Choice finer = try_choice (feedback, size, choice->grain / 2, spare);
    if (!prefer (choice, finer, is_sharp (&finer) && finer.cost < spare))
      break;
  }
}

FrondFeedback *
frond_feedback_new (const FrondPlan *plan, int max_size, FrondTask *task)
{
  FrondFeedback *feedback = g_new0 (FrondFeedback, 1);
  feedback->plan = plan;
  feedback->task = task;
  feedback->roots = plan->seamless ? frond_fold_list_roots (plan, task)
                    : plan->deep   ? g_array_ref (plan->roots)
                                   : NULL;
  plan_levels (feedback);
  plan_view (feedback, frond_pyramid_limit (max_size, task));
  frond_pyramid_init_box (&feedback->pyramid, plan->survey->bounds, feedback->choice.size);
  return feedback;
}

void
frond_feedback_free (FrondFeedback *feedback)
{
  if (!feedback)
    return;
  g_clear_pointer (&feedback->roots, g_array_unref);
  g_array_unref (feedback->level_words);
  g_array_unref (feedback->choice.words);
  g_free (feedback);
}

gboolean
frond_feedback_is_sharp (const FrondFeedback *feedback)
{
  return is_sharp (&feedback->choice);
}

double
frond_feedback_cost (const FrondFeedback *feedback)
{
  return feedback->choice.cost;
}

/* Drawing */

/* Replaces @target with the sum of the pyramid's images under @words, then @to_target. */
static void
draw_words (FrondFeedback *feedback, FrondSheet *target, const GArray *words, FrondAffine to_target,
            double grain, int highest)
{
  FrondPyramid *pyramid = &feedback->pyramid;
  g_autoptr (GArray) copies = g_array_new (FALSE, FALSE, sizeof (FrondCopy));
  for (guint i = 0; i < words->len; i++)
  {
    const FrondWord *word = frond_words_get (words, i);
    FrondAffine affine = frond_affine_compose (to_target, word->affine);
    int level = frond_pyramid_choose (pyramid, affine, grain, highest);
    FrondPixel mul = { 0, 0, 0, (float) word->p[FROND_CHANNEL_PLAIN] }, add = { 0 };
    for (int c = 0; c < 3; c++)
    {
      mul[c] = (float) (word->p[c] * word->keep);
      add[c] = (float) (word->p[c] * word->add[c]);
    }
    FrondAffine place = frond_affine_compose (affine, frond_pyramid_to_scene (pyramid, level));
    FrondPixel norm = feedback->norms[level];
    frond_copies_add_mass (copies, pyramid->sheets[level], place, mul * norm, add * norm);
  }
  pyramid->backend->ops->draw (pyramid->backend, target, (FrondCopy *) copies->data, copies->len,
                               FROND_DRAW_CLEAR, feedback->task);
}

/* Filters spill a little mass over the sheet's edge. Measuring what is left replaces the paper's
 * hand-tuned factor f, so nothing fades. */
static void
renormalize (FrondFeedback *feedback, int level)
{
  g_autoptr (FrondImage) image = frond_pyramid_read (&feedback->pyramid, level, feedback->task);
  double sums[FROND_CHANNELS] = { 0 };
  for (gsize i = 0; image && i < frond_image_count (image); i++)
    for (int channel = 0; channel < FROND_CHANNELS; channel++)
      sums[channel] += image->pixels[i][channel];
  for (int channel = 0; channel < FROND_CHANNELS; channel++)
  {
    double sum = sums[feedback->plan->system->blend ? FROND_CHANNEL_PLAIN : channel];
    feedback->norms[level][channel] = sum > 1e-30 ? (float) (1 / sum) : 0;
  }
}

static void
seed_pyramid (FrondFeedback *feedback)
{
  FrondPyramid *pyramid = &feedback->pyramid;
  FrondSheet size = frond_pyramid_size (pyramid, 0);
  g_autofree FrondPixel *texels = g_new0 (FrondPixel, (gsize) size.width * (gsize) size.height);
  for (int y = 1; y < size.height - 1; y++)
    for (int x = 1; x < size.width - 1; x++)
      texels[y * size.width + x] = (FrondPixel) { 1, 1, 1, 1 };
  pyramid->sheets[0] = pyramid->backend->ops->sheet_new (pyramid->backend, size.width, size.height,
                                                         texels, feedback->task);
  renormalize (feedback, 0);
}

static void
build_level (FrondFeedback *feedback, int level, guint passes)
{
  FrondPyramid *pyramid = &feedback->pyramid;
  FrondAffine to_texels = frond_affine_invert (frond_pyramid_to_scene (pyramid, level));
  FrondSheet *spare = NULL;
  for (guint pass = 0; pass < passes && frond_task_ok (feedback->task); pass++)
  {
    if (!spare)
      spare = frond_pyramid_new_sheet (pyramid, level, feedback->task);
    draw_words (feedback, spare, feedback->level_words, to_texels, LEVEL_GRAIN,
                pyramid->sheets[level] ? level : level - 1);
    spare = frond_pyramid_swap (pyramid, level, spare);
    feedback->norms[level] = (FrondPixel) { 1, 1, 1, 1 };
    /* A small sheet leaks the most, and is the cheapest to measure. */
    if (pass + 1 == passes || level < 3)
      renormalize (feedback, level);
  }
  if (spare)
    pyramid->backend->ops->sheet_free (pyramid->backend, spare);
}

static void
draw_tile (FrondSheet *tile, FrondAffine to_tile, gpointer data)
{
  FrondFeedback *feedback = data;
  draw_words (feedback, tile, feedback->choice.words, to_tile, feedback->choice.grain,
              feedback->pyramid.finest);
}

static void
build_from_nothing (FrondFeedback *feedback, double progress)
{
  FrondPyramid *pyramid = &feedback->pyramid;
  /* Colours can be slower to settle than places, so the tiny first level runs until they have. */
  guint first_passes =
      2 * feedback->passes + frond_words_settle_color (feedback->level_words, 5 * MAX_PASSES);
  seed_pyramid (feedback);
  for (int level = 0; level <= pyramid->finest; level++)
  {
    build_level (feedback, level, level == 0 ? first_passes : feedback->passes);
    frond_task_report (feedback->task, 0.99 * progress * pow (4, level - pyramid->finest));
  }
}

static void
build_from_warm_start (FrondFeedback *feedback, const FrondWarmStart *warm_start)
{
  FrondPyramid *pyramid = &feedback->pyramid;
  int below = pyramid->finest - 1;
  frond_pyramid_restore (pyramid, below, warm_start, FROND_KERNEL_MASS, feedback->task);
  renormalize (feedback, below);
  for (int level = 0; level < below; level++)
    feedback->norms[level] = feedback->norms[below];
  build_level (feedback, pyramid->finest, MIN (feedback->passes, WARM_PASSES));
}

FrondImage *
frond_feedback_run (FrondFeedback *feedback, FrondBackend *backend)
{
  feedback->pyramid.backend = backend;
  FrondTask *task = feedback->task;
  FrondPyramid *pyramid = &feedback->pyramid;
  FrondWarmStart *warm_start = feedback->plan->warm_start;
  double building = building_cost (feedback, feedback->choice.size) / feedback->choice.cost;
  if (warm_start && warm_start->texels && !warm_start->squeezed && !feedback->plan->is_strip)
    build_from_warm_start (feedback, warm_start);
  else
    build_from_nothing (feedback, building);

  /* The coarse levels were only scaffolding: sums of the finest are more exact. */
  frond_pyramid_reduce (pyramid, pyramid->finest, 0, FROND_KERNEL_MASS, task);
  for (int level = 0; level < pyramid->finest; level++)
    feedback->norms[level] = feedback->norms[pyramid->finest];
  frond_pyramid_save (pyramid, pyramid->finest - 1, warm_start, task);

  FrondImage *measure =
      frond_tiles_draw (feedback->plan, pyramid->backend, draw_tile, feedback, building, task);
  frond_pyramid_clear (pyramid);
  return measure;
}
