#include "formats/flame-layers.h"

#include "formats/flame-embedded.h"
#include "formats/flame-private.h"
#include "formats/key-frames.h"
#include "plan/blur.h"
#include "scene/layers.h"

/* JWildfire's defaults. */
#define DEFAULT_FRAME 1
#define DEFAULT_TIME_STEP 0.05
#define DEFAULT_DECAY 0.03
/* Moment p of n is darker by this times the decay times p^2 / n. */
#define DECAY_SCALE 0.07

#define SHIFT_CURVE "palette_modShiftCurve"
#define TAG_COST 64 /* in bytes, beside the tag's own */

typedef struct
{
  const char *at;
  int line;
} Place;

typedef struct
{
  Place start; /* of its <layer>, if the flame has those */
  gsize cost;  /* of reading it */
  guint n_maps;
  gboolean moves;
} Layer;

/* The flames that are embedded in one. They become hidden layers after its own. */
typedef struct
{
  GHashTable *numbers; /* from the text of each to its layer, or to 0 */
  GPtrArray *scenes;
  guint n_before;
} Subflames;

typedef struct
{
  FrondFlameReadFunc read;
  GHashTable **palettes;
  FrondTally *tally;
  FrondEntry *entry;
  Subflames *subflames; /* NULL if it is one itself */
  Place start, end;     /* of the <flame>, and of the tag that ends it */
  Layer header;         /* all that comes before the first layer */
  GArray *layers;
  double frame, length, time_step, decay;
} Flame;

/* One reading. */
typedef struct
{
  const Flame *flame;
  const Layer *layer;
  double frame;
  gboolean begun;
  double weight, density, visible, shift; /* as the layer has them then */
} Pass;

static gboolean
is_flame (const FrondTags *tags)
{
  return frond_tags_is (tags, "flame") || frond_tags_is (tags, "jwf-flame");
}

static Place
get_place (const FrondTags *tags)
{
  return (Place) { tags->counted, tags->line };
}

static void
jump (FrondTags *tags, Place place)
{
  tags->at = tags->counted = place.at;
  tags->line = place.line;
}

/* Finds the layers and the end. Returns whether that is the next flame's start. */
static gboolean
scan (FrondTags *tags, Flame *flame)
{
  Layer *layer = &flame->header;
  gboolean more = !tags->is_empty;
  do
  {
    if (frond_tags_is (tags, "layer") && !tags->closes && flame->layers->len <= FROND_MAX_LAYERS)
    {
      g_array_append_vals (flame->layers, &(Layer) { get_place (tags) }, 1);
      layer = &g_array_index (flame->layers, Layer, flame->layers->len - 1);
    }
    const char *start = tags->counted;
    layer->n_maps += frond_tags_is (tags, "xform") && !tags->closes;
    layer->moves = layer->moves || frond_key_frames_are_present (tags);
    more = more && frond_tags_next (tags);
    layer->cost += TAG_COST + (more ? (gsize) (tags->counted - start) : 0);
  } while (more && !is_flame (tags));
  flame->end = more ? get_place (tags) : (Place) { "", tags->line };
  return more && !tags->closes;
}

static double
get_number (const FrondTags *tags, const char *key, double otherwise)
{
  double value = otherwise;
  return frond_tags_get_numbers (tags, key, &value, 1, NULL) && isfinite (value) ? value
                                                                                 : otherwise;
}

/* JWildfire shares the samples among the moments, and then divides the count of hits by their
 * number, inside the logarithm and again below it. That is the law of its contrast. */
static void
expose_for_blur (FrondTags *tags, double n_moments)
{
  char contrast[G_ASCII_DTOSTR_BUF_SIZE];
  g_ascii_dtostr (contrast, sizeof contrast, n_moments * get_number (tags, "contrast", 1));
  frond_tags_set (tags, "contrast", contrast);
}

/* Goes on after the <layer>. What a flame without layers says of its palette, that tag says. */
static void
enter_layer (FrondTags *tags, Pass *pass)
{
  g_auto (FrondTags) own = frond_tags_begin (pass->layer->start.at);
  own.line = pass->layer->start.line;
  frond_tags_next (&own);
  frond_key_frames_apply (&own, pass->frame);
  pass->weight = get_number (&own, "weight", 1);
  pass->density = get_number (&own, "density", 1);
  pass->visible = get_number (&own, "visible", 1);
  pass->shift = frond_key_frames_get_value (&own, SHIFT_CURVE, pass->frame, 0);
  for (guint i = 0; i < own.keys->len; i++)
  {
    const char *key = own.keys->pdata[i], *value = frond_tags_get (&own, key);
    if (value && (g_str_has_prefix (key, "gradient_map") || g_str_equal (key, "smooth_gradient")))
      frond_tags_set (tags, key, value);
  }
  jump (tags, get_place (&own));
  tags->at = own.at;
}

static guint number_subflame (const char *text, gpointer data);

static void
show_tag (FrondTags *tags, gpointer data)
{
  Pass *pass = data;
  if (pass->begun && frond_tags_is (tags, "layer"))
  {
    jump (tags, pass->flame->end);
    return;
  }
  frond_key_frames_apply (tags, pass->frame);
  frond_embedded_replace (tags, number_subflame, pass);
  const gboolean is_header = !pass->begun;
  if (is_header)
    pass->shift = frond_key_frames_get_value (tags, SHIFT_CURVE, pass->frame, 0);
  if (!pass->flame->subflames)
    frond_embedded_trim (tags, is_header);
  if (!is_header)
    return;
  pass->begun = TRUE;
  if (pass->flame->length > 0)
    expose_for_blur (tags, pass->flame->length + 1);
  if (pass->layer->start.at)
    enter_layer (tags, pass);
}

/* By @shift of the file's 256 entries. */
static void
shift_palette (FrondPalette *palette, double shift)
{
  const gsize count = palette->n_colors;
  const double turns = fmod (round (shift), FROND_PALETTE_SIZE - 1) / FROND_PALETTE_SIZE;
  if (count == 0 || turns == 0 || !isfinite (turns))
    return;
  const gsize places = (gsize) round ((turns + 1) * (double) count);
  g_autofree double *colors = g_new (double, 3 * count);
  for (gsize i = 0; i < count; i++)
    memcpy (colors + 3 * ((i + places) % count), palette->colors[i], sizeof palette->colors[i]);
  frond_palette_set_colors (palette, colors, (guint) count);
}

/* Returns @layer at @frame as a scene, or NULL with an error in @entry. */
static FrondScene *
read_pass (const Flame *flame, const Layer *layer, double frame, FrondEntry *entry)
{
  Pass pass = { flame, layer, frame, .weight = 1, .density = 1, .visible = 1 };
  g_auto (FrondTags) tags = frond_tags_begin (flame->start.at);
  tags.line = flame->start.line;
  tags.filter = show_tag;
  tags.filter_data = &pass;
  frond_tags_next (&tags);
  flame->read (&tags, entry, flame->palettes, &(FrondTally) { 0 });
  FrondScene *scene = g_steal_pointer (&entry->scene);
  if (!scene)
    return NULL;
  /* The weight scales the colour. A step is taken with the chance density^2. */
  scene->layer.weight =
      CLAMP (pass.weight, 0, frond_field_find (frond_scene_fields, "layer.weight")->max);
  scene->layer.density = MIN (pass.density * pass.density, 1);
  scene->layer.hidden = pass.visible != 1;
  shift_palette (&scene->palette, pass.shift);
  return scene;
}

/* For every reading of a flame but the first. */
static gboolean
pay_for_pass (const Flame *flame, const Layer *layer)
{
  flame->tally->bytes_again += flame->header.cost + layer->cost;
  return frond_tally_check (flame->tally, NULL);
}

static guint
count_steps (const Flame *flame)
{
  return (guint) MIN (flame->length + 1, FROND_MAX_BLUR_STEPS);
}

/* The first moment is the frame itself. The others go back in time, evenly on both sides of it. */
static GPtrArray *
read_moments (const Flame *flame, const Layer *layer, const FrondScene *still)
{
  GPtrArray *moments = g_ptr_array_new_with_free_func ((GDestroyNotify) frond_scene_free);
  const guint n_steps = count_steps (flame);
  g_ptr_array_add (moments, frond_scene_copy (still));
  for (guint step = 1; step < n_steps && pay_for_pass (flame, layer); step++)
  {
    const double back = flame->length * ((double) step / (n_steps - 1) - 0.5);
    FrondEntry *scratch = frond_entry_new ("");
    FrondScene *moment = read_pass (flame, layer, flame->frame - back * flame->time_step, scratch);
    g_ptr_array_add (moments, moment ? moment : frond_scene_copy (still));
    frond_entry_free (scratch);
  }
  return moments;
}

static FrondScene *
read_layer (const Flame *flame, const Layer *layer, FrondEntry *entry)
{
  FrondScene *scene = read_pass (flame, layer, flame->frame, entry);
  flame->tally->maps += layer->n_maps;
  if (!scene)
    return NULL;
  flame->tally->colors += scene->palette.n_colors;
  if (flame->length == 0)
    return scene;
  const FrondField *fade = frond_field_find (frond_scene_fields, "blur.fade");
  scene->blur.steps = count_steps (flame);
  scene->blur.fade = CLAMP (DECAY_SCALE * flame->decay * flame->length, fade->min, fade->max);
  if (flame->header.moves || layer->moves)
  {
    g_autoptr (GPtrArray) moments = read_moments (flame, layer, scene);
    frond_blur_record (scene, moments);
  }
  return scene;
}

/* The visible layers share the samples equally. */
static void
share_samples (FrondScene *scene)
{
  guint n_visible = !scene->layer.hidden;
  for (guint i = 0; i < scene->n_layers; i++)
    n_visible += !scene->layers[i]->layer.hidden;
  for (guint i = 0; n_visible > 1 && i <= scene->n_layers; i++)
  {
    FrondScene *layer = i == 0 ? scene : scene->layers[i - 1];
    layer->layer.density /= n_visible;
    for (guint k = 0; k < layer->tracks.count; k++)
    {
      FrondTrack *track = &layer->tracks.items[k];
      for (guint step = 0; g_str_equal (track->key, "layer.density") && step < track->n_offsets;
           step++)
        track->offsets[step] /= n_visible;
    }
  }
}

/* A layer without maps is no error, unless all are so. */
static FrondScene *
read_all (const Flame *flame, FrondEntry *entry)
{
  g_autoptr (FrondScene) scene = NULL;
  for (guint i = 0; i < flame->layers->len; i++)
  {
    const Layer *layer = &g_array_index (flame->layers, Layer, i);
    if (layer->n_maps == 0 && (scene || i + 1 < flame->layers->len))
      continue;
    if (scene && !pay_for_pass (flame, layer))
      break;
    g_autoptr (FrondScene) own = read_layer (flame, layer, entry);
    if (!own)
      return NULL;
    if (scene)
      frond_scene_add_layer (scene, own);
    else
      scene = g_steal_pointer (&own);
  }
  if (scene)
    share_samples (scene);
  return g_steal_pointer (&scene);
}

/* Passes over the present <flame>. Returns whether it stopped at the next one. */
static gboolean
survey_flame (FrondTags *tags, Flame *flame)
{
  flame->start = get_place (tags);
  flame->frame = MAX (get_number (tags, "frame", DEFAULT_FRAME), 0);
  flame->length =
      flame->subflames ? MAX (trunc (get_number (tags, "motion_blur_length", 0)), 0) : 0;
  flame->time_step = get_number (tags, "motion_blur_timestep", DEFAULT_TIME_STEP);
  flame->decay = get_number (tags, "motion_blur_decay", DEFAULT_DECAY);
  const gboolean at_next = scan (tags, flame);
  if (flame->layers->len == 0)
    g_array_append_vals (flame->layers, &(Layer) { .n_maps = flame->header.n_maps }, 1);
  return at_next;
}

/* The first layer of the first flame in @text, or NULL. */
static FrondScene *
read_subflame (const Flame *outer, const char *text)
{
  g_auto (FrondTags) tags = frond_tags_begin (text);
  gboolean found = FALSE;
  while (!found && frond_tags_next (&tags))
    found = is_flame (&tags) && !tags.closes;
  if (!found)
    return NULL;
  g_autoptr (GArray) layers = g_array_new (FALSE, FALSE, sizeof (Layer));
  Flame flame = { outer->read, outer->palettes, outer->tally, outer->entry, .layers = layers };
  survey_flame (&tags, &flame);
  FrondEntry *own = frond_entry_new ("");
  FrondScene *scene = read_layer (&flame, (const Layer *) layers->data, own);
  for (guint i = 0; i < own->warnings->len; i++)
    frond_flame_warn (outer->entry, g_strdup (own->warnings->pdata[i]));
  frond_entry_free (own);
  return scene;
}

static guint
number_subflame (const char *text, gpointer data)
{
  const Flame *flame = ((const Pass *) data)->flame;
  Subflames *subflames = flame->subflames;
  if (!subflames)
  {
    frond_flame_warn (
        flame->entry,
        g_strdup (_ ("Frond lacks sub-flames within sub-flames, so the picture will differ")));
    return 0;
  }
  gpointer known = NULL;
  if (g_hash_table_lookup_extended (subflames->numbers, text, NULL, &known))
    return GPOINTER_TO_UINT (known);
  /* One too many is for the scene's validation to refuse. */
  FrondScene *scene =
      subflames->scenes->len < FROND_MAX_LAYERS ? read_subflame (flame, text) : NULL;
  if (scene)
  {
    scene->layer.weight = scene->layer.density = 1;
    scene->layer.hidden = TRUE;
    g_ptr_array_add (subflames->scenes, scene);
  }
  else
    frond_flame_warn (
        flame->entry,
        g_strdup (_ ("a sub-flame is unreadable or not in the file, so the picture will differ")));
  const guint number = scene ? subflames->n_before + subflames->scenes->len : 0;
  g_hash_table_insert (subflames->numbers, g_strdup (text), GUINT_TO_POINTER (number));
  return number;
}

gboolean
frond_flame_read_layers (FrondFlameReadFunc read, FrondTags *tags, FrondEntry *entry,
                         GHashTable **palettes, FrondTally *tally)
{
  g_autoptr (GArray) layers = g_array_new (FALSE, FALSE, sizeof (Layer));
  g_autoptr (GHashTable) numbers = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);
  g_autoptr (GPtrArray) embedded =
      g_ptr_array_new_with_free_func ((GDestroyNotify) frond_scene_free);
  Subflames subflames = { numbers, embedded };
  Flame flame = { read, palettes, tally, entry, &subflames, .layers = layers };
  const gboolean at_next = survey_flame (tags, &flame);
  frond_tally_add (tally, 0, 0);
  if (tags->too_large)
    return FALSE;
  for (guint i = 0; i < layers->len; i++)
    subflames.n_before += g_array_index (layers, Layer, i).n_maps > 0;
  g_autoptr (FrondScene) scene = read_all (&flame, entry);
  for (guint i = 0; scene && i < embedded->len; i++)
    frond_scene_add_layer (scene, embedded->pdata[i]);
  if (scene && frond_scene_validate (scene, &entry->error))
    entry->scene = g_steal_pointer (&scene);
  else if (scene)
    g_prefix_error (&entry->error, _ ("line %d: "), flame.start.line);
  return at_next;
}
