/* A formula as it is written, with all that it can name. docs/formulas.md has the language. */
#pragma once

#include "formula/program.h"

/* One whose name is in capitals also sees the formula's inputs and what its prologue declares, and
 * gets any arguments beyond its last as one vector with that. */
typedef struct
{
  const char *type, *name;
  const char *parameters; /* with their brackets */
  const char *body;
} FrondFunction;

typedef struct
{
  const char *name;
  const double *values;
  guint count;
} FrondTable;

/* A variable that a formula starts with. */
typedef struct
{
  const char *name;
  enum
  {
    FROND_INPUT_SETTING, /* a number of the scene */
    FROND_INPUT_LITERAL, /* one that is not expected to change */
    FROND_INPUT_ROW,     /* a value of each point, which is written back if it is changed */
  } kind;
  double number; /* or the row, from 0 to 30 */
} FrondInput;

/* Each list ends with a NULL name. */
typedef struct
{
  const char *prologue, *body, *epilogue; /* the last runs after a return too */
  const FrondInput *inputs;
  const FrondFunction *functions, *more_functions; /* the second of each may be NULL, and wins */
  const FrondTable *tables, *more_tables;
} FrondFormula;
