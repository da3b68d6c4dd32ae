#include "dialog/model/sheet.h"

#include "search/explore.h"

/* The children of one sheet stray by different amounts, from this share of its own to 2 less it. */
#define LEAST_SHARE 0.5
#define GOLDEN_SECTION 0.6180339887

static void
sheet_free (gpointer data)
{
  FrondSheet *sheet = data;
  frond_scene_free (sheet->parent);
  frond_scene_free (sheet->partner);
  g_free (sheet);
}

GBytes *
frond_sheet_share (const FrondSheet *sheet)
{
  FrondSheet *copy = g_memdup2 (sheet, sizeof *sheet);
  copy->parent = frond_scene_copy (sheet->parent);
  copy->partner = sheet->partner ? frond_scene_copy (sheet->partner) : NULL;
  return g_bytes_new_with_free_func (copy, sizeof *copy, sheet_free, copy);
}

FrondScene *
frond_sheet_make (const FrondSheet *sheet, guint index, GError **error)
{
  const guint64 seed = (guint64) sheet->seed + index;
  if (sheet->kind == FROND_SHEET_RANDOM)
    return frond_explore_random_flame (seed, sheet->style,
                                       sheet->keeps_palette ? &sheet->parent->palette : NULL);
  const double share = LEAST_SHARE + 2 * (1 - LEAST_SHARE) * fmod (index * GOLDEN_SECTION, 1);
  const FrondBreeding breeding = { seed, sheet->traits, MIN (share * sheet->amount, 1),
                                   sheet->kind == FROND_SHEET_CROSSES ? sheet->partner : NULL };
  return frond_breed (sheet->parent, breeding, error);
}

const char *
frond_sheet_describe (const FrondSheet *sheet, guint index)
{
  const int style = frond_style_resolve (sheet->style, (guint64) sheet->seed + index);
  return sheet->kind == FROND_SHEET_RANDOM ? _ (frond_style_choices[style].label) : "";
}
