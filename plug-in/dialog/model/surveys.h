/* A survey does not depend on colours, so a change of them alone need not wait for another. */
#pragma once

#include "plan/survey.h"

/* Whether they are equal but for the colouring, the palette and the maps' places in it. */
gboolean frond_scenes_share_shape (const FrondScene *a, const FrondScene *b);

/* The last survey that succeeded. All zero is none. */
typedef struct
{
  FrondScene *scene;
  FrondSurvey survey;
} FrondLastSurvey;

/* As frond_survey(). */
gboolean frond_survey_again (FrondLastSurvey *last, const FrondScene *scene, FrondSurvey *survey,
                             GError **error);
