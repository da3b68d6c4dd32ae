/* Preloaded, this replaces some of libepoxy's function pointers, to count calls and make faults.
 *
 * GL_FAULT names the fault, and GL_FAULT_AT the draw with which it begins, from 1. The counts are
 * written to the file GL_COUNTS as JSON. */
#include <epoxy/egl.h>
#include <epoxy/gl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* Not by libepoxy, which would overwrite the replaced pointer when it looked the function up. */
#define REAL(name) ((__typeof__ (epoxy_##name)) eglGetProcAddress (#name))

static const char *fault;
static long first_faulty_draw, draws, contexts, first_drawing_context, links;
static bool reset_told;

static bool
is_due (const char *name)
{
  return fault && strcmp (fault, name) == 0 && draws >= first_faulty_draw;
}

/* Counts a draw, and returns whether it is to be made. */
static bool
begin_draw (void)
{
  /* Listing the devices makes contexts that never draw. */
  if (draws++ == 0)
    first_drawing_context = contexts;
  if (is_due ("no-blending"))
    glDisable (GL_BLEND);
  if (is_due ("no-textures"))
    glBindTexture (GL_TEXTURE_2D, 0);
  if (is_due ("bad-first-device"))
    return contexts > first_drawing_context;
  /* After this reset the driver draws again, so only its status tells. */
  return !is_due ("no-drawing") && !(is_due ("reset") && draws == first_faulty_draw);
}

static void
draw_arrays (GLenum mode, GLint first, GLsizei count)
{
  if (begin_draw () && !(mode == GL_POINTS && is_due ("no-points")))
    REAL (glDrawArrays) (mode, first, count);
}

static void
draw_instances (GLenum mode, GLint first, GLsizei count, GLsizei instances)
{
  if (begin_draw ())
    REAL (glDrawArraysInstanced) (mode, first, count, instances);
}

static void
draw_elements (GLenum mode, GLsizei count, GLenum type, const void *indices)
{
  if (begin_draw ())
    REAL (glDrawElements) (mode, count, type, indices);
}

static void
bind_buffer_base (GLenum target, GLuint index, GLuint buffer)
{
  if (buffer && is_due ("no-transform-feedback"))
  {
    glGenBuffers (1, &buffer);
    glBindBuffer (target, buffer);
    glBufferData (target, 1 << 20, NULL, GL_DYNAMIC_COPY);
  }
  REAL (glBindBufferBase) (target, index, buffer);
}

static void
tex_image (GLenum target, GLint level, GLint storage, GLsizei width, GLsizei height, GLint border,
           GLenum format, GLenum type, const void *pixels)
{
  storage = is_due ("half-floats") ? GL_RGBA16F : storage;
  REAL (glTexImage2D) (target, level, storage, width, height, border, format, type, pixels);
}

static GLenum
wait_sync (GLsync fence, GLbitfield flags, GLuint64 timeout)
{
  if (is_due ("failed-wait"))
    return GL_WAIT_FAILED;
  if (is_due ("endless-wait"))
    return GL_TIMEOUT_EXPIRED;
  return REAL (glClientWaitSync) (fence, flags, timeout);
}

static GLenum
tell_reset (bool has_function)
{
  /* As libepoxy would. */
  if (!has_function)
    abort ();
  if (reset_told || !is_due ("reset"))
    return GL_NO_ERROR;
  reset_told = true;
  return GL_UNKNOWN_CONTEXT_RESET;
}

static GLenum
get_reset_status (void)
{
  return tell_reset (epoxy_gl_version () >= 45 || epoxy_has_gl_extension ("GL_KHR_robustness"));
}

static GLenum
get_reset_status_arb (void)
{
  return tell_reset (epoxy_has_gl_extension ("GL_ARB_robustness"));
}

static void
link_program (GLuint program)
{
  links++;
  REAL (glLinkProgram) (program);
}

static EGLContext
create_context (EGLDisplay display, EGLConfig config, EGLContext shared, const EGLint *attributes)
{
  EGLContext context = REAL (eglCreateContext) (display, config, shared, attributes);
  contexts += context != EGL_NO_CONTEXT;
  return context;
}

/* Lets the software device pass for hardware, which is tried first. */
static const char *
query_device (EGLDeviceEXT device, EGLint name)
{
  return is_due ("bad-first-device") ? "" : REAL (eglQueryDeviceStringEXT) (device, name);
}

__attribute__ ((constructor)) static void
install (void)
{
  const char *at = getenv ("GL_FAULT_AT");
  fault = getenv ("GL_FAULT");
  first_faulty_draw = at ? strtol (at, NULL, 10) : 0;
  epoxy_glDrawArrays = draw_arrays;
  epoxy_glDrawArraysInstanced = draw_instances;
  epoxy_glDrawElements = draw_elements;
  epoxy_glBindBufferBase = bind_buffer_base;
  epoxy_glTexImage2D = tex_image;
  epoxy_glClientWaitSync = wait_sync;
  epoxy_glLinkProgram = link_program;
  epoxy_eglCreateContext = create_context;
  epoxy_eglQueryDeviceStringEXT = query_device;
  /* Otherwise the driver's own answer is wanted. */
  if (fault)
  {
    epoxy_glGetGraphicsResetStatus = get_reset_status;
    epoxy_glGetGraphicsResetStatusARB = get_reset_status_arb;
  }
}

__attribute__ ((destructor)) static void
write_counts (void)
{
  const char *path = getenv ("GL_COUNTS");
  FILE *file = path ? fopen (path, "w") : NULL;
  if (!file)
    return;
  fprintf (file, "{\"contexts\": %ld, \"links\": %ld, \"draws\": %ld}\n", contexts, links, draws);
  fclose (file);
}
