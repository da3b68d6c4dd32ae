/* What the filter's own panel changes in a scene. The editor folds these in when it opens one. */
#pragma once

#include "scene/scene.h"

#define FROND_OPERATION "frond:ifs"
/* In place of a wallpaper group's name. */
#define FROND_OWN_WALLPAPER "scene"

typedef struct
{
  const char *text;   /* a scene in any format, or a built-in preset's name */
  const char *preset; /* takes its place, unless NULL */
  double zoom, x,
      y; /* the second two in widths and heights of the picture, to the right and down */
  double angle, exposure, glow;
  gboolean seamless, use_layer;
  const char *wallpaper; /* may be NULL */
} FrondTweaks;

#define FROND_N_EFFORTS 4

extern const FrondChoice frond_effort_choices[];

/* The quality to draw @scene at. @quality is 0 for the scene's own. */
double frond_effort_apply (int effort, const FrondScene *scene, double quality);

/* As the setting wallpaper=@group does. */
gboolean frond_tweaks_set_wallpaper (FrondScene *scene, const char *group, GError **error);

/* For a picture @aspect times as wide as it is high. */
FrondScene *frond_tweaks_apply (const FrondTweaks *tweaks, double aspect, GError **error);
