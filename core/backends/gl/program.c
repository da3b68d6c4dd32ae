#include "backends/gl/program.h"

#include "backends/gl/errors.h"
#include "frond-resources.h"
#include "scene/variations.h"

void
frond_gl_source_append (GString *text, const char *name)
{
  g_autofree char *path = g_strconcat ("/org/frond/shaders/", name, NULL);
  g_autoptr (GBytes) bytes = g_resource_lookup_data (frond_get_resource (), path, 0, NULL);
  g_string_append_len (text, g_bytes_get_data (bytes, NULL), (gssize) g_bytes_get_size (bytes));
}

char *
frond_gl_source_new (const char *const *names)
{
  GString *text = g_string_new (NULL);
  frond_gl_source_append (text, "prelude.glsl");
  for (const char *const *name = names; *name; name++)
    frond_gl_source_append (text, *name);
  return g_string_free (text, FALSE);
}

void
frond_gl_source_append_language (GString *text)
{
  frond_gl_source_append (text, "language.glsl");
  frond_gl_source_append (text, "variations/classic-macros.glsl");
  for (const FrondFunction *function = frond_classic_functions; function->name; function++)
    g_string_append_printf (text, "%s %s %s { %s }\n", function->type, function->name,
                            function->parameters, function->body);
}

static gboolean
fail_with_log (const char *log, GError **error)
{
  /* A shader that is merely refused leaves no OpenGL error. */
  if (!frond_gl_check (error))
    return FALSE;
  g_autofree char *shown = frond_printable (log);
  g_set_error (error, FROND_GPU_ERROR, FROND_GPU_ERROR_SHADER,
               _ ("the OpenGL driver refuses a shader: %s"), shown);
  return FALSE;
}

static void
attach (GLuint program, GLenum stage, const char *source)
{
  GLuint shader = glCreateShader (stage);
  glShaderSource (shader, 1, &source, NULL);
  glCompileShader (shader);
  glAttachShader (program, shader);
  glDeleteShader (shader);
}

GLuint
frond_gl_program_start (const FrondGlSources *sources)
{
  GLuint program = glCreateProgram ();
  attach (program, GL_VERTEX_SHADER, sources->vertex);
  if (sources->geometry)
    attach (program, GL_GEOMETRY_SHADER, sources->geometry);
  attach (program, GL_FRAGMENT_SHADER, sources->fragment);
  if (sources->captured)
    glTransformFeedbackVaryings (program, (GLsizei) g_strv_length ((GStrv) sources->captured),
                                 sources->captured, GL_INTERLEAVED_ATTRIBS);
  glLinkProgram (program);
  return program;
}

/* The log of a shader that was refused says more than that of the program. */
static void
get_log (GLuint program, char *log, GLsizei size)
{
  GLuint shaders[3];
  GLsizei n_shaders = 0;
  glGetProgramInfoLog (program, size, NULL, log);
  glGetAttachedShaders (program, G_N_ELEMENTS (shaders), &n_shaders, shaders);
  for (int i = 0; i < n_shaders; i++)
  {
    GLint compiled = GL_FALSE;
    glGetShaderiv (shaders[i], GL_COMPILE_STATUS, &compiled);
    if (!compiled)
      glGetShaderInfoLog (shaders[i], size, NULL, log);
  }
}

gboolean
frond_gl_program_finish (GLuint program, GError **error)
{
  GLint linked = GL_FALSE;
  glGetProgramiv (program, GL_LINK_STATUS, &linked);
  if (linked)
    return TRUE;
  char log[512] = "";
  get_log (program, log, sizeof log);
  glDeleteProgram (program);
  return fail_with_log (log, error);
}

GLuint
frond_gl_program_new (const char *vertex, const char *fragment, const char *const *captured,
                      GError **error)
{
  GLuint program =
      frond_gl_program_start (&(FrondGlSources) { vertex, fragment, .captured = captured });
  return frond_gl_program_finish (program, error) ? program : 0;
}

gboolean
frond_gl_check (GError **error)
{
  GLenum code = glGetError ();
  if (code == GL_NO_ERROR)
    return TRUE;
  if (code != GL_OUT_OF_MEMORY)
    return frond_fail (error, FROND_ERROR_GPU, _ ("OpenGL reports error 0x%04x"), code);
  g_set_error_literal (error, FROND_GPU_ERROR, FROND_GPU_ERROR_MEMORY,
                       _ ("the GPU is out of memory"));
  return FALSE;
}

void
frond_gl_set_int (GLuint program, const char *name, int value)
{
  glUniform1i (glGetUniformLocation (program, name), value);
}

void
frond_gl_set_float (GLuint program, const char *name, double value)
{
  glUniform1f (glGetUniformLocation (program, name), (float) value);
}

void
frond_gl_set_vec2 (GLuint program, const char *name, double x, double y)
{
  glUniform2f (glGetUniformLocation (program, name), (float) x, (float) y);
}

void
frond_gl_set_affine (GLuint program, const char *name, FrondAffine m)
{
  const float columns[] = { (float) m.a, (float) m.c, (float) m.b,
                            (float) m.d, (float) m.e, (float) m.f };
  glUniformMatrix3x2fv (glGetUniformLocation (program, name), 1, GL_FALSE, columns);
}
