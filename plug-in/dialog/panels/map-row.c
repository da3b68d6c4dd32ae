#include "dialog/panels/map-row.h"

#include "dialog/widgets/badge.h"
#include "scene/links.h"

#define BADGE_ROOM 26
#define BADGE_RADIUS 10

double
frond_map_row_sum_weights (const FrondScene *scene)
{
  double total = 0;
  for (guint i = 0; i < scene->n_maps; i++)
    if (frond_scene_find_leader (scene, i) < 0)
      total += frond_map_get_weight (&scene->maps[i]);
  return total;
}

static char *
list_variations (const FrondMap *map)
{
  GString *text = g_string_new (NULL);
  for (guint i = 0; i < map->n_terms; i++)
  {
    g_autofree char *name = frond_term_get_name (&map->terms[i]);
    g_string_append_printf (text, i ? " + %s" : "%s", name);
  }
  return g_string_free (text, FALSE);
}

static char *
describe_role (const FrondScene *scene, guint index, double total_weight)
{
  const FrondMap *map = &scene->maps[index];
  const int leader = frond_scene_find_leader (scene, index);
  if (map->final)
    return g_strdup (_ ("final"));
  if (leader >= 0)
    return g_strdup_printf (_ ("linked to %d"), leader + 1);
  const double share = total_weight > 0 ? 100 * frond_map_get_weight (map) / total_weight : 0;
  return g_strdup_printf (
      FROND_IS_AUTO (map->weight) && !*map->name ? _ ("%.1f%% by area") : "%.1f%%", share);
}

char *
frond_map_row_describe (const FrondScene *scene, guint index, double total_weight)
{
  const FrondMap *map = &scene->maps[index];
  g_autofree char *variations = list_variations (map);
  g_autofree char *role = describe_role (scene, index, total_weight);
  const char *arrow = frond_scene_find_leader (scene, index) >= 0 ? "↳ " : "";
  if (!*map->name)
    return g_markup_printf_escaped ("%s%s\n<small>%s</small>", arrow, variations, role);
  return g_markup_printf_escaped ("%s<b>%s</b>\n<small>%s · %s</small>", arrow, map->name, role,
                                  variations);
}

cairo_surface_t *
frond_map_row_draw (GtkWidget *list, const FrondScene *scene, guint index, cairo_surface_t *piece)
{
  static const double gray[3] = { 0.6, 0.6, 0.6 };
  const int density = gtk_widget_get_scale_factor (list);
  cairo_surface_t *surface =
      cairo_image_surface_create (CAIRO_FORMAT_ARGB32, density * (BADGE_ROOM + FROND_PIECE_WIDTH),
                                  density * FROND_PIECE_HEIGHT);
  cairo_surface_set_device_scale (surface, density, density);
  cairo_t *cr = cairo_create (surface);
  if (piece)
    cairo_set_source_surface (cr, piece, BADGE_ROOM, 0);
  else
    cairo_set_source_rgba (cr, 0.5, 0.5, 0.5, 0.25);
  cairo_rectangle (cr, BADGE_ROOM, 0, FROND_PIECE_WIDTH, FROND_PIECE_HEIGHT);
  cairo_fill (cr);
  frond_badge_draw (cr, list, (FrondPoint) { BADGE_RADIUS + 1, FROND_PIECE_HEIGHT / 2.0 },
                    BADGE_RADIUS, (int) index,
                    scene->maps[index].muted ? gray : frond_badge_get_color (index));
  cairo_destroy (cr);
  return surface;
}
