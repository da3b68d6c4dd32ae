/* A scene: everything that decides what a fractal looks like, as a plain value.
 * fields.c declares each member's name, range and default. */
#pragma once

#include "base/error.h"
#include "base/geometry.h"

#define FROND_MAX_MAPS 4096

/* The value of a number that is left for Frond to choose. */
#define FROND_AUTO ((double) NAN)
#define FROND_IS_AUTO(value) isnan (value)

typedef enum
{
  FROND_MODE_MEASURE,
  FROND_MODE_ATTRACTOR,
} FrondMode;

typedef enum
{
  FROND_COLORING_WEIGHTS,
  FROND_COLORING_BLEND,
} FrondColoring;

typedef enum
{
  FROND_DENSITY_LOG,
  FROND_DENSITY_LINEAR,
} FrondDensity;

typedef enum
{
  FROND_SOURCE_NONE,
  FROND_SOURCE_DISC,
  FROND_SOURCE_RING,
  FROND_SOURCE_SQUARE,
  FROND_SOURCE_INPUT,
} FrondSource;

typedef struct
{
  FrondAffine affine;
  double linear; /* the weight of the linear variation */
  FrondAffine post;
  double weight;
  double color[3];
  double color_speed;
  gboolean muted, solo;
} FrondMap;

typedef struct
{
  FrondPoint center;
  double width, height, rotation;
} FrondView;

typedef struct
{
  FrondDensity density;
  double exposure, gamma;
} FrondTone;

typedef struct
{
  FrondSource source;
  FrondPoint center;
  double radius, rotation, thickness;
  double inner[3], outer[3];
  double strength, gain;
} FrondCondensation;

typedef struct
{
  char *name; /* never NULL */
  FrondMode mode;
  FrondColoring coloring;
  double background[3];
  FrondMap *maps;
  guint n_maps;
  FrondView view;
  FrondTone tone;
  FrondCondensation condensation;
} FrondScene;

/* Every default, and no maps. */
FrondScene *frond_scene_new (void);
FrondScene *frond_scene_copy (const FrondScene *scene);
void frond_scene_free (FrondScene *scene);
gboolean frond_scene_equal (const FrondScene *a, const FrondScene *b);

void frond_scene_set_name (FrondScene *scene, const char *name);

/* Appends a map with every other default. The result is valid until the maps next change. */
FrondMap *frond_scene_add_map (FrondScene *scene, FrondAffine affine);

/* Appends a copy of a map, and returns its index. */
guint frond_scene_duplicate_map (FrondScene *scene, guint index);
void frond_scene_remove_map (FrondScene *scene, guint index);

/* Leaves the centre and the size to automatic framing. */
void frond_view_unpin (FrondView *view);

/* Checks every range, and that some map has a weight. */
gboolean frond_scene_validate (const FrondScene *scene, GError **error);

/* Makes the caller's picture the condensation source, dimmed so that its copies do not add up
 * to white. A scene that already asks for a picture is left as it is. */
void frond_scene_use_picture (FrondScene *scene);

/* The whole map: affine, variation and post. */
FrondAffine frond_map_get_affine (const FrondMap *map);

double frond_map_get_area_weight (const FrondMap *map);

/* The weight in force: 0 when muted, and by area when automatic. */
double frond_map_get_weight (const FrondMap *map);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (FrondScene, frond_scene_free)
