/* The search is basin hopping: a few collages each make a jump and descend, and keep the outcome if
 * its attractor overlaps the shape more, or hardly less. From stage to stage the grid gets finer
 * and the worse collages drop out. If that ends poorly, a second pass lets the maps copy parts. */
#include "search/fit.h"

#include "search/fit-descent.h"
#include "search/fit-moves.h"
#include "search/fit-parts.h"
#include "search/fit-symmetry.h"

#define N_JOBS 8         /* in a round, whatever the number of threads */
#define USUAL_WORK 1.5e9 /* of both passes */
#define FIRST_PASS 0.55  /* its share of that */
#define N_GRIDS 4
#define FINAL_DENSITY 60
#define CROSSING_CHANCE 0.1
#define PART_CHANCE 0.7 /* that a new map of a recurrent collage copies only a part */
#define RELINKING_CHANCE 0.2
#define TRIAL_STEPS 14

/* The overlap that a collage may give up in a round, times the share of the work left for jumps. */
#define LENIENCE 0.03

/* Symmetries are tried only if the first stage ends below this overlap. */
#define POOR_OVERLAP 0.86

/* Whole copies are the purer fractal, and draw faster. They are kept if they reach this overlap. */
#define FAIR_OVERLAP 0.81
/* The first pass leaves its work to the second if it is below this overlap half way. */
#define HOPELESS_OVERLAP 0.77

/* Without a stated effort or time, a search on two or more threads that is still going after the
 * first of these begins to skip work, so as to end at the second. */
#define HURRY_SECONDS 6
#define LATEST_SECONDS 17

typedef enum
{
  JUMP_NONE,
  JUMP_MUTATE,
  JUMP_SCATTER,
  JUMP_SYMMETRY, /* a scatter, beside some of the shape's symmetries */
} Jump;

typedef struct
{
  double end; /* as a share of the pass */
  Jump jump;
  guint population;
  int grid;
  FrondDescent descent;
  int judging_grid;
  double judging_density;
} Stage;

/* How many cells the shape covers in each grid. */
static const double grid_cells[N_GRIDS] = { 1500, 4000, 10000, 30000 };

static const Stage stages[] = {
  { 0.07, JUMP_SCATTER, 8, 0, { 70, 3, 3, 0.35 }, 2, 12 },
  { 0.14, JUMP_SYMMETRY, 8, 0, { 70, 3, 3, 0.4 }, 2, 12 },
  { 0.5, JUMP_MUTATE, 4, 0, { 22, 3, 3.2, 0.4 }, 2, 12 },
  { 0.9, JUMP_MUTATE, 2, 1, { 22, 3, 2.6, 0.5 }, 3, 12 },
  { 0.95, JUMP_NONE, 2, 2, { 100, 5, 0.4, 0.7 }, 3, 30 },
  { 1, JUMP_NONE, 1, 3, { 40, 8, 0.3, 0.8 }, 3, FINAL_DENSITY },
};

typedef struct
{
  const FrondShape *shape;
  const FrondFitOptions *options;
  const FrondScene *start;
  FrondTask task;
  FrondAffine frame;
  FrondSymmetries symmetries;
  FrondCollage first;
  FrondFitGrid grids[N_GRIDS];
  FrondSpan pass;
  const Stage *stage;
  gboolean recurrent; /* maps may copy parts */
  Jump jump;          /* in this round */
  guint64 round;
  double work;
  FrondCollage parents[N_JOBS], children[N_JOBS]; /* the parents are in order, the best first */
  FrondCollage record;                            /* in this stage */
  FrondCollage best;
} Search;

static double
get_fraction (const Search *search)
{
  const FrondFitOptions *options = search->options;
  const double elapsed = frond_get_seconds () - search->task.started;
  const double by_time = options->time > 0 ? elapsed / options->time : 0;
  if (options->effort > 0)
    return MAX (search->work / (options->effort * USUAL_WORK), by_time);
  if (options->time > 0)
    return by_time;
  const double on_two = search->task.threads > 1 ? elapsed : elapsed / 2;
  return MAX (search->work / USUAL_WORK,
              (on_two - HURRY_SECONDS) / (LATEST_SECONDS - HURRY_SECONDS));
}

static double
get_pass_fraction (const Search *search)
{
  const FrondSpan pass = search->pass;
  return (get_fraction (search) - pass.before) / (1 - pass.before - pass.after);
}

static gboolean
needs_parts (const Search *search)
{
  return !search->options->whole_copies && search->best.overlap < FAIR_OVERLAP;
}

/* A time is used up in any case. */
static gboolean
needs_second_pass (const Search *search)
{
  return needs_parts (search) || search->options->time > 0;
}

/* Returns a bit for each map that has already settled. */
static guint64
mutate (const Search *search, guint parent, FrondCollage *child, FrondRng *rng)
{
  const FrondFitGrid *grids = search->grids;
  const double dice = frond_rng_uniform (rng);
  if (!search->recurrent && dice < CROSSING_CHANCE)
  {
    const guint donor = (parent + 1 + frond_rng_below (rng, N_JOBS - 1)) % N_JOBS;
    return frond_collage_cross (child, &search->parents[donor], rng);
  }
  if (search->recurrent && dice < RELINKING_CHANCE)
  {
    frond_collage_choose_parts (child, &grids[1], rng);
    return 0;
  }
  FrondDescent trial = search->stage->descent;
  trial.n_steps = TRIAL_STEPS;
  const guint64 settled = ~frond_bit (child->n_maps);
  frond_collage_add (child, &grids[1], search->recurrent && dice > 1 - PART_CHANCE, rng);
  if (search->recurrent)
    frond_collage_choose_parts (child, &grids[1], rng);
  frond_collage_descend (child, &grids[search->stage->grid], &trial, settled, rng,
                         search->options->stop);
  frond_collage_drop (child, &grids[0], rng);
  if (search->recurrent)
    frond_collage_choose_parts (child, &grids[1], rng);
  return G_MAXUINT64;
}

static void
run_job (guint job, guint slot, gpointer data)
{
  Search *search = data;
  const Stage *stage = search->stage;
  FrondRng rng = frond_rng_start (search->options->seed, search->round * N_JOBS + job);
  const gboolean anew = search->jump >= JUMP_SCATTER;
  FrondCollage child = anew ? search->first : search->parents[job % stage->population];
  if (search->jump == JUMP_SYMMETRY)
    frond_collage_take_symmetries (&child, &search->symmetries, &rng);
  if (anew)
    frond_collage_scatter (&child, &search->grids[0], &rng);
  const guint64 settled =
      search->jump == JUMP_MUTATE ? mutate (search, job % stage->population, &child, &rng) : 0;
  frond_collage_descend (&child, &search->grids[stage->grid], &stage->descent, settled, &rng,
                         search->options->stop);
  child.overlap = frond_collage_measure (&child, &search->grids[stage->judging_grid],
                                         stage->judging_density, &rng);
  search->children[job] = child;
}

static void
sort_parents (Search *search)
{
  FrondCollage *parents = search->parents;
  for (guint i = 1; i < search->stage->population; i++)
    for (guint k = i; k > 0 && parents[k].overlap > parents[k - 1].overlap; k--)
    {
      const FrondCollage better = parents[k];
      parents[k] = parents[k - 1];
      parents[k - 1] = better;
    }
}

/* The stages judge on different grids, so the best of all is judged again, always in one way. */
static void
offer (Search *search, FrondCollage collage)
{
  const FrondFitOptions *options = search->options;
  const FrondFitGrid *grid = &search->grids[N_GRIDS - 1];
  FrondRng rng = frond_rng_start (options->seed, G_MAXUINT64);
  collage.overlap = frond_collage_measure (&collage, grid, FINAL_DENSITY, &rng);
  if (collage.overlap <= search->best.overlap)
    return;
  search->best = collage;
  if (!options->improved)
    return;
  g_autoptr (FrondScene) scene =
      frond_fit_make_scene (&collage, search->shape, search->frame, search->start);
  options->improved (scene, collage.overlap, options->data);
}

/* In points of a descent. Those that only judge cost less, and a jump has a price of its own. */
static double
get_job_cost (const Search *search, const Stage *stage)
{
  return frond_descent_get_cost (&stage->descent, &search->grids[stage->grid])
         + 0.4 * stage->judging_density * search->grids[stage->judging_grid].area
         + (stage->jump == JUMP_MUTATE ? 1.8e5 : 6e4);
}

static void
run_round (Search *search, Jump jump, guint n_jobs)
{
  const Stage *stage = search->stage;
  const double lenience =
      jump == JUMP_MUTATE ? LENIENCE * MAX (0.9 - get_pass_fraction (search), 0) : 0;
  search->jump = jump;
  frond_task_run (&search->task, n_jobs, n_jobs, run_job, search);
  search->round++;
  search->work += n_jobs * get_job_cost (search, stage);
  for (guint job = 0; job < n_jobs; job++)
  {
    FrondCollage *rival =
        &search->parents[jump >= JUMP_SCATTER ? stage->population - 1 : job % stage->population];
    if (search->children[job].overlap > rival->overlap - (job < stage->population ? lenience : 0))
      *rival = search->children[job];
    if (jump >= JUMP_SCATTER)
      sort_parents (search);
  }
  sort_parents (search);
  if (search->parents[0].overlap > search->record.overlap)
  {
    search->record = search->parents[0];
    offer (search, search->record);
  }
  const gboolean ends_early = search->pass.after > 0 && !needs_second_pass (search);
  frond_task_report (&search->task,
                     ends_early ? get_pass_fraction (search) : get_fraction (search));
}

static gboolean
goes_on (const Search *search, double end)
{
  return !g_cancellable_is_cancelled (search->options->stop) && get_pass_fraction (search) < end;
}

static void
run_stage (Search *search, const Stage *stage)
{
  if (stage->jump == JUMP_SYMMETRY && search->best.overlap < POOR_OVERLAP)
    search->symmetries = frond_symmetries_find (&search->grids[2]);
  if (stage->jump == JUMP_SYMMETRY && search->symmetries.n_maps == 0)
    return;
  search->stage = stage;
  for (guint i = 0; i < N_JOBS && stage->jump != JUMP_SYMMETRY; i++)
    search->parents[i].overlap = -1;
  if (stage->jump != JUMP_SYMMETRY)
    search->record.overlap = -1;
  /* Unless it starts anew, the first round brings every parent to this stage's grid. */
  run_round (search, stage->jump == JUMP_MUTATE ? JUMP_NONE : stage->jump,
             MAX (stage->population, 2));
  while (goes_on (search, stage->end))
    run_round (search, stage->jump, stage->jump == JUMP_NONE ? 2 : N_JOBS);
  search->parents[0] = search->record;
}

static void
run_pass (Search *search, FrondSpan pass)
{
  const gboolean is_second = pass.after == 0;
  search->pass = pass;
  for (const Stage *stage = stages; stage < stages + G_N_ELEMENTS (stages) && goes_on (search, 1);
       stage++)
  {
    if (stage->jump < JUMP_SCATTER
        || (!search->start && !(is_second && stage->jump == JUMP_SYMMETRY)))
      run_stage (search, stage);
    if (!is_second && stage->jump == JUMP_MUTATE && needs_parts (search)
        && search->best.overlap < HOPELESS_OVERLAP)
      return;
  }
}

FrondScene *
frond_fit (const FrondShape *shape, const FrondFitOptions *options, double *overlap, GError **error)
{
  g_autoptr (FrondScene) start =
      options->start ? frond_fit_copy_start (options->start, shape, error) : NULL;
  if (options->start && !start)
    return NULL;
  g_autofree Search *search = g_new0 (Search, 1);
  search->shape = shape;
  search->options = options;
  search->start = start;
  search->task = (FrondTask) { options->threads ? options->threads : g_get_num_processors (),
                               .progress = options->progress, options->data, .can_stop = TRUE,
                               frond_get_seconds () };
  search->frame = frond_fit_get_frame (shape);
  for (int i = 0; i < N_GRIDS; i++)
    search->grids[i] = frond_fit_grid_make (shape, search->frame, grid_cells[i]);

  FrondCollage first = { .n_maps = options->n_maps ? options->n_maps : FROND_DEFAULT_FIT_MAPS };
  FrondRng rng = frond_rng_start (options->seed, G_MAXUINT64 - 1);
  if (options->start)
    first = frond_fit_read_scene (start, shape, search->frame);
  else
    frond_collage_scatter (&first, &search->grids[0], &rng);
  if (options->whole_copies)
    memset (first.omitted, 0, sizeof first.omitted);
  for (guint i = 0; i < N_JOBS; i++)
    search->parents[i] = first;
  search->first = first;
  search->best.overlap = -1;
  offer (search, first);
  search->recurrent = frond_collage_is_recurrent (&first);
  run_pass (search, (FrondSpan) { 0, 1 - FIRST_PASS });
  search->recurrent |= needs_parts (search);
  if (needs_second_pass (search))
    run_pass (search, (FrondSpan) { MIN (get_fraction (search), FIRST_PASS), 0 });

  for (int i = 0; i < N_GRIDS; i++)
    frond_fit_grid_clear (&search->grids[i]);
  frond_task_report_done (&search->task);
  *overlap = search->best.overlap;
  return frond_fit_make_scene (&search->best, shape, search->frame, start);
}
