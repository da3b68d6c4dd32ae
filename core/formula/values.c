#include "formula/values.h"

#include <string.h>

/* How an operator makes each part of its result. */
typedef enum
{
  REALS,   /* by its code, on reals; or on bits, if an operand is and it has a code for that */
  SWAPPED, /* the same, with the operands the other way round */
  NEGATED, /* the same, and then the opposite */
  BOOLS,
  BITS,
  MINUS,
  COMPLEMENT,
  POWER,
  CHOICE,
  DOT,
  RANDOM,
} Rule;

struct FrondOperator
{
  const char *name;
  int n_operands;
  Rule rule;
  FrondOpcode code, bits_code;
};

static const FrondOperator operators[] = {
  { "+", 2, REALS, FROND_OP_ADD, FROND_OP_BITS_ADD },
  { "-", 2, REALS, FROND_OP_SUBTRACT, FROND_OP_BITS_SUBTRACT },
  { "*", 2, REALS, FROND_OP_MULTIPLY, FROND_OP_BITS_MULTIPLY },
  { "/", 2, REALS, FROND_OP_DIVIDE },
  { "<", 2, REALS, FROND_OP_LESS },
  { "<=", 2, REALS, FROND_OP_AT_MOST },
  { ">", 2, SWAPPED, FROND_OP_LESS },
  { ">=", 2, SWAPPED, FROND_OP_AT_MOST },
  { "==", 2, REALS, FROND_OP_EQUAL, FROND_OP_BITS_EQUAL },
  { "!=", 2, NEGATED, FROND_OP_EQUAL, FROND_OP_BITS_EQUAL },
  { "&&", 2, BOOLS, FROND_OP_AND },
  { "||", 2, BOOLS, FROND_OP_OR },
  { "!", 1, BOOLS, FROND_OP_NOT },
  { "&", 2, BITS, FROND_OP_BITS_AND },
  { "|", 2, BITS, FROND_OP_BITS_OR },
  { "^", 2, BITS, FROND_OP_BITS_XOR },
  { "<<", 2, BITS, FROND_OP_SHIFT_LEFT },
  { ">>", 2, BITS, FROND_OP_SHIFT_RIGHT },
  { ">>>", 2, BITS, FROND_OP_SHIFT_RIGHT_UNSIGNED },
  { "-", 1, MINUS },
  { "~", 1, COMPLEMENT },
  { "?", 3, CHOICE },
  { "abs", 1, REALS, FROND_OP_ABS },
  { "min", 2, REALS, FROND_OP_MIN },
  { "max", 2, REALS, FROND_OP_MAX },
  { "sqrt", 1, REALS, FROND_OP_SQRT },
  { "floor", 1, REALS, FROND_OP_FLOOR },
  { "sin", 1, REALS, FROND_OP_SIN },
  { "cos", 1, REALS, FROND_OP_COS },
  { "exp", 1, REALS, FROND_OP_EXP },
  { "log", 1, REALS, FROND_OP_LOG },
  { "log1p", 1, REALS, FROND_OP_LOG1P },
  { "sinh", 1, REALS, FROND_OP_SINH },
  { "atan2", 2, REALS, FROND_OP_ATAN2 },
  { "pow", 2, POWER },
  { "dot", 2, DOT, FROND_OP_MULTIPLY },
  { "random", 0, RANDOM },
};

const FrondOperator *
frond_operator_find (const char *name, int n_operands)
{
  for (gsize i = 0; i < G_N_ELEMENTS (operators); i++)
    if (operators[i].n_operands == n_operands && strcmp (operators[i].name, name) == 0)
      return &operators[i];
  return NULL;
}

static FrondScalar
apply_code (FrondBuilder *builder, FrondOpcode code, FrondType type, const FrondScalar *in,
            int count)
{
  const FrondScalar a = frond_build_convert (builder, in[0], type);
  return count == 1
             ? frond_build_unary (builder, code, a)
             : frond_build_binary (builder, code, a, frond_build_convert (builder, in[1], type));
}

static FrondScalar
choose (FrondBuilder *builder, const FrondScalar *in)
{
  const FrondType type = in[1].type == in[2].type        ? in[1].type
                         : in[1].type == FROND_TYPE_BITS ? FROND_TYPE_BITS
                         : in[2].type == FROND_TYPE_BITS ? FROND_TYPE_BITS
                                                         : FROND_TYPE_REAL;
  const FrondScalar condition = frond_build_convert (builder, in[0], FROND_TYPE_BOOL);
  return frond_build_select (builder, condition, frond_build_convert (builder, in[1], type), in[2]);
}

static FrondScalar
apply_to_parts (const FrondOperator *operation, FrondBuilder *builder, const FrondScalar *in)
{
  const int count = operation->n_operands;
  const gboolean on_bits = in[0].type == FROND_TYPE_BITS || in[1].type == FROND_TYPE_BITS;
  switch (operation->rule)
  {
  case SWAPPED:
    return apply_code (builder, operation->code, FROND_TYPE_REAL,
                       (const FrondScalar[]) { in[1], in[0] }, 2);
  case BOOLS:
    return apply_code (builder, operation->code, FROND_TYPE_BOOL, in, count);
  case BITS:
    return apply_code (builder, operation->code, FROND_TYPE_BITS, in, count);
  case MINUS:
    return on_bits ? apply_code (builder, FROND_OP_BITS_SUBTRACT, FROND_TYPE_BITS,
                                 (const FrondScalar[]) { FROND_REAL (0), in[0] }, 2)
                   : apply_code (builder, FROND_OP_NEGATE, FROND_TYPE_REAL, in, 1);
  case COMPLEMENT:
    return apply_code (builder, FROND_OP_BITS_XOR, FROND_TYPE_BITS,
                       (const FrondScalar[]) { in[0], FROND_REAL (-1) }, 2);
  case POWER:
  {
    const FrondScalar base = frond_build_convert (builder, in[0], FROND_TYPE_REAL);
    return frond_build_power (builder, base, frond_build_convert (builder, in[1], FROND_TYPE_REAL));
  }
  case CHOICE:
    return choose (builder, in);
  case RANDOM:
    return frond_build_raw (builder, FROND_OP_RANDOM, FROND_TYPE_REAL, NULL, 0, 0);
  default:
  {
    const FrondScalar result =
        on_bits && operation->bits_code
            ? apply_code (builder, operation->bits_code, FROND_TYPE_BITS, in, count)
            : apply_code (builder, operation->code, FROND_TYPE_REAL, in, count);
    return operation->rule == NEGATED ? frond_build_unary (builder, FROND_OP_NOT, result) : result;
  }
  }
}

static FrondScalar
get_part (FrondBuilder *builder, const FrondValue *value, int index, int size)
{
  if (value->size != 1 && value->size != size)
    frond_builder_fail (builder, "values of different sizes");
  return value->parts[value->size == size ? index : 0];
}

FrondValue
frond_operator_apply (const FrondOperator *operation, FrondBuilder *builder,
                      const FrondValue *operands)
{
  FrondValue result = FROND_VALUE (FROND_REAL (0));
  for (int k = 0; k < operation->n_operands; k++)
    result.size = MAX (result.size, operands[k].size);
  for (int i = 0; i < result.size; i++)
  {
    FrondScalar in[3] = { FROND_REAL (0), FROND_REAL (0), FROND_REAL (0) };
    for (int k = 0; k < operation->n_operands; k++)
      in[k] = get_part (builder, &operands[k], i, result.size);
    result.parts[i] = apply_to_parts (operation, builder, in);
  }
  if (operation->rule != DOT)
    return result;
  for (int i = 1; i < result.size; i++)
    result.parts[0] = frond_build_binary (builder, FROND_OP_ADD, result.parts[0], result.parts[i]);
  return FROND_VALUE (result.parts[0]);
}

FrondValue
frond_value_convert (FrondBuilder *builder, FrondValue value, FrondType type, int size)
{
  FrondValue result = { size };
  for (int i = 0; i < size; i++)
    result.parts[i] = frond_build_convert (builder, get_part (builder, &value, i, size), type);
  return result;
}
