#include "dialog/model/surveys.h"

gboolean
frond_scenes_share_shape (const FrondScene *a, const FrondScene *b)
{
  if (a->n_maps != b->n_maps)
    return FALSE;
  g_autofree FrondMap *maps = g_memdup2 (a->maps, a->n_maps * sizeof *maps);
  for (guint i = 0; i < a->n_maps; i++)
    maps[i].color_index = b->maps[i].color_index;
  FrondScene recolored = *a;
  recolored.maps = maps;
  recolored.coloring = b->coloring;
  recolored.palette = b->palette;
  return frond_scene_equal (&recolored, b);
}

gboolean
frond_survey_again (FrondLastSurvey *last, const FrondScene *scene, FrondSurvey *survey,
                    GError **error)
{
  if (last->scene && frond_scenes_share_shape (last->scene, scene))
  {
    *survey = last->survey;
    return frond_scene_validate (scene, error);
  }
  if (!frond_survey (scene, survey, error))
    return FALSE;
  frond_scene_free (last->scene);
  *last = (FrondLastSurvey) { frond_scene_copy (scene), *survey };
  return TRUE;
}
