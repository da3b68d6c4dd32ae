#include "backends/gl/programs.h"

#include "backends/gl/flame-shader.h"

#define N_FIXED (FROND_PROGRAM_WARPS + FROND_MAX_WARP_PROGRAMS)
#define MAX_FLAMES 16

/* All zero until it is started. */
typedef struct
{
  GLuint name;
  gboolean is_finished;
  GError *refusal;
} Program;

typedef struct
{
  char *source;
  Program program;
} FlameProgram;

struct FrondPrograms
{
  Program fixed[N_FIXED];
  GQueue flames; /* FlameProgram, the one used last first */
};

/* The files that each stage is joined from. */
static const struct
{
  const char *vertex[3], *fragment[4], *geometry[2];
} files[FROND_PROGRAM_WARPS] = {
  [FROND_PROGRAM_MASS] = { { "copy.vert" }, { "copy.glsl", "mass.frag" } },
  [FROND_PROGRAM_SMOOTH] = { { "copy.vert" }, { "copy.glsl", "smooth.frag" } },
  [FROND_PROGRAM_SHAPE] = { { "copy.vert" }, { "copy.glsl", "shape.glsl", "shape.frag" } },
  [FROND_PROGRAM_FILL] = { { "copy.vert" }, { "copy.glsl", "fill.frag" } },
  [FROND_PROGRAM_ESCAPE] = { { "whole.vert" }, { "escape.frag" } },
  [FROND_PROGRAM_DRAIN] = { { "drain.vert" }, { "flame.frag" } },
  [FROND_PROGRAM_SPREAD] = { { "density.glsl", "spread.vert" },
                             { "spread.frag" },
                             { "spread.geom" } },
  [FROND_PROGRAM_DEVELOP] = { { "whole.vert" }, { "density.glsl", "develop.frag" } },
};

FrondPrograms *
frond_programs_new (void)
{
  return g_new0 (FrondPrograms, 1);
}

static void
free_flame (gpointer data)
{
  FlameProgram *flame = data;
  g_free (flame->source);
  g_clear_error (&flame->program.refusal);
  g_free (flame);
}

void
frond_programs_free (FrondPrograms *programs)
{
  for (int id = 0; id < N_FIXED; id++)
    g_clear_error (&programs->fixed[id].refusal);
  g_queue_clear_full (&programs->flames, free_flame);
  g_free (programs);
}

static GLuint
use (Program *program, FrondTask *task)
{
  if (!program->is_finished && !frond_gl_program_finish (program->name, &program->refusal))
    program->name = 0;
  program->is_finished = TRUE;
  if (program->refusal)
    task->error = g_error_copy (program->refusal);
  else
    glUseProgram (program->name);
  return program->name;
}

static GLuint
start_from_files (int id)
{
  g_autofree char *vertex = frond_gl_source_new (files[id].vertex);
  g_autofree char *fragment = frond_gl_source_new (files[id].fragment);
  g_autofree char *geometry = *files[id].geometry ? frond_gl_source_new (files[id].geometry) : NULL;
  return frond_gl_program_start (&(FrondGlSources) { vertex, fragment, geometry });
}

static GLuint
start_warp (int which)
{
  g_autofree char *vertex = frond_gl_source_new (
      (const char *const[]) { which == FROND_WARP_MESH ? "mesh.vert" : "whole.vert", NULL });
  g_autofree char *fragment = frond_warp_shader_source (which);
  return frond_gl_program_start (&(FrondGlSources) { vertex, fragment });
}

GLuint
frond_programs_use (FrondPrograms *programs, int id, FrondTask *task)
{
  if (!frond_task_ok (task))
    return 0;
  Program *program = &programs->fixed[id];
  if (!program->name && !program->refusal)
    program->name =
        id < FROND_PROGRAM_WARPS ? start_from_files (id) : start_warp (id - FROND_PROGRAM_WARPS);
  return use (program, task);
}

static FlameProgram *
start_flame (const char *source)
{
  static const char *const captured[] = { "place", "color", "bin", NULL };
  g_autoptr (GString) vertex = g_string_new (source);
  frond_gl_source_append (vertex, "flame.vert");
  g_autofree char *fragment = frond_gl_source_new ((const char *const[]) { "flame.frag", NULL });
  FlameProgram *flame = g_new0 (FlameProgram, 1);
  flame->source = g_strdup (source);
  flame->program.name =
      frond_gl_program_start (&(FrondGlSources) { vertex->str, fragment, .captured = captured });
  return flame;
}

static int
compare_sources (gconstpointer flame, gconstpointer source)
{
  return strcmp (((const FlameProgram *) flame)->source, source);
}

/* Finds or starts the program, and makes it the last to be dropped. */
static Program *
get_flame (FrondPrograms *programs, const FrondFlame *flame)
{
  g_autofree char *source = frond_flame_shader_source (flame);
  const GList *link = g_queue_find_custom (&programs->flames, source, compare_sources);
  FlameProgram *found = link ? link->data : start_flame (source);
  g_queue_remove (&programs->flames, found);
  g_queue_push_head (&programs->flames, found);
  if (programs->flames.length > MAX_FLAMES)
  {
    FlameProgram *oldest = g_queue_pop_tail (&programs->flames);
    glDeleteProgram (oldest->program.name);
    free_flame (oldest);
  }
  return &found->program;
}

GLuint
frond_programs_use_flame (FrondPrograms *programs, const FrondFlame *flame, FrondTask *task)
{
  return frond_task_ok (task) ? use (get_flame (programs, flame), task) : 0;
}

gboolean
frond_programs_prepare_flame (FrondPrograms *programs, const FrondFlame *flame)
{
  if (!epoxy_has_gl_extension ("GL_KHR_parallel_shader_compile")
      && !epoxy_has_gl_extension ("GL_ARB_parallel_shader_compile"))
    return TRUE;
  const Program *program = get_flame (programs, flame);
  GLint is_complete = GL_TRUE;
  /* Both extensions give this name the same number. */
  if (!program->is_finished)
    glGetProgramiv (program->name, GL_COMPLETION_STATUS_ARB, &is_complete);
  return is_complete != GL_FALSE;
}
