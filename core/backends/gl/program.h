/* GLSL programs from the sources in shaders/, and OpenGL's errors as GErrors. */
#pragma once

#include <epoxy/gl.h>

#include "base/error.h"
#include "base/geometry.h"

/* Joins the files @names, a list that ends with NULL, after prelude.glsl. */
char *frond_gl_source_new (const char *const *names);
void frond_gl_source_append (GString *text, const char *name);

/* Appends all that the classic variations and their inverses are written with. */
void frond_gl_source_append_language (GString *text);

typedef struct
{
  const char *vertex, *fragment;
  const char *geometry;        /* may be NULL */
  const char *const *captured; /* if not NULL, lists the outputs for transform feedback */
} FrondGlSources;

/* Hands @sources to the driver, and asks nothing that would make it wait for its compiler. */
GLuint frond_gl_program_start (const FrondGlSources *sources);
/* Waits for the compiler. On failure it deletes @program. */
gboolean frond_gl_program_finish (GLuint program, GError **error);
/* Both at once. Returns 0 on failure. */
GLuint frond_gl_program_new (const char *vertex, const char *fragment, const char *const *captured,
                             GError **error);

/* Fails if OpenGL has recorded an error since the last check. */
gboolean frond_gl_check (GError **error);

/* These set a uniform of @program, which must be in use. An affine map is a mat3x2. */
void frond_gl_set_int (GLuint program, const char *name, int value);
void frond_gl_set_float (GLuint program, const char *name, double value);
void frond_gl_set_vec2 (GLuint program, const char *name, double x, double y);
void frond_gl_set_affine (GLuint program, const char *name, FrondAffine m);
