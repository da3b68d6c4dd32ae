#include "plan/blur.h"

#include "plan/survey.h"
#include "scene/numbers.h"

/* From the scene to a picture of any shape, which cancels out where two views are compared. */
static FrondAffine
to_picture (FrondView view)
{
  if (FROND_IS_AUTO (view.height))
    view.height = view.width;
  return frond_view_to_pixels (&view, 1, 1);
}

/* Moves the layer of @moment to where @view shows it as its own view does. The blur then stays
 * right when the view is cropped or moved. */
static void
adopt_view (FrondScene *moment, const FrondView *view)
{
  const FrondAffine own = to_picture (moment->view), other = to_picture (*view);
  const gboolean same = own.a == other.a && own.b == other.b && own.c == other.c && own.d == other.d
                        && own.e == other.e && own.f == other.f;
  const FrondAffine change = frond_affine_compose (frond_affine_invert (other), own);
  if (!same && isfinite (change.a + change.b + change.c + change.d + change.e + change.f))
    moment->layer.affine = frond_affine_compose (change, moment->layer.affine);
}

void
frond_blur_record (FrondScene *still, GPtrArray *moments)
{
  g_autoptr (GArray) numbers = frond_scene_list_numbers (still);
  g_autoptr (GHashTable) index = frond_numbers_index (numbers);
  /* A row for each number that moves. */
  g_autofree double **offsets = g_new0 (double *, numbers->len);
  for (guint step = 0; step < moments->len; step++)
  {
    g_autoptr (FrondScene) moment = frond_scene_copy (moments->pdata[step]);
    adopt_view (moment, &still->view);
    g_autoptr (GArray) moved = frond_scene_list_numbers (moment);
    for (guint i = 0; i < moved->len; i++)
    {
      const FrondNumber *now = &g_array_index (moved, FrondNumber, i);
      const FrondNumber *origin = g_hash_table_lookup (index, now->key);
      if (!origin || *now->value == *origin->value)
        continue;
      double **row = &offsets[origin - (const FrondNumber *) numbers->data];
      if (!*row)
        *row = g_new0 (double, moments->len);
      (*row)[step] = *now->value - *origin->value;
    }
  }
  frond_tracks_clear (&still->tracks);
  for (guint i = 0; i < numbers->len; i++)
  {
    if (offsets[i])
      frond_tracks_add (&still->tracks, g_array_index (numbers, FrondNumber, i).key, offsets[i],
                        moments->len);
    g_free (offsets[i]);
  }
}
