/* A scene's animation. Every frame depends on its time alone, so any can be drawn by itself. */
#pragma once

#include "scene/scene.h"

#define FROND_MAX_FRAMES 100000

typedef struct FrondFilm FrondFilm;

/* For pictures @aspect times as wide as they are high. If @scene has neither a morph nor a map that
 * spins, every map turns once. Fails if it cannot be drawn. */
FrondFilm *frond_film_new (const FrondScene *scene, double aspect, GError **error);
void frond_film_free (FrondFilm *film);

/* From 0 to 1, for a @frame counted from 0. A morph's last frame is its end; a loop stops one
 * short. */
double frond_film_get_time (const FrondFilm *film, guint frame, guint n_frames);

/* Returns the still scene at @time, and sets @density for FrondRenderOptions. Its motion blur is
 * that of a film of @n_frames. */
FrondScene *frond_film_get_scene (const FrondFilm *film, double time, guint n_frames,
                                  double *density);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (FrondFilm, frond_film_free)
