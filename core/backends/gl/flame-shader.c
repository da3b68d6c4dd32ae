/* The shader has one line of blocks, in which the terms of every map occur in their order. A map's
 * table says for each block where its numbers are, or that the map passes it by. So a variation
 * that several maps use is run once for all of a group of particles. */
#include "backends/gl/flame-shader.h"

#include "backends/gl/formula-shader.h"
#include "backends/gl/program.h"

#define MAP_TEXELS 10 /* before the places of its terms */
#define MAX_TEXT (1 << 20)

static const char *const row_names[FROND_N_ROWS] = {
  "entry_.x", "entry_.y", "entry_.z", "sum_.x",   "sum_.y",  "sum_.z", "last_.x", "last_.y",
  "last_.z",  "color_.x", "color_.y", "color_.z", "hidden_", "shown_", "field_",
};

typedef struct
{
  char *text;
  int rank;    /* its stage, and then its kind */
  guint place; /* in the line, once that is complete */
} Block;

typedef struct
{
  GPtrArray *blocks;
  GPtrArray *uses; /* the block of each term of each map, in order */
  gsize length;    /* of their texts */
} Line;

static void
free_block (gpointer block)
{
  g_free (((Block *) block)->text);
  g_free (block);
}

static void
clear_line (Line *line)
{
  g_ptr_array_unref (line->blocks);
  g_ptr_array_unref (line->uses);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Line, clear_line)

/* Its numbers are the share of z, the weight and the parameters. */
static void
append_classic (GString *text, const FrondFlameTerm *term)
{
  const FrondVariation *variation = &frond_variations[term->kind];
  const char *from = term->stage == FROND_VARIATION_POST ? "sum_" : "entry_";
  g_string_append (text, "real w = table (data).y;\n");
  for (int k = 0; variation->parameters[k].name; k++)
    g_string_append_printf (text, "real p_%s = table (data + %d)[%d];\n",
                            variation->parameters[k].name, (k + 2) / 4, (k + 2) % 4);
  g_string_append_printf (
      text,
      "real x = %s.x, y = %s.y, z = %s.z, dx = 0.0, dy = 0.0, dz = table (data).x * z;\n"
      "MEASURES\n%s\n%s %s vec3 (dx, dy, dz);\n",
      from, from, from, variation->formula, term->stage == FROND_VARIATION_PRE ? "entry_" : "sum_",
      term->replaces ? "=" : "+=");
}

static Block
write_block (const FrondFlameTerm *term)
{
  GString *text = g_string_new (NULL);
  if (term->program)
    frond_program_append_glsl (term->program, row_names, text);
  else
    append_classic (text, term);
  return (Block) { g_string_free (text, FALSE),
                   (int) term->stage * frond_n_variations + term->kind };
}

/* Finds or inserts the term's block at @first or later, and returns where. */
static guint
add_term (Line *line, const FrondFlameTerm *term, guint first)
{
  const Block block = write_block (term);
  Block **blocks = (Block **) line->blocks->pdata;
  guint at = first;
  while (at < line->blocks->len
         && (blocks[at]->rank != block.rank || !g_str_equal (blocks[at]->text, block.text)))
    at++;
  if (at < line->blocks->len)
    g_free (block.text);
  else
  {
    for (at = first; at < line->blocks->len && blocks[at]->rank < block.rank;)
      at++;
    g_ptr_array_insert (line->blocks, (int) at, g_memdup2 (&block, sizeof block));
    line->length += strlen (block.text);
  }
  g_ptr_array_add (line->uses, line->blocks->pdata[at]);
  return at;
}

/* Stops short once the text is too long to be of use. */
static Line
make_line (const FrondFlame *flame)
{
  Line line = { g_ptr_array_new_with_free_func (free_block), g_ptr_array_new () };
  for (guint m = 0; m < flame->n_maps + flame->n_finals; m++)
    for (guint i = 0, first = 0; i < flame->maps[m].n_terms && line.length <= MAX_TEXT; i++)
      first = add_term (&line, &flame->maps[m].terms[i], first) + 1;
  for (guint i = 0; i < line.blocks->len; i++)
    ((Block *) line.blocks->pdata[i])->place = i;
  return line;
}

char *
frond_flame_shader_source (const FrondFlame *flame)
{
  g_auto (Line) line = make_line (flame);
  g_autofree char *start = frond_gl_source_new ((const char *const[]) { NULL });
  GString *text = g_string_new (start);
  frond_gl_source_append_language (text);
  frond_gl_source_append (text, "point.glsl");
  /* A driver could take minutes. Like any other refusal, this leaves the scene to the CPU. */
  if (line.length > MAX_TEXT)
    return g_string_free (g_string_append (text, "#error too many variations\n"), FALSE);

  g_string_append (text, "void\nvary (int at, vec4 m)\n{\nint data;\n"
                         "real m_b = m.x, m_d = m.y, m_e = m.z, m_f = m.w;\n");
  for (guint i = 0; i < line.blocks->len; i++)
    g_string_append_printf (text, "data = int (table (at + %u)[%u]);\nif (data > 0)\n{\n%s}\n",
                            MAP_TEXELS + i / 4, i % 4, ((Block *) line.blocks->pdata[i])->text);
  g_string_append (text, "}\n");
  if (flame->lens)
  {
    g_string_append (text, "#define HAS_LENS\nvoid\nlook (int data)\n{\n");
    frond_program_append_glsl (flame->lens, row_names, text);
    g_string_append (text, "}\n");
  }
  frond_gl_source_append (text, "map.glsl");
  return g_string_free (text, FALSE);
}

/* Returns the texel at which they start. */
static int
append_numbers (GArray *texels, const FrondFlameTerm *term)
{
  g_autoptr (GArray) numbers = g_array_new (FALSE, TRUE, sizeof (float));
  if (term->program)
    frond_program_append_numbers (term->program, numbers);
  else
  {
    g_array_append_vals (numbers, &term->z_share, 1);
    g_array_append_vals (numbers, term->values, 1 + frond_variation_count_parameters (term->kind));
  }
  const guint count = (numbers->len + 3) / 4;
  g_array_set_size (numbers, 4 * count);
  g_array_append_vals (texels, numbers->data, count);
  return (int) (texels->len - count);
}

static void
set_map (FrondPixel *texels, const FrondFlameMap *map)
{
  memcpy (texels, map->pre, sizeof map->pre);
  memcpy (texels + 3, map->post, sizeof map->post);
  texels[3][2] = (float) map->drops_escapes;
  texels[5] = (FrondPixel) { map->keep[0], map->keep[1], map->keep[2], map->shown };
  texels[6] = (FrondPixel) { map->add[0], map->add[1], map->add[2], (float) map->affine };
  memcpy (texels + 7, map->mix, sizeof map->mix);
}

FrondFlameTables
frond_flame_tables (const FrondFlame *flame)
{
  g_auto (Line) line = make_line (flame);
  GArray *texels = g_array_new (FALSE, TRUE, sizeof (FrondPixel));
  FrondFlameTables tables = { texels, MAP_TEXELS + (int) (line.blocks->len + 3) / 4 };
  const guint n_maps = flame->n_maps + flame->n_finals;
  g_array_set_size (texels, n_maps * tables.map_size);
  for (guint m = 0, use = 0; m < n_maps; m++)
  {
    const guint first = m * tables.map_size;
    set_map (&g_array_index (texels, FrondPixel, first), &flame->maps[m]);
    for (guint i = 0; i < flame->maps[m].n_terms && use < line.uses->len; i++)
    {
      const guint place = ((Block *) line.uses->pdata[use++])->place;
      const int at = append_numbers (texels, &flame->maps[m].terms[i]);
      g_array_index (texels, FrondPixel, first + MAP_TEXELS + place / 4)[place % 4] = (float) at;
    }
  }
  if (flame->lens)
    tables.lens_at = append_numbers (texels, &(FrondFlameTerm) { .program = flame->lens });
  tables.choices_at = (int) texels->len;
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
