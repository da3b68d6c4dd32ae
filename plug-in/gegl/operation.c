/* The GEGL operation frond:ifs: a fractal as a layer effect. */
#include "base/language.h"
#include "gegl/buffer.h"
#include "gegl/host.h"
#include "gegl/painting.h"
#include "gegl/picture.h"
#include "gegl/presets.h"

#define LARGEST_INPUT 2048
#define DEFAULT_SIDE 1024
#define FORMAT "RGBA float"

/* In the order of FrondBlend. */
typedef enum
{
  FILTER_BLEND_OVER,
} FrondFilterBlend;

static GType
frond_filter_blend_get_type (void)
{
  static GEnumValue values[] = { { 0, N_ ("Over"), "over" },
                                 { 1, N_ ("Add"), "add" },
                                 { 2, N_ ("Screen"), "screen" },
                                 { 3, N_ ("Replace"), "replace" },
                                 { 0 } };
  GType type = g_type_from_name ("FrondFilterBlend");
  for (GEnumValue *value = values; !type && value->value_name; value++)
    value->value_name = _ (value->value_name);
  return type ? type : g_enum_register_static ("FrondFilterBlend", values);
}

/* The scene's own, and then the groups in the order of FrondWallpaper. */
static GType
frond_filter_wallpaper_get_type (void)
{
  static GEnumValue values[FROND_WALLPAPER_P6M + 3];
  GType type = g_type_from_name ("FrondFilterWallpaper");
  if (type)
    return type;
  values[0] = (GEnumValue) { 0, _ ("The scene's own"), FROND_OWN_WALLPAPER };
  for (int i = 0; frond_wallpaper_choices[i].name; i++)
    values[i + 1] =
        (GEnumValue) { i + 1, frond_wallpaper_choices[i].label, frond_wallpaper_choices[i].name };
  return g_enum_register_static ("FrondFilterWallpaper", values);
}

static GType
frond_filter_effort_get_type (void)
{
  static GEnumValue values[FROND_N_EFFORTS + 1];
  GType type = g_type_from_name ("FrondFilterEffort");
  if (type)
    return type;
  for (int i = 0; i < FROND_N_EFFORTS; i++)
    values[i] = (GEnumValue) { i, _ (frond_effort_choices[i].label), frond_effort_choices[i].name };
  return g_enum_register_static ("FrondFilterEffort", values);
}

#ifdef G_OS_WIN32
/* Windows exports a function only if its first declaration says so. */
G_MODULE_EXPORT const GeglModuleInfo *gegl_module_query (GTypeModule *module);
G_MODULE_EXPORT gboolean gegl_module_register (GTypeModule *module);
#endif

#define GEGL_OP_FILTER
#define GEGL_OP_NAME frond_ifs
/* Older GEGL names the type after this file, so the name must be unique and have no slash. */
#define GEGL_OP_C_FILE "frond-properties.inc"
#define GEGL_OP_NO_SOURCE
#define GEGL_OP_BUNDLE /* the entry points are below */
#include <gegl-op.h>

typedef struct
{
  GMutex mutex;
  FrondFilterPicture picture;
} State;

static GeglRectangle
get_bounding_box (GeglOperation *operation)
{
  const GeglRectangle *input = gegl_operation_source_get_bounding_box (operation, "input");
  return input && !gegl_rectangle_is_empty (input) && !gegl_rectangle_is_infinite_plane (input)
             ? *input
             : (GeglRectangle) { 0, 0, DEFAULT_SIDE, DEFAULT_SIDE };
}

/* Outside GIMP, the input stands for the layer. */
static FrondHost
find_layer (GeglOperation *operation)
{
  FrondHost host = { get_bounding_box (operation), NULL, TRUE };
  frond_host_find (operation, &host);
  return host;
}

/* Returns the state, locked, with its scene up to date for a layer of @box's size. */
static State *
enter (GeglOperation *operation, GeglRectangle box)
{
  GeglProperties *o = GEGL_PROPERTIES (operation);
  if (g_once_init_enter (&o->user_data))
    g_once_init_leave (&o->user_data, g_new0 (State, 1));
  State *state = o->user_data;
  const GEnumValue *preset =
      o->preset ? g_enum_get_value (g_type_class_peek (frond_filter_preset_get_type ()), o->preset)
                : NULL;
  FrondFilterRequest request = { { o->scene, preset ? preset->value_nick : NULL, o->zoom, o->x,
                                   o->y, o->angle, o->exposure, o->glow, o->seamless, o->use_layer,
                                   o->wallpaper ? frond_wallpaper_choices[o->wallpaper - 1].name
                                                : NULL },
                                 box.width,
                                 box.height,
                                 o->quality,
                                 (guint) o->seed,
                                 o->transparent,
                                 o->effort };
  g_mutex_lock (&state->mutex);
  frond_filter_picture_prepare (&state->picture, &request);
  return state;
}

static gboolean
needs_layer (const State *state)
{
  return state->picture.scene && frond_scene_needs_picture (state->picture.scene);
}

/* The picture is kept, so a tile needs only its own input; unless the layer is the source. */
static GeglRectangle
get_cached_region (GeglOperation *operation, const GeglRectangle *area)
{
  State *state = enter (operation, find_layer (operation).frame);
  gboolean whole = needs_layer (state);
  g_mutex_unlock (&state->mutex);
  return whole ? get_bounding_box (operation) : *area;
}

static GeglRectangle
get_related_region (GeglOperation *operation, const char *pad, const GeglRectangle *area)
{
  return get_cached_region (operation, area);
}

/* As with drawn pixels, the work is done in linear light with the primaries of the image. */
static void
prepare (GeglOperation *operation)
{
  const Babl *format =
      babl_format_with_space (FORMAT, gegl_operation_get_source_space (operation, "input"));
  gegl_operation_set_format (operation, "input", format);
  gegl_operation_set_format (operation, "output", format);
}

static FrondImage *
read_layer (GeglOperation *operation, GeglBuffer *input, const FrondHost *layer)
{
  GeglRectangle box = layer->frame, given = get_bounding_box (operation);
  /* GIMP crops the input to the selection only where no other filter comes before. */
  if (layer->pixels && !gegl_rectangle_contains (&given, &box))
  {
    input = layer->pixels;
    box = *gegl_buffer_get_extent (input);
  }
  return frond_buffer_read (input, box, LARGEST_INPUT, "R'aG'aB'aA float", NULL);
}

static gboolean
process (GeglOperation *operation, GeglBuffer *input, GeglBuffer *output, const GeglRectangle *area,
         int level)
{
  const GeglProperties *o = GEGL_PROPERTIES (operation);
  const Babl *format = gegl_operation_get_format (operation, "output");
  const FrondHost layer = find_layer (operation);
  const FrondBlend blend = (FrondBlend) o->blend;
  State *state = enter (operation, layer.frame);
  frond_filter_picture_draw (
      &state->picture, input && needs_layer (state) ? read_layer (operation, input, &layer) : NULL);
  _Alignas (16) FrondPixel matte = { 0 };
  if (o->matte)
    gegl_color_get_pixel (o->matte, format, &matte);
  matte[3] = 1;
  FrondPainting painting = { state->picture.image,
                             layer.frame,
                             { blend, .matte = matte },
                             layer.has_alpha || blend != FROND_BLEND_REPLACE,
                             format,
                             input,
                             output,
                             level };
  frond_painting_apply (&painting, area);
  g_mutex_unlock (&state->mutex);
  return TRUE;
}

static void
finalize (GObject *object)
{
  State *state = GEGL_PROPERTIES (object)->user_data;
  if (state)
    frond_filter_picture_clear (&state->picture);
  g_free (state);
  G_OBJECT_CLASS (gegl_op_parent_class)->finalize (object);
}

static void
gegl_op_class_init (GeglOpClass *class)
{
  GeglOperationClass *operation = GEGL_OPERATION_CLASS (class);
  G_OBJECT_CLASS (class)->finalize = finalize;
  GEGL_OPERATION_FILTER_CLASS (class)->process = process;
  operation->prepare = prepare;
  operation->get_bounding_box = get_bounding_box;
  operation->get_cached_region = get_cached_region;
  operation->get_required_for_output = get_related_region;
  operation->get_invalidated_by_change = get_related_region;
  operation->threaded = FALSE;
  /* GIMP discards a saved filter whose op-version has changed, so that key is never set. */
  gegl_operation_class_set_keys (
      operation, "name", FROND_OPERATION, "title", _ ("Frond Live Filter"), "categories",
      "render:fractal", "position-dependent", "true", "description",
      _ ("Draw an iterated function system fractal"), "gimp:menu-path",
      "<Image>/Filters/Render/Fractals", "gimp:menu-label", _ ("Frond Live Filter…"), NULL);
}

G_MODULE_EXPORT const GeglModuleInfo *
gegl_module_query (GTypeModule *module)
{
  static const GeglModuleInfo info = { GEGL_MODULE_ABI_VERSION };
  return &info;
}

/* GLib's idle threads can outlive a render, so the code must stay loaded. An ELF file says so
 * itself; elsewhere GModule calls this. */
#ifndef __ELF__
G_MODULE_EXPORT const char *g_module_check_init (GModule *module);

const char *
g_module_check_init (GModule *module)
{
  g_module_make_resident (module);
  return NULL;
}
#endif

G_MODULE_EXPORT gboolean
gegl_module_register (GTypeModule *module)
{
  frond_language_init ();
  gegl_op_frond_ifs_register_type (module);
  return TRUE;
}
