/* A compiled formula: operations on single values, in a line, with loops as the only jumps. The
 * CPU runs each operation over a block of points, and the GPU gets each as a line of GLSL. */
#pragma once

#include "base/error.h"

#define FROND_MAX_PASSES 4096 /* of all the loops of a program, for one point */
#define FROND_MAX_REGISTERS 256
#define FROND_BLOCK 128 /* points in a register */

typedef enum
{
  FROND_TYPE_REAL,
  FROND_TYPE_BOOL,
  FROND_TYPE_BITS,
} FrondType;

typedef enum
{
  FROND_OP_LITERAL,
  FROND_OP_SETTING, /* a constant that comes from the scene, and so stays out of a shader's text */
  FROND_OP_INPUT,
  FROND_OP_OUTPUT,
  FROND_OP_RANDOM,
  FROND_OP_LOOKUP, /* in the program's table */

  FROND_OP_VARIABLE, /* a copy that the loop after it may change, */
  FROND_OP_STORE,    /* by putting the second operand in the first */
  FROND_OP_LOOP,
  FROND_OP_WHILE, /* leaves the loop once its operand is false for every point */
  FROND_OP_END,

  /* The result of each of these depends on its operands alone. */
  FROND_OP_SELECT,
  FROND_OP_ADD,
  FROND_OP_SUBTRACT,
  FROND_OP_MULTIPLY,
  FROND_OP_DIVIDE,
  FROND_OP_NEGATE,
  FROND_OP_ABS,
  FROND_OP_MIN,
  FROND_OP_MAX,
  FROND_OP_SQRT,
  FROND_OP_FLOOR,
  FROND_OP_SIN,
  FROND_OP_COS,
  FROND_OP_EXP,
  FROND_OP_LOG,
  FROND_OP_LOG1P,
  FROND_OP_SINH,
  FROND_OP_ATAN2,
  FROND_OP_TO_REAL,

  /* These give a bool, */
  FROND_OP_LESS,
  FROND_OP_AT_MOST,
  FROND_OP_EQUAL,
  FROND_OP_NOT,
  FROND_OP_AND,
  FROND_OP_OR,
  FROND_OP_BITS_EQUAL,

  /* and these give bits. */
  FROND_OP_TO_BITS,
  FROND_OP_BITS_ADD,
  FROND_OP_BITS_SUBTRACT,
  FROND_OP_BITS_MULTIPLY,
  FROND_OP_BITS_AND,
  FROND_OP_BITS_OR,
  FROND_OP_BITS_XOR,
  FROND_OP_SHIFT_LEFT,
  FROND_OP_SHIFT_RIGHT,
  FROND_OP_SHIFT_RIGHT_UNSIGNED,
  FROND_N_OPS,
} FrondOpcode;

typedef struct
{
  FrondOpcode code;
  FrondType type;
  int operands[3]; /* earlier operations, and then -1 */
  double number;   /* of a constant; or the row of an input or an output */
} FrondOp;

/* An operation for the CPU. Places from FROND_MAX_REGISTERS on are constants. */
typedef struct
{
  guint16 code, result, operands[3];
  guint16 extra; /* the row; or for WHILE and END, the instruction at the loop's other end */
} FrondInstruction;

typedef struct
{
  FrondOp *ops;
  guint n_ops;
  float *table;
  guint table_size;
  FrondInstruction *instructions;
  guint n_instructions;
  guint32 (*constants)[FROND_BLOCK]; /* the bits of each, repeated */
} FrondProgram;

/* Keeps those of @ops that an output needs. Fails if they need too many registers. */
FrondProgram *frond_program_new (const GArray *ops, const GArray *table, GError **error);
void frond_program_free (FrondProgram *program);

/* About how many instructions a point takes. How often a loop runs is a guess. */
double frond_program_estimate_work (const FrondProgram *program);

/* Sets of rows have one bit for each. This one more stands for random numbers. */
#define FROND_ROW_OF_CHANCE 31

guint32 frond_program_get_written (const FrondProgram *program);

/* The rows on which what is written to @rows depends. */
guint32 frond_program_get_sources (const FrondProgram *program, guint32 rows);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (FrondProgram, frond_program_free)
