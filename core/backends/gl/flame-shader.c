#include "backends/gl/flame-shader.h"

#include "backends/gl/program.h"

static const FrondFlameTerm *
find_term (const FrondFlameMap *map, int kind)
{
  for (guint i = 0; i < map->n_terms; i++)
    if (map->terms[i].kind == kind)
      return &map->terms[i];
  return NULL;
}

GArray *
frond_flame_list_kinds (const FrondFlame *flame)
{
  GArray *kinds = g_array_new (FALSE, FALSE, sizeof (int));
  for (FrondVariationStage stage = FROND_VARIATION_PRE; stage <= FROND_VARIATION_POST; stage++)
    for (int kind = 0; kind < frond_n_variations; kind++)
    {
      gboolean used = FALSE;
      for (guint i = 0;
           frond_variations[kind].stage == stage && i < flame->n_maps + flame->has_final; i++)
        used |= find_term (&flame->maps[i], kind) != NULL;
      if (used)
        g_array_append_val (kinds, kind);
    }
  return kinds;
}

/* For the weight and the parameters. */
static int
count_texels (int kind)
{
  return (1 + frond_variation_count_parameters (kind) + 3) / 4;
}

static void
append_variation (GString *text, int kind, int at)
{
  static const struct
  {
    const char *from, *z, *to;
  } stages[] = { { "point_", "0.0", "point_ +=" },
                 { "point_", "w * z", "sum_ +=" },
                 { "sum_", "z", "sum_ =" } };
  const FrondVariation *variation = &frond_variations[kind];
  const char *from = stages[variation->stage].from;
  g_string_append_printf (text, "  w = table (at + %d).x;\n  if (w != 0.0)\n  {\n", at);
  for (int k = 0; variation->parameters[k].name; k++)
    g_string_append_printf (text, "    real p_%s = table (at + %d)[%d];\n",
                            variation->parameters[k].name, at + (k + 1) / 4, (k + 1) % 4);
  g_string_append_printf (text,
                          "    real x = %s.x, y = %s.y, z = %s.z, dx = 0.0, dy = 0.0, dz = %s;\n"
                          "    MEASURES\n    %s\n    %s vec3 (dx, dy, dz);\n  }\n",
                          from, from, from, stages[variation->stage].z, variation->formula,
                          stages[variation->stage].to);
}

char *
frond_flame_shader_source (const GArray *kinds)
{
  g_autofree char *start = frond_gl_source_new (
      (const char *const[]) { "language.glsl", "variations/helpers.glsl", NULL });
  GString *text = g_string_new (start);
  g_string_append (text,
                   "vec3\nvary (int at, vec3 point_, vec4 m)\n{\n  real m_b = m.x, m_d = m.y, m_e "
                   "= m.z, m_f = m.w, w;\n"
                   "  vec3 sum_ = vec3 (0.0);\n");
  int at = 0;
  for (guint i = 0; i < kinds->len; i++)
  {
    append_variation (text, g_array_index (kinds, int, i), at);
    at += count_texels (g_array_index (kinds, int, i));
  }
  g_string_append (text, "  return sum_;\n}\n");
  frond_gl_source_append (text, "flame.vert");
  return g_string_free (text, FALSE);
}

static void
append_map (GArray *texels, const FrondFlameMap *map, const GArray *kinds)
{
  const FrondPixel colors[] = { { map->keep[0], map->keep[1], map->keep[2], map->shown },
                                { map->add[0], map->add[1], map->add[2], (float) map->affine } };
  g_array_append_vals (texels, map->pre, 3);
  g_array_append_vals (texels, map->post, 2);
  g_array_append_vals (texels, colors, 2);
  for (guint i = 0; i < kinds->len; i++)
  {
    const FrondFlameTerm *term = find_term (map, g_array_index (kinds, int, i));
    float values[FROND_MAX_PARAMETERS + 4] = { 0 };
    if (term)
      memcpy (values, term->values, sizeof term->values);
    g_array_append_vals (texels, values, (guint) count_texels (g_array_index (kinds, int, i)));
  }
  g_array_append_vals (texels, map->mix, 3);
}

FrondFlameTables
frond_flame_tables (const FrondFlame *flame, const GArray *kinds)
{
  FrondFlameTables tables = { g_array_new (FALSE, TRUE, sizeof (FrondPixel)) };
  GArray *texels = tables.texels;
  guint count = flame->n_maps + flame->has_final;
  for (guint i = 0; i < count; i++)
    append_map (texels, &flame->maps[i], kinds);
  tables.choices_at = (int) texels->len;
  tables.map_size = tables.choices_at / (int) MAX (count, 1);
  for (guint i = 0; i < flame->n_rows * flame->n_maps; i++)
  {
    FrondPixel alias = { (float) flame->choices[i].threshold * 0x1p-32F,
                         (float) flame->choices[i].other, 0, 0 };
    g_array_append_val (texels, alias);
  }
  tables.palette_at = (int) texels->len;
  g_array_append_vals (texels, flame->palette, flame->n_palette);
  g_array_set_size (texels, (texels->len / FROND_TABLE_WIDTH + 1) * FROND_TABLE_WIDTH);
  return tables;
}
