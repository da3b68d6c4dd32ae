#include "dialog/model/pace.h"

#include <glib.h>
#include <math.h>

#define FIRST_PIXELS 131072.0
#define LOWEST_LEVEL (-6)
/* A level up must not take a draft from the second of these past the first. The rest of a thirtieth
 * of a second is for showing it. */
#define SLOW_SECONDS 0.020
#define FAST_SECONDS 0.0135
/* A draft of another size starts from nothing, so the size must not change at every hiccup. */
#define DRAFTS_TO_JUDGE 3
#define FAR_TOO_SLOW 4

static double
count_pixels (const FrondPace *pace)
{
  return FIRST_PIXELS * pow (G_SQRT2, pace->level);
}

double
frond_pace_get_scale (const FrondPace *pace, double pixels)
{
  return MIN (sqrt (count_pixels (pace) / pixels), 1);
}

void
frond_pace_record (FrondPace *pace, double pixels, double seconds)
{
  pace->seconds = pace->n_drafts++ < 2 ? seconds : 0.6 * pace->seconds + 0.4 * seconds;
  const double slowness = pace->seconds / SLOW_SECONDS;
  if (pace->n_drafts < DRAFTS_TO_JUDGE && slowness < FAR_TOO_SLOW)
    return;
  int level = pace->level;
  if (slowness > 1)
    level = MAX (level - (slowness > 2 ? 2 : 1), LOWEST_LEVEL);
  /* A draft that already has the screen's pixels can have no more. */
  else if (pace->seconds < FAST_SECONDS && pixels > 0.9 * count_pixels (pace))
    level += pace->seconds < FAST_SECONDS / 2 ? 2 : 1;
  if (level != pace->level)
    *pace = (FrondPace) { level };
}
