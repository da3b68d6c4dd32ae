#include "dialog/model/mixing.h"

#define MAX_MIXTURES 1000

typedef struct
{
  FrondPalette original, result;
  const char *name; /* interned */
  FrondPaletteAdjustment adjustment;
  FrondStops stops; /* of the result; none until they are wanted */
} Mixture;

struct FrondMixing
{
  FrondDocument *document;
  GQueue mixtures;  /* the latest first */
  gboolean passing; /* the first belongs to a gesture that is still under way */
};

static void
mixture_free (gpointer data)
{
  Mixture *mixture = data;
  g_free (mixture->original.colors);
  g_free (mixture->result.colors);
  g_free (mixture);
}

static void
mixing_free (gpointer mixing)
{
  g_queue_clear_full (&((FrondMixing *) mixing)->mixtures, mixture_free);
  g_free (mixing);
}

static void
notice_release (FrondDocument *document, FrondMixing *mixing)
{
  mixing->passing = mixing->passing && document->held;
}

FrondMixing *
frond_mixing_get (FrondDocument *document)
{
  FrondMixing *mixing = g_object_get_data (G_OBJECT (document), "mixing");
  if (mixing)
    return mixing;
  mixing = g_memdup2 (&(FrondMixing) { document }, sizeof *mixing);
  g_object_set_data_full (G_OBJECT (document), "mixing", mixing, mixing_free);
  g_signal_connect (document, "changed", G_CALLBACK (notice_release), mixing);
  return mixing;
}

static gboolean
is_smooth (const FrondMixing *mixing)
{
  return mixing->document->now.scene->palette_mode == FROND_PALETTE_LINEAR;
}

static Mixture *
add (FrondMixing *mixing, const FrondPalette *original, const char *name,
     FrondPaletteAdjustment adjustment)
{
  Mixture *mixture = g_new (Mixture, 1);
  *mixture = (Mixture) { frond_palette_copy (original), frond_palette_copy (original),
                         g_intern_string (name), adjustment };
  frond_palette_adjust (&mixture->result, &adjustment, is_smooth (mixing));
  if (mixing->passing)
    mixture_free (g_queue_pop_head (&mixing->mixtures));
  mixing->passing = FALSE;
  g_queue_push_head (&mixing->mixtures, mixture);
  if (mixing->mixtures.length > MAX_MIXTURES)
    mixture_free (g_queue_pop_tail (&mixing->mixtures));
  return mixture;
}

static Mixture *
get_present (FrondMixing *mixing)
{
  const FrondPalette *palette = &mixing->document->now.scene->palette;
  for (GList *link = mixing->mixtures.head; link; link = link->next)
    if (frond_palette_equal (&((Mixture *) link->data)->result, palette))
      return link->data;
  return add (mixing, palette, palette->n_colors ? "" : frond_palette_get_name (palette->built_in),
              FROND_PALETTE_UNADJUSTED);
}

void
frond_mixing_use_palette (FrondScene *scene)
{
  const gboolean escapes =
      scene->mode == FROND_MODE_ESCAPE && scene->condensation.source == FROND_SOURCE_NONE;
  if (!escapes && scene->coloring != FROND_COLORING_PALETTE)
    frond_scene_use_palette (scene);
}

static void
use (FrondMixing *mixing, const Mixture *mixture)
{
  FrondScene *scene = mixing->document->now.scene;
  g_free (scene->palette.colors);
  scene->palette = frond_palette_copy (&mixture->result);
  frond_mixing_use_palette (scene);
  mixing->passing = mixing->document->held;
}

const char *
frond_mixing_get_name (FrondMixing *mixing)
{
  return get_present (mixing)->name;
}

FrondPaletteAdjustment
frond_mixing_get_adjustment (FrondMixing *mixing)
{
  return get_present (mixing)->adjustment;
}

FrondStops
frond_mixing_get_stops (FrondMixing *mixing)
{
  Mixture *mixture = get_present (mixing);
  if (mixture->stops.count == 0)
    mixture->stops = frond_stops_fit (&mixture->result, is_smooth (mixing));
  return mixture->stops;
}

void
frond_mixing_choose (FrondMixing *mixing, const FrondPalette *palette, const char *name)
{
  use (mixing, add (mixing, palette, name, FROND_PALETTE_UNADJUSTED));
}

void
frond_mixing_adjust (FrondMixing *mixing, FrondPaletteAdjustment adjustment)
{
  const Mixture *present = get_present (mixing);
  use (mixing, add (mixing, &present->original, present->name, adjustment));
}

void
frond_mixing_set_stops (FrondMixing *mixing, const FrondStops *stops)
{
  FrondPalette palette = { 0 };
  frond_stops_write (stops, &palette);
  Mixture *mixture =
      add (mixing, &palette, frond_mixing_get_name (mixing), FROND_PALETTE_UNADJUSTED);
  mixture->stops = *stops;
  use (mixing, mixture);
  g_free (palette.colors);
}
