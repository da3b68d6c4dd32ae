/* Runs a FrondProgram. Each instruction works on a whole block of points, so finding out what it is
 * costs little beside doing it. */
#include "kernels/level.h"

#include <string.h>

/* Below this, an exponential that a float cannot hold is merely large, as it is in doubles. */
#define DOUBLE_OVERFLOW 709.0F

#define VECTORS (FROND_BLOCK / LANES)

typedef struct
{
  _Alignas (64) Reals registers[FROND_MAX_REGISTERS][VECTORS];
  const FrondProgram *program;
  VectorRng rng_state;
} Block;

ALWAYS_INLINE Reals *
find (Block *block, guint place)
{
  return place < FROND_MAX_REGISTERS
             ? block->registers[place]
             : (Reals *) block->program->constants[place - FROND_MAX_REGISTERS];
}

/* Unlike v_log, these end as the true functions do. */
ALWAYS_INLINE Reals
end_log (Reals x, Reals logarithm)
{
  return v_pick (x > 0, logarithm, v_pick (x == 0, SPLAT (-INFINITY), SPLAT (NAN)));
}

ALWAYS_INLINE Reals
look_up (const FrondProgram *program, Reals index)
{
  const Ints whole = __builtin_convertvector (index, Ints);
  Reals values;
  for (int lane = 0; lane < LANES; lane++)
    values[lane] = program->table[MIN ((guint) whole[lane], program->table_size - 1)];
  return values;
}

#define A (first[i])
#define B (second[i])
#define CASE(code, expression)                                                                     \
  case FROND_OP_##code:                                                                            \
    for (int i = 0; i < count; i++)                                                                \
      result[i] = (Reals) (expression);                                                            \
    break;

ALWAYS_INLINE void
compute (Block *block, const FrondInstruction *instruction, int count)
{
  Reals *result = block->registers[instruction->result];
  const Reals *first = find (block, instruction->operands[0]);
  const Reals *second = find (block, instruction->operands[1]);
  switch (instruction->code)
  {
    CASE (RANDOM, v_random (&block->rng_state))
    CASE (LOOKUP, look_up (block->program, A))
    CASE (VARIABLE, A)
    CASE (SELECT, v_pick ((Ints) A, B, find (block, instruction->operands[2])[i]))
    CASE (ADD, A + B)
    CASE (SUBTRACT, A - B)
    CASE (MULTIPLY, A * B)
    CASE (DIVIDE, A / B)
    CASE (NEGATE, -A)
    CASE (ABS, v_abs (A))
    CASE (MIN, v_min (A, B))
    CASE (MAX, v_max (A, B))
    CASE (SQRT, v_sqrt (A))
    CASE (FLOOR, v_floor (A))
    CASE (SIN, v_wave (A, 0))
    CASE (COS, v_wave (A, 0.5F))
    CASE (EXP, v_pick (A > DOUBLE_OVERFLOW, SPLAT (INFINITY), v_exp (A)))
    CASE (LOG, end_log (A, v_log (A)))
    CASE (LOG1P, end_log (1 + A, v_log1p (A)))
    CASE (SINH, v_sinh (A))
    CASE (ATAN2, v_atan2 (A, B))
    CASE (TO_REAL, __builtin_convertvector ((Ints) A, Reals))
    CASE (LESS, A < B)
    CASE (AT_MOST, A <= B)
    CASE (EQUAL, A == B)
    CASE (NOT, ~(Ints) A)
    CASE (BITS_EQUAL, (Ints) A == (Ints) B)
    CASE (TO_BITS, __builtin_convertvector (A, Ints))
    CASE (BITS_ADD, (Uints) A + (Uints) B)
    CASE (BITS_SUBTRACT, (Uints) A - (Uints) B)
    CASE (BITS_MULTIPLY, (Uints) A * (Uints) B)
    CASE (BITS_XOR, (Uints) A ^ (Uints) B)
    CASE (SHIFT_LEFT, (Uints) A << ((Uints) B & 31))
    CASE (SHIFT_RIGHT, (Ints) A >> ((Ints) B & 31))
    CASE (SHIFT_RIGHT_UNSIGNED, (Uints) A >> ((Uints) B & 31))
  case FROND_OP_BITS_AND:
    CASE (AND, (Uints) A & (Uints) B)
  case FROND_OP_BITS_OR:
    CASE (OR, (Uints) A | (Uints) B)
  default:
    break;
  }
}

ALWAYS_INLINE void
copy (Reals *to, const Reals *from, int count)
{
  for (int i = 0; i < count; i++)
  {
    /* The barrier keeps this from becoming a call to memmove, which is slower for so little. */
    __asm__ ("" ::: "memory");
    to[i] = from[i];
  }
}

/* Whether @mask is set for any of the first @n_points. */
ALWAYS_INLINE gboolean
is_any (const Reals *mask, int n_points)
{
  Ints lane, seen = { 0 };
  for (int i = 0; i < LANES; i++)
    lane[i] = i;
  for (int i = 0; i * LANES < n_points; i++)
    seen |= (Ints) mask[i] & (lane < n_points - i * LANES);
  return v_any (seen);
}

static void
run_block (Block *block, float *const *rows, int first, int n_points)
{
  const FrondProgram *program = block->program;
  const int count = (n_points + LANES - 1) / LANES;
  for (guint at = 0, n_passes = 0; at < program->n_instructions; at++)
  {
    const FrondInstruction *instruction = &program->instructions[at];
    const guint16 *operands = instruction->operands;
    switch (instruction->code)
    {
    case FROND_OP_INPUT:
      copy (find (block, instruction->result), (Reals *) (rows[instruction->extra] + first), count);
      break;
    case FROND_OP_OUTPUT:
      copy ((Reals *) (rows[instruction->extra] + first), find (block, operands[0]), count);
      break;
    case FROND_OP_STORE:
      copy (find (block, operands[0]), find (block, operands[1]), count);
      break;
    case FROND_OP_WHILE:
      if (!is_any (find (block, operands[0]), n_points) || ++n_passes > FROND_MAX_PASSES)
        at = instruction->extra;
      break;
    case FROND_OP_END:
      at = instruction->extra;
      break;
    default:
      compute (block, instruction, count);
    }
  }
}

void
AT_LEVEL (frond_run) (const FrondProgram *program, float *const *rows, int count,
                      guint32 *rng_state)
{
  Block block;
  block.program = program;
  memcpy (&block.rng_state, rng_state, sizeof block.rng_state);
  for (int first = 0; first < count; first += FROND_BLOCK)
    run_block (&block, rows, first, MIN (count - first, FROND_BLOCK));
  memcpy (rng_state, &block.rng_state, sizeof block.rng_state);
}
