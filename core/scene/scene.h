/* A scene: everything that decides what a fractal looks like, as a plain value.
 * scene-fields.c declares each member's name, range and default. */
#pragma once

#include "scene/map.h"
#include "scene/palette.h"
#include "scene/tracks.h"
#include "scene/wallpaper.h"

#define FROND_MAX_LAYERS 64
#define FROND_MAX_MAPS 4096 /* in all layers together */
#define FROND_MAX_FINALS 32
#define FROND_MAX_FORMULAS 2048 /* terms that are not classic; each takes time to compile */
#define FROND_MAX_XAOS_MAPS 512 /* the table of chances grows as the square */

typedef enum
{
  FROND_MODE_MEASURE,
  FROND_MODE_ATTRACTOR,
  FROND_MODE_ESCAPE,
} FrondMode;

typedef enum
{
  FROND_COLORING_WEIGHTS,
  FROND_COLORING_BLEND,
  FROND_COLORING_PALETTE,
  FROND_COLORING_PICTURE,
} FrondColoring;

typedef enum
{
  FROND_PALETTE_LINEAR,
  FROND_PALETTE_STEP,
} FrondPaletteMode;

typedef enum
{
  FROND_DENSITY_LOG,
  FROND_DENSITY_LINEAR,
  FROND_DENSITY_FLAME,
} FrondDensity;

typedef enum
{
  FROND_FILTER_GAUSSIAN,
  FROND_FILTER_BOX,
  FROND_FILTER_TRIANGLE,
  FROND_FILTER_MITCHELL,
  FROND_FILTER_CATROM,
  FROND_FILTER_BSPLINE,
  FROND_FILTER_HERMITE,
  FROND_FILTER_QUADRATIC,
  FROND_FILTER_HANN,
  FROND_FILTER_HAMMING,
  FROND_FILTER_BLACKMAN,
  FROND_FILTER_LANCZOS2,
  FROND_FILTER_LANCZOS3,
  FROND_FILTER_SOFT_MITCHELL,
  FROND_FILTER_SINEPOW5,
  FROND_FILTER_SINEPOW10,
  FROND_FILTER_SINEPOW15,
} FrondFilter;

typedef enum
{
  FROND_FOOTPRINT_SQUARE,
  FROND_FOOTPRINT_ROUND,
  FROND_FOOTPRINT_ADAPTIVE,
} FrondFootprint;

typedef enum
{
  FROND_GRADIENT_NONE,
  FROND_GRADIENT_CORNERS,
  FROND_GRADIENT_CENTER,
} FrondGradientKind;

typedef enum
{
  FROND_SOURCE_NONE,
  FROND_SOURCE_DISC,
  FROND_SOURCE_RING,
  FROND_SOURCE_SQUARE,
  FROND_SOURCE_INPUT,
} FrondSource;

typedef enum
{
  FROND_COMBINE_ADD,
  FROND_COMBINE_OVER,
  FROND_COMBINE_UNDER,
} FrondCombine;

/* The pictures that are built in. */
typedef enum
{
  FROND_MOTIF_NONE,
  FROND_MOTIF_LEAF,
  FROND_MOTIF_MAPLE,
  FROND_MOTIF_DAISY,
  FROND_MOTIF_BLOSSOM,
  FROND_MOTIF_TWIG,
  FROND_MOTIF_FRAME,
  FROND_MOTIF_DIAL,
  FROND_MOTIF_PEARL,
  FROND_MOTIF_PAISLEY,
  FROND_MOTIF_SUNSET,
  FROND_MOTIF_MEADOW,
} FrondMotif;

typedef struct
{
  FrondPoint center;
  double width, height, rotation;
  gboolean flip;    /* y points down, as in flam3's pictures */
  FrondPoint shift; /* in pixels, to the right and down */
} FrondView;

/* From space to the plane that the view looks at. By default it drops z. */
typedef struct
{
  double yaw, pitch, perspective, z;
  double bank, roll;
  FrondPoint shift;
  double shift_z, distance;
} FrondProjection;

typedef enum
{
  FROND_FOCUS_PLANE,
  FROND_FOCUS_FRONT,
  FROND_FOCUS_BALL,
} FrondFocusKind;

/* Depth of field. This and the fog are in the camera's space, where z points at the viewer. */
typedef struct
{
  double blur;
  FrondFocusKind kind;
  FrondPoint center;
  double z, radius, exponent, fill;
} FrondFocus;

typedef struct
{
  double density, z, color[3];
} FrondFog;

typedef enum
{
  FROND_COPIES_NONE,
  FROND_COPIES_TURNS,
  FROND_COPIES_MIRROR_X,
  FROND_COPIES_MIRROR_Y,
} FrondCopiesKind;

/* Post symmetry: copies of the finished fractal, which are not fed back. */
typedef struct
{
  FrondCopiesKind kind;
  FrondPoint center;
  double order, distance, rotation, original;
} FrondCopies;

typedef struct
{
  double share, radius;
} FrondAntialias;

/* Curves on the finished picture's sRGB values. */
typedef struct
{
  double all[FROND_CURVE_POINTS], channels[3][FROND_CURVE_POINTS];
  gboolean background; /* they apply after the background is mixed in */
} FrondToneCurves;

/* Curves on the mean colour of each bin. */
typedef struct
{
  double brightness[FROND_CURVE_POINTS];
  double channels[3][3][FROND_CURVE_POINTS]; /* by the new channel, and then the old */
} FrondMixer;

typedef struct
{
  FrondDensity density;
  double exposure, gamma, glow, glow_radius;
  /* The rest, but for the last two, are for flame density. */
  double brightness, vibrancy, highlight_power, gamma_threshold;
  double estimator_radius, estimator_minimum, estimator_curve;
  double supersample, filter;
  FrondFilter filter_shape;
  FrondFootprint filter_footprint;
  double alpha_filter, sparse_level, edge_level;
  double contrast, overscan, faint_light, white_level, balance[3], cover;
  FrondMixer mixer;
  double saturation;
  FrondToneCurves curves;
} FrondTone;

/* A background whose colour varies. */
typedef struct
{
  FrondGradientKind kind;
  double top_left[3], top_right[3], bottom_left[3], bottom_right[3], center[3];
} FrondGradient;

typedef struct
{
  FrondSource source;
  FrondPoint center;
  double radius, rotation, thickness;
  double inner[3], outer[3];
  double strength, gain;
  FrondCombine combine;
  double shadow, shadow_size;
} FrondCondensation;

/* Colour stealing. */
typedef struct
{
  double size; /* the largest share of the fractal that takes the whole picture's colours */
} FrondStealing;

#define FROND_MAX_ESCAPE_DEPTH 128

typedef struct
{
  FrondPoint center;
  double radius, depth, cycles;
  gboolean banded;
} FrondEscape;

/* How one layer adds to the measure. */
typedef struct
{
  double weight;      /* multiplies its colour */
  double density;     /* multiplies its share of the measure, and so its colour too */
  FrondAffine affine; /* moves it in the plane that the view looks at */
  gboolean hidden;
  double index; /* how many of the scene's other layers come before this one */
} FrondLayer;

static inline gboolean
frond_layer_is_shown (const FrondLayer *layer)
{
  return !layer->hidden && layer->density > 0;
}

typedef struct
{
  double shutter; /* for an animation, in frames */
  double steps, amount, fade;
} FrondBlur;

typedef struct FrondScene
{
  char *name; /* never NULL */
  FrondMode mode;
  FrondColoring coloring;
  FrondPalette palette;
  FrondPaletteMode palette_mode;
  double paint_gain;
  gboolean palette_rounded;
  double background[3];
  gboolean transparent;
  FrondGradient gradient;
  double symmetry;
  FrondPoint size; /* these two are defaults for whoever renders */
  double quality;
  FrondMap *maps;
  guint n_maps;
  FrondView view;
  FrondProjection camera;
  FrondFocus focus;
  FrondFog fog;
  FrondCopies copies;
  FrondAntialias antialias;
  FrondTone tone;
  FrondCondensation condensation;
  FrondEscape escape;
  gboolean seamless;
  FrondWallpaper wallpaper;
  FrondMotif picture; /* stands in for the caller's */
  FrondStealing stealing;
  FrondLayer layer;
  FrondBlur blur;
  FrondTracks tracks;
  struct FrondScene **layers; /* the others; scene/layers.h says which of their members count */
  guint n_layers;
  struct FrondScene *morph; /* where an animation ends, or NULL; it has no morph of its own */
} FrondScene;

extern const FrondField frond_scene_fields[];

/* Every default, and no maps. */
FrondScene *frond_scene_new (void);
FrondScene *frond_scene_copy (const FrondScene *scene);
void frond_scene_free (FrondScene *scene);
gboolean frond_scene_equal (const FrondScene *a, const FrondScene *b);

void frond_scene_set_name (FrondScene *scene, const char *name);

/* Stores a copy of @end, which may be NULL, without that scene's own morph. */
void frond_scene_set_morph (FrondScene *scene, const FrondScene *end);

/* Appends a map with every other default. The result is valid until the maps next change. */
FrondMap *frond_scene_add_map (FrondScene *scene, FrondAffine affine);

/* The same, with a copy of @map, which belongs to another scene or to none. */
FrondMap *frond_scene_append_map (FrondScene *scene, const FrondMap *map);

/* Appends a copy of a map, and returns its index. These two keep the xaos in step. */
guint frond_scene_duplicate_map (FrondScene *scene, guint index);
void frond_scene_remove_map (FrondScene *scene, guint index);

/* Appends flam3's maps for a symmetry of @order turns, and if that is negative a mirror too. */
void frond_scene_add_symmetry (FrondScene *scene, int order);

/* Leaves the centre and the size to automatic framing. */
void frond_view_unpin (FrondView *view);

/* Checks every range, and that some map has a weight. */
gboolean frond_scene_validate (const FrondScene *scene, GError **error);

/* Whether it has condensation whose copies cover one another. */
gboolean frond_scene_is_opaque (const FrondScene *scene);

/* Whether its colours are stolen from a picture. Escape time and condensation never are. */
gboolean frond_scene_steals_colors (const FrondScene *scene);

/* Whether it draws with a picture: the caller's, or else the built-in one that it names. */
gboolean frond_scene_takes_picture (const FrondScene *scene);

/* Whether it does, and names none. */
gboolean frond_scene_needs_picture (const FrondScene *scene);

/* Makes the caller's picture the condensation source; if its copies add up, dimmed so that they do
 * not come to white. In a scene that already takes a picture, it only replaces that. */
void frond_scene_use_picture (FrondScene *scene);

/* The colour that stands for @map: its own, or that of its place in the palette. */
void frond_scene_get_map_color (const FrondScene *scene, const FrondMap *map, double color[3]);

/* Changes to palette colouring. Maps that all sit at the palette's start are spread along it. */
void frond_scene_use_palette (FrondScene *scene);

/* The same, with a copy of @palette. */
void frond_scene_take_palette (FrondScene *scene, const FrondPalette *palette);

/* Changes to flame density, with flam3's gamma. */
void frond_scene_use_flame_tone (FrondScene *scene);

/* For a picture @scale times the size that the filters were meant for, where that is below 1. */
void frond_tone_scale (FrondTone *tone, double scale);

/* Whether some field of the scene whose key begins with @prefix is not at its default. @tone need
 * not be part of a scene, so the prefix must be that of fields of a tone. */
gboolean frond_tone_uses (const FrondTone *tone, const char *prefix);

/* Whether the camera does more than drop z, or there is depth of field or fog. */
gboolean frond_scene_has_camera (const FrondScene *scene);

/* Whether there is depth of field, fog, post symmetry or antialiasing by jitter. */
gboolean frond_scene_has_lens (const FrondScene *scene);

/* Whether colours come from the palette, and a map blends, cycles or measures them. */
gboolean frond_scene_recolors (const FrondScene *scene);

/* Of its own maps, and 1 for a map that has none. */
guint frond_scene_count_terms (const FrondScene *scene);

/* Those that are not muted. They act in their order. */
guint frond_scene_count_finals (const FrondScene *scene);

/* Whether z has any effect on the picture, leaving aside variations that are not classic. */
gboolean frond_scene_is_3d (const FrondScene *scene);

/* Whether every map that is not muted is affine and fed back. */
gboolean frond_scene_has_affine_maps (const FrondScene *scene);

/* Whether colours blend, and some map has a colour matrix. */
gboolean frond_scene_mixes_channels (const FrondScene *scene);

/* The struct that holds layer @index. Only what belongs to a layer may be read from it. */
const FrondScene *frond_scene_peek_layer (const FrondScene *scene, guint index);

/* The layers that the scene's own maps use as sub-flames, with a bit for each. */
guint64 frond_scene_find_subflames (const FrondScene *scene);

/* The maps of all layers. Those of a sub-flame count again for each layer that uses it. */
guint frond_scene_count_maps (const FrondScene *scene);

/* Whether the scene has other layers or motion blur, or weighs or moves its one layer. */
gboolean frond_scene_uses_layers (const FrondScene *scene);

/* Whether it is therefore drawn as a sum of parts. Escape time and condensation never are. */
gboolean frond_scene_is_sum (const FrondScene *scene);

/* Whether the scene is more than affine maps of the plane, chosen independently. */
gboolean frond_scene_is_flame (const FrondScene *scene);

/* For a message: why the scene as a whole can only be drawn point by point; or NULL. */
const char *frond_scene_describe_points (const FrondScene *scene);

/* For a message: the first thing that makes the scene a flame. Free it with g_free(). */
char *frond_scene_describe_flame (const FrondScene *scene);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (FrondScene, frond_scene_free)
