/* What the name of a variation means in each program's files. */
#pragma once

#include "formats/flame-private.h"

typedef struct
{
  FrondTerm term;      /* with the program's defaults */
  const char *details; /* of its SPELLING, or "" */
  gsize form_length;   /* of a pre_ or post_ that the name has before what was found */
  gboolean keeps_z;    /* Apophysis or Fractorium has it pass z on */
} FrondSpelled;

/* Returns FALSE if Frond has nothing for @name. */
gboolean frond_spelled_find (FrondSpelled *spelled, FrondDialect dialect, const char *name);

/* Makes the term a classic one, which is faster and which flam3 knows, if its details name one that
 * does the same with the values that it has. */
void frond_spelled_simplify (FrondSpelled *spelled);

/* Whether Frond is known to draw the term otherwise than the program, with the values that it has.
 */
gboolean frond_spelled_differs (const FrondSpelled *spelled);

#define FROND_PARAMETER_UNKNOWN (-1)
#define FROND_PARAMETER_MISSING (-2) /* Frond lacks it, */
#define FROND_PARAMETER_IDLE (-3)    /* but the picture does not show that */

/* The index of the parameter that the program calls @name, where that has the text @value. */
int frond_spelled_find_parameter (const FrondSpelled *spelled, const char *name, const char *value);
