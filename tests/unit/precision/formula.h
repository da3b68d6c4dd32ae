/* One formula of shaders/variations, evaluated in doubles and by each back end. */
#pragma once

#include "kernels/kernels.h"
#include "scene/inverses.h"

/* The most random numbers that a formula may draw. */
#define N_DRAWS 8

/* The numbers that a formula reads. */
typedef enum
{
  INPUT_X,
  INPUT_Y,
  INPUT_Z,
  INPUT_ANGLE, /* a factor on phi and theta, which is 1 for their true values */
  INPUT_PI,
  INPUT_B, /* the map's coefficients */
  INPUT_D,
  INPUT_E,
  INPUT_F,
  INPUT_WEIGHT,
  INPUT_PARAMETERS,
  INPUT_DRAWS = INPUT_PARAMETERS + FROND_MAX_CLASSIC_PARAMETERS,
  N_INPUTS = INPUT_DRAWS + N_DRAWS,
} Input;

typedef struct
{
  int kind;    /* of the variation */
  int inverse; /* the index of its inverse, or -1 for the variation itself */
  int branch;  /* of the inverse */
  guint32 rng_state[4];
  double inputs[N_INPUTS];
} Formula;

/* x, y and z; or x, y and the area for the result of an inverse. */
typedef struct
{
  double x, y, z;
} Triple;

/* Evaluates @formula at the point in its inputs, with the C library's functions. */
Triple evaluate_in_doubles (const Formula *formula);

/* Chooses the random state, and puts the numbers that it will give among the inputs. */
void formula_seed (Formula *formula, guint64 seed);

void evaluate_on_cpu (const Formula *formula, const FrondKernels *kernels, const Triple *points,
                      Triple *results, guint count);

/* Needs a current OpenGL context. */
void evaluate_on_gpu (const Formula *formula, const Triple *points, Triple *results, guint count);
