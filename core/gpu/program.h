/* GLSL programs from the sources in shaders/, and OpenGL's errors as GErrors. */
#pragma once

#include <epoxy/gl.h>

#include "base/error.h"

/* Each list of file names ends with NULL, and is joined after prelude.glsl.
 * Returns 0 on failure. */
GLuint frond_gl_program_new (const char *const *vertex, const char *const *fragment,
                             GError **error);

/* Fails if OpenGL has recorded an error since the last check. */
gboolean frond_gl_check (GError **error);
