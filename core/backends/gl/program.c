#include "backends/gl/program.h"

#include "backends/gl/errors.h"
#include "frond-resources.h"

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

static gboolean
attach (GLuint program, GLenum stage, const char *source, GError **error)
{
  GLuint shader = glCreateShader (stage);
  GLint compiled = GL_FALSE;
  char log[512] = "";
  glShaderSource (shader, 1, &source, NULL);
  glCompileShader (shader);
  glGetShaderiv (shader, GL_COMPILE_STATUS, &compiled);
  glGetShaderInfoLog (shader, sizeof log, NULL, log);
  glAttachShader (program, shader);
  glDeleteShader (shader);
  return compiled || fail_with_log (log, error);
}

GLuint
frond_gl_program_new (const char *vertex, const char *fragment, const char *const *captured,
                      GError **error)
{
  GLuint program = glCreateProgram ();
  if (attach (program, GL_VERTEX_SHADER, vertex, error)
      && attach (program, GL_FRAGMENT_SHADER, fragment, error))
  {
    GLint linked = GL_FALSE;
    char log[512] = "";
    if (captured)
      glTransformFeedbackVaryings (program, (GLsizei) g_strv_length ((GStrv) captured), captured,
                                   GL_INTERLEAVED_ATTRIBS);
    glLinkProgram (program);
    glGetProgramiv (program, GL_LINK_STATUS, &linked);
    if (linked)
      return program;
    glGetProgramInfoLog (program, sizeof log, NULL, log);
    fail_with_log (log, error);
  }
  glDeleteProgram (program);
  return 0;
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
frond_gl_set_affine (GLuint program, const char *name, FrondAffine m)
{
  const float columns[] = { (float) m.a, (float) m.c, (float) m.b,
                            (float) m.d, (float) m.e, (float) m.f };
  glUniformMatrix3x2fv (glGetUniformLocation (program, name), 1, GL_FALSE, columns);
}
