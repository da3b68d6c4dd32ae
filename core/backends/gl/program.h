/* GLSL programs from the sources in shaders/, and OpenGL's errors as GErrors. */
#pragma once

#include <epoxy/gl.h>

#include "base/error.h"
#include "base/geometry.h"

/* Joins the files @names, a list that ends with NULL, after prelude.glsl. */
char *frond_gl_source_new (const char *const *names);
void frond_gl_source_append (GString *text, const char *name);

/* @captured, if not NULL, lists the outputs for transform feedback. Returns 0 on failure. */
GLuint frond_gl_program_new (const char *vertex, const char *fragment, const char *const *captured,
                             GError **error);

/* Fails if OpenGL has recorded an error since the last check. */
gboolean frond_gl_check (GError **error);

/* Sets a mat3x2 of @program, which must be in use. */
void frond_gl_set_affine (GLuint program, const char *name, FrondAffine m);
