/* probe [--gpu] FLAME: applies the flame's first map to points.
 * It reads floats x, y, z, index and writes x, y, z, index, red, green, blue, hidden. The colour is
 * -1 unless the point got one of its own, and a point that escapes is NaN.
 *
 * probe --list: prints every variation. */
#include <epoxy/gl.h>
#include <stdio.h>

#include "backends/gl/context.h"
#include "backends/gl/flame-shader.h"
#include "backends/gl/program.h"
#include "formats/flame.h"
#include "kernels/swarm.h"

typedef struct
{
  float place[3], index, paint, hidden;
} Point;

static const char probe_shader[] =
    "layout (location = 0) in vec4 point;\n"
    "out vec3 place, rest;\n"
    "void main () {\n"
    "  rng_state = scramble (scramble (uint (gl_VertexID)) ^ 12345u);\n"
    "  vec3 p = point.xyz, c = vec3 (point.w, -1.0, 0.0);\n"
    "  hidden_ = 0.0;\n"
    "  place = apply_map (0, p, c) < 0.0 ? vec3 (NOT_A_NUMBER) : p;\n"
    "  rest = vec3 (c.xy, hidden_);\n"
    "  gl_Position = vec4 (0.0);\n"
    "}\n";

static void
list_variations (void)
{
  static const char *const origins[] = { "flam3", "apophysis", "fractorium", "jwildfire", "gimp" };
  static const char *const types[] = { "real", "whole", "whole", "angle", "switch" };
  for (int kind = 0; kind < frond_n_variations; kind++)
  {
    const FrondVariation *variation = &frond_variations[kind];
    g_autofree char *family = frond_variation_get_family (kind);
    printf ("%s %s %s %d", variation->name, family, origins[variation->origin],
            variation->is_variant);
    for (const FrondParameter *p = variation->parameters; p->name; p++)
      printf (" %s=%.17g:%.17g:%.17g:%.17g:%s", p->name, p->initial, p->example, p->min, p->max,
              types[p->type]);
    printf ("\n");
  }
}

static void
run_on_cpu (const FrondFlame *flame, Point *points, guint count)
{
  g_autoptr (FrondSwarm) swarm = frond_swarm_new (FROND_SWARM, frond_rng_start (1, 0));
  FrondPoints *from = &swarm->now, *to = &swarm->spare;
  for (Point *first = points; first < points + count; first += FROND_SWARM)
  {
    swarm->count = (int) MIN (points + count - first, FROND_SWARM);
    for (int i = 0; i < swarm->count; i++)
    {
      for (int k = 0; k < 3; k++)
        from->place[k][i] = first[i].place[k];
      from->color[0][i] = first[i].index;
      from->color[1][i] = -1;
    }
    frond_cpu_kernels_or_best ()->flame_bend (flame->maps, swarm);
    for (int i = 0; i < swarm->count; i++)
    {
      first[i] = (Point) { { 0 }, to->color[0][i], to->color[1][i], to->hidden[i] };
      for (int k = 0; k < 3; k++)
        first[i].place[k] = to->shown[i] > 0 ? to->place[k][i] : NAN;
    }
  }
}

static gboolean
take_first (FrondGlContext *context, gpointer data)
{
  *(FrondGlContext **) data = context;
  return TRUE;
}

static void
upload_tables (const FrondFlame *flame, GLuint program)
{
  const FrondFlameTables tables = frond_flame_tables (flame);
  GLuint texture = 0;
  glGenTextures (1, &texture);
  glBindTexture (GL_TEXTURE_2D, texture);
  glTexParameteri (GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
  glTexImage2D (GL_TEXTURE_2D, 0, GL_RGBA32F, FROND_TABLE_WIDTH,
                (GLsizei) (tables.texels->len / FROND_TABLE_WIDTH), 0, GL_RGBA, GL_FLOAT,
                tables.texels->data);
  g_array_unref (tables.texels);
  glUseProgram (program);
  frond_gl_set_int (program, "tables", 0);
  frond_gl_set_int (program, "is_3d", TRUE);
  frond_gl_set_int (program, "is_indexed", TRUE);
}

static void
draw_points (Point *points, guint count)
{
  GLuint array = 0, buffers[2], framebuffer = 0, target = 0;
  /* Nothing is drawn, but a draw needs a complete target. */
  glGenRenderbuffers (1, &target);
  glBindRenderbuffer (GL_RENDERBUFFER, target);
  glRenderbufferStorage (GL_RENDERBUFFER, GL_RGBA8, 1, 1);
  glGenFramebuffers (1, &framebuffer);
  glBindFramebuffer (GL_FRAMEBUFFER, framebuffer);
  glFramebufferRenderbuffer (GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_RENDERBUFFER, target);
  glEnable (GL_RASTERIZER_DISCARD);

  const GLsizeiptr size = (GLsizeiptr) (count * sizeof *points);
  glGenVertexArrays (1, &array);
  glBindVertexArray (array);
  glGenBuffers (2, buffers);
  glBindBuffer (GL_ARRAY_BUFFER, buffers[0]);
  glBufferData (GL_ARRAY_BUFFER, size, points, GL_STATIC_DRAW);
  glEnableVertexAttribArray (0);
  glVertexAttribPointer (0, 4, GL_FLOAT, GL_FALSE, sizeof *points, NULL);
  glBindBufferBase (GL_TRANSFORM_FEEDBACK_BUFFER, 0, buffers[1]);
  glBufferData (GL_TRANSFORM_FEEDBACK_BUFFER, size, NULL, GL_STREAM_READ);
  glBeginTransformFeedback (GL_POINTS);
  glDrawArrays (GL_POINTS, 0, (GLsizei) count);
  glEndTransformFeedback ();
  glGetBufferSubData (GL_TRANSFORM_FEEDBACK_BUFFER, 0, size, points);
  g_assert_cmphex (glGetError (), ==, GL_NO_ERROR);
}

static gboolean
run_on_gpu (const FrondFlame *flame, Point *points, guint count, GError **error)
{
  FrondGlContext *context = NULL;
  frond_gl_context_search (take_first, &context, error);
  if (!context || !frond_gl_context_enter (context, error))
    return FALSE;
  g_autofree char *start = frond_flame_shader_source (flame);
  g_autofree char *source = g_strconcat (start, probe_shader, NULL);
  const GLuint program =
      frond_gl_program_new (source, "#version 330 core\nvoid main () {}",
                            (const char *const[]) { "place", "rest", NULL }, error);
  if (program)
  {
    upload_tables (flame, program);
    draw_points (points, count);
  }
  frond_gl_context_leave (context);
  frond_gl_context_free (context);
  return program != 0;
}

static FrondFlame *
read_flame (const char *path, GError **error)
{
  g_autofree char *text = NULL;
  if (!g_file_get_contents (path, &text, NULL, error))
    return NULL;
  g_autoptr (GPtrArray) entries = frond_flame_read (text, path, error);
  g_autoptr (GPtrArray) warnings = g_ptr_array_new_with_free_func (g_free);
  g_autoptr (FrondScene) scene =
      entries ? frond_entries_pick (entries, NULL, warnings, error) : NULL;
  /* Where a difference is known, the figures are of the cases in which it does not show. */
  if (warnings->len > 0 && strstr (warnings->pdata[0], "but not the same"))
    g_ptr_array_remove_index (warnings, 0);
  if (scene && warnings->len > 0)
    frond_fail (error, FROND_ERROR_UNSUPPORTED, "%s", (char *) warnings->pdata[0]);
  if (!scene || warnings->len > 0)
    return NULL;
  g_autoptr (FrondSystem) system = frond_system_new (scene, FALSE);
  return frond_flame_new (system, FROND_CHANNEL_PLAIN, NULL);
}

static void
write_point (const Point *point)
{
  float record[8] = { point->place[0], point->place[1], point->place[2], point->index };
  for (int c = 0; c < 3; c++)
    record[4 + c] =
        point->paint > -2 ? -1 : (float) ((int) (-2 - point->paint) >> (16 - 8 * c) & 255) / 255;
  record[7] = point->hidden != 0;
  fwrite (record, sizeof record, 1, stdout);
}

static gboolean
probe (const char *path, gboolean on_gpu, GError **error)
{
  g_autoptr (FrondFlame) flame = read_flame (path, error);
  if (!flame)
    return FALSE;
  g_autoptr (GArray) all = g_array_new (FALSE, FALSE, sizeof (Point));
  for (Point point = { { 0 } }; fread (&point, 4 * sizeof (float), 1, stdin) == 1;)
    g_array_append_val (all, point);
  Point *points = (Point *) all->data;
  if (!on_gpu)
    run_on_cpu (flame, points, all->len);
  else if (!run_on_gpu (flame, points, all->len, error))
    return FALSE;
  for (guint i = 0; i < all->len; i++)
    write_point (&points[i]);
  return TRUE;
}

int
main (int argc, char **argv)
{
  g_autoptr (GError) error = NULL;
  if (argc < 2)
    return 2;
  if (g_str_equal (argv[1], "--list"))
    list_variations ();
  else if (!probe (argv[argc - 1], g_str_equal (argv[1], "--gpu"), &error))
    g_printerr ("%s\n", error->message);
  return error != NULL;
}
