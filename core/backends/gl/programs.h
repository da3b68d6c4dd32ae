/* A context's programs. Each is compiled when it is first needed, and one that the driver has
 * refused fails again at no cost. The context must be current, except to make and free this. */
#pragma once

#include "backends/gl/program.h"
#include "backends/gl/warp-shader.h"
#include "base/task.h"
#include "compile/flame.h"

typedef enum
{
  FROND_PROGRAM_MASS,
  FROND_PROGRAM_SMOOTH,
  FROND_PROGRAM_SHAPE,
  FROND_PROGRAM_FILL,
  FROND_PROGRAM_ESCAPE,
  FROND_PROGRAM_DRAIN,
  FROND_PROGRAM_SPREAD,
  FROND_PROGRAM_DEVELOP,
  FROND_PROGRAM_WARPS, /* plus one of warp-shader.h's numbers */
} FrondProgramId;

typedef struct FrondPrograms FrondPrograms;

FrondPrograms *frond_programs_new (void);
void frond_programs_free (FrondPrograms *programs);

/* Puts the program in use and returns it, or 0 if the task has failed. */
GLuint frond_programs_use (FrondPrograms *programs, int id, FrondTask *task);

/* The same for the chaos game with the variations of @flame. Only the last few of these are kept,
 * so the result is good until the next call. */
GLuint frond_programs_use_flame (FrondPrograms *programs, const FrondFlame *flame, FrondTask *task);

/* Returns FALSE while the driver compiles that program in the background, which this sets going. */
gboolean frond_programs_prepare_flame (FrondPrograms *programs, const FrondFlame *flame);
