/* Preloaded, this replaces some of libepoxy's function pointers, to count the work that a GPU is
 * given. The counts are written to the file GL_WORK as JSON.
 *
 * With GL_WORK_POINTS=N the shaders count their own texel fetches, which needs OpenGL 4.2, and the
 * program is ended once the chaos game has plotted N points. */
#include <epoxy/egl.h>
#include <epoxy/gl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

/* Not by libepoxy, which would overwrite the replaced pointer when it looked the function up. */
#define REAL(name) ((__typeof__ (epoxy_##name)) eglGetProcAddress (#name))

#define MAX_NAMES 4096

static const char counting_start[] =
    "#version 420 core\n"
    "layout (binding = 0) uniform atomic_uint n_fetches;\n"
    "#define COUNTED(fetch) (atomicCounterIncrement (n_fetches), fetch)\n"
    "#define texelFetch(s, p, l) COUNTED (texelFetch (s, p, l))\n"
    "#define textureLod(s, p, l) COUNTED (textureLod (s, p, l))\n"
    "#define texture(s, p) COUNTED (texture (s, p))\n";

static long long draws, reads, texels_read, points, fetches, fences, meshes_drawn, meshes_uploaded;
static long long unflushed_pixels, most_unflushed_pixels, point_limit;
/* Shaders and programs share their names. */
static bool is_chaos_game[MAX_NAMES];
static GLuint program_in_use, counter;

static void
write_counts (void)
{
  const char *path = getenv ("GL_WORK");
  FILE *file = path ? fopen (path, "w") : NULL;
  if (!file)
    return;
  fprintf (file,
           "{\"draws\": %lld, \"reads\": %lld, \"texels read\": %lld, \"points\": %lld, "
           "\"fetches\": %lld, \"fences\": %lld, \"meshes drawn\": %lld, "
           "\"meshes uploaded\": %lld, \"most pixels submitted\": %lld}\n",
           draws, reads, texels_read, points, fetches, fences, meshes_drawn, meshes_uploaded,
           most_unflushed_pixels);
  fclose (file);
}

static void
shader_source (GLuint shader, GLsizei count, const char *const *texts, const GLint *lengths)
{
  const bool is_chaos = strstr (texts[0], "\nvary (") != NULL;
  is_chaos_game[shader % MAX_NAMES] = is_chaos;
  const char *counting[] = { counting_start, strchr (texts[0], '\n') };
  if (point_limit > 0 && !is_chaos)
    REAL (glShaderSource) (shader, 2, counting, NULL);
  else
    REAL (glShaderSource) (shader, count, texts, lengths);
}

static GLuint
create_program (void)
{
  const GLuint program = REAL (glCreateProgram) ();
  is_chaos_game[program % MAX_NAMES] = false;
  return program;
}

static void
attach_shader (GLuint program, GLuint shader)
{
  is_chaos_game[program % MAX_NAMES] |= is_chaos_game[shader % MAX_NAMES];
  REAL (glAttachShader) (program, shader);
}

static void
use_program (GLuint program)
{
  program_in_use = program;
  REAL (glUseProgram) (program);
}

/* Returns the fetches since the last call. */
static GLuint
take_fetches (void)
{
  GLuint count = 0;
  glMemoryBarrier (GL_BUFFER_UPDATE_BARRIER_BIT);
  if (counter)
    glGetBufferSubData (GL_ATOMIC_COUNTER_BUFFER, 0, sizeof count, &count);
  else
    glGenBuffers (1, &counter);
  glBindBufferBase (GL_ATOMIC_COUNTER_BUFFER, 0, counter);
  glBufferData (GL_ATOMIC_COUNTER_BUFFER, sizeof count, &(GLuint) { 0 }, GL_DYNAMIC_READ);
  return count;
}

/* What other programs fetch between two plotted points is the cost of draining. */
static void
count_points (GLsizei count)
{
  if (point_limit > 0)
  {
    const GLuint fetched = take_fetches ();
    fetches += points > 0 ? fetched : 0;
  }
  points += count;
  if (point_limit > 0 && points >= point_limit)
  {
    write_counts ();
    _exit (0);
  }
}

static void
count_draw (void)
{
  draws++;
  if (point_limit > 0 && !counter)
    take_fetches ();
}

static void
draw_arrays (GLenum mode, GLint first, GLsizei count)
{
  count_draw ();
  if (is_chaos_game[program_in_use % MAX_NAMES] && !glIsEnabled (GL_RASTERIZER_DISCARD))
    count_points (count);
  if (mode == GL_TRIANGLES)
  {
    GLint viewport[4];
    glGetIntegerv (GL_VIEWPORT, viewport);
    unflushed_pixels += (long long) viewport[2] * viewport[3];
  }
  REAL (glDrawArrays) (mode, first, count);
}

static void
draw_instances (GLenum mode, GLint first, GLsizei count, GLsizei instances)
{
  count_draw ();
  REAL (glDrawArraysInstanced) (mode, first, count, instances);
}

static void
draw_elements (GLenum mode, GLsizei count, GLenum type, const void *indices)
{
  count_draw ();
  meshes_drawn++;
  REAL (glDrawElements) (mode, count, type, indices);
}

static void
buffer_data (GLenum target, GLsizeiptr size, const void *data, GLenum usage)
{
  meshes_uploaded += target == GL_ELEMENT_ARRAY_BUFFER;
  REAL (glBufferData) (target, size, data, usage);
}

static void
read_pixels (GLint x, GLint y, GLsizei width, GLsizei height, GLenum format, GLenum type,
             void *pixels)
{
  reads++;
  texels_read += (long long) width * height;
  REAL (glReadPixels) (x, y, width, height, format, type, pixels);
}

static void
get_tex_image (GLenum target, GLint level, GLenum format, GLenum type, void *pixels)
{
  GLint width = 0, height = 0;
  glGetTexLevelParameteriv (target, level, GL_TEXTURE_WIDTH, &width);
  glGetTexLevelParameteriv (target, level, GL_TEXTURE_HEIGHT, &height);
  reads++;
  texels_read += (long long) width * height;
  REAL (glGetTexImage) (target, level, format, type, pixels);
}

static GLsync
fence_sync (GLenum condition, GLbitfield flags)
{
  fences++;
  if (unflushed_pixels > most_unflushed_pixels)
    most_unflushed_pixels = unflushed_pixels;
  unflushed_pixels = 0;
  return REAL (glFenceSync) (condition, flags);
}

__attribute__ ((constructor)) static void
install (void)
{
  const char *limit = getenv ("GL_WORK_POINTS");
  point_limit = limit ? strtoll (limit, NULL, 10) : 0;
  epoxy_glShaderSource = shader_source;
  epoxy_glCreateProgram = create_program;
  epoxy_glAttachShader = attach_shader;
  epoxy_glUseProgram = use_program;
  epoxy_glDrawArrays = draw_arrays;
  epoxy_glDrawArraysInstanced = draw_instances;
  epoxy_glDrawElements = draw_elements;
  epoxy_glBufferData = buffer_data;
  epoxy_glReadPixels = read_pixels;
  epoxy_glGetTexImage = get_tex_image;
  epoxy_glFenceSync = fence_sync;
  atexit (write_counts);
}
