#include "backends/gl/warp-shader.h"

#include "backends/gl/program.h"
#include "scene/inverses.h"

/* One program has every inverse, since a pixel takes all of a scene's maps in turn. */
static char *
make_tracer (void)
{
  g_autofree char *start = frond_gl_source_new ((const char *const[]) { NULL });
  GString *text = g_string_new (start);
  frond_gl_source_append_language (text);
  g_string_append (text, "vec3\ninvert (int inverse_, float k, int parameters_, vec2 point_)\n{\n"
                         "  real x = point_.x, y = point_.y, dx = 0.0, dy = 0.0, area = 1.0;\n");
  for (int n = 0; n < frond_n_inverses; n++)
  {
    const FrondInverse *inverse = &frond_inverses[n];
    g_string_append_printf (text, "  %sif (inverse_ == %d)\n  {\n", n > 0 ? "else " : "", n);
    for (int i = 0; inverse->parameters[i]; i++)
      g_string_append_printf (text, "    real p_%s = table (parameters_ + %d)[%d];\n",
                              inverse->parameters[i], i / 4, i % 4);
    g_string_append_printf (text, "    MEASURES\n    %s\n  }\n", inverse->formula);
  }
  g_string_append (text, "  return vec3 (dx, dy, area);\n}\n");
  frond_gl_source_append (text, "trace.frag");
  return g_string_free (text, FALSE);
}

char *
frond_warp_shader_source (int which)
{
  if (which == FROND_WARP_TRACE)
    return make_tracer ();
  if (which == FROND_WARP_SETTLE)
    return frond_gl_source_new ((const char *const[]) { "settle.frag", NULL });
  if (which == FROND_WARP_MESH)
    return frond_gl_source_new ((const char *const[]) { "gather.glsl", "mesh.frag", NULL });

  const FrondInverse *inverse = &frond_inverses[which - FROND_WARP_INVERSES];
  g_autofree char *start = frond_gl_source_new ((const char *const[]) { "gather.glsl", NULL });
  GString *text = g_string_new (start);
  frond_gl_source_append_language (text);
  g_string_append_printf (text,
                          "uniform float k, parameters[%d];\n\nvec3\ninvert (vec2 point_)\n{\n",
                          FROND_MAX_CLASSIC_PARAMETERS);
  for (int i = 0; inverse->parameters[i]; i++)
    g_string_append_printf (text, "  real p_%s = parameters[%d];\n", inverse->parameters[i], i);
  g_string_append_printf (
      text,
      "  real x = point_.x, y = point_.y, dx = 0.0, dy = 0.0, area = 1.0;\n  MEASURES\n  %s\n"
      "  return vec3 (dx, dy, area);\n}\n",
      inverse->formula);
  frond_gl_source_append (text, "warp.frag");
  return g_string_free (text, FALSE);
}
