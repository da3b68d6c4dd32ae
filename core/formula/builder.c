#include "formula/builder.h"

#include <math.h>
#include <string.h>

#define MAX_OPS 8192
#define MAX_TABLE (1 << 18)
#define LARGEST_BITS 2147483520.0 /* the last float below 2^31 */

#define UNARY(code, a) frond_build_unary (builder, FROND_OP_##code, a)
#define BINARY(code, a, b) frond_build_binary (builder, FROND_OP_##code, a, b)

FrondBuilder
frond_builder_new (void)
{
  return (FrondBuilder) { g_array_new (FALSE, FALSE, sizeof (FrondOp)),
                          g_array_new (FALSE, TRUE, sizeof (gboolean)),
                          g_array_new (FALSE, FALSE, sizeof (float)),
                          g_array_new (FALSE, FALSE, sizeof (guint)) };
}

void
frond_builder_clear (FrondBuilder *builder)
{
  g_array_unref (builder->ops);
  g_array_unref (builder->hidden);
  g_array_unref (builder->table);
  g_array_unref (builder->parts);
}

void
frond_builder_fail (FrondBuilder *builder, const char *reason)
{
  if (!builder->failure)
    builder->failure = reason;
}

void
frond_builder_rewind (FrondBuilder *builder, guint first)
{
  g_array_set_size (builder->ops, first);
  g_array_set_size (builder->hidden, first);
}

void
frond_builder_end_loop (FrondBuilder *builder, guint first)
{
  frond_build_raw (builder, FROND_OP_END, FROND_TYPE_REAL, NULL, 0, 0);
  for (guint i = first; i < builder->ops->len; i++)
    g_array_index (builder->hidden, gboolean, i) = TRUE;
}

gboolean
frond_scalar_equal (FrondScalar a, FrondScalar b)
{
  return a.op == b.op && a.type == b.type && a.setting == b.setting
         && (a.number == b.number || (isnan (a.number) && isnan (b.number)));
}

FrondScalar
frond_build_setting (FrondBuilder *builder, double number)
{
  return (FrondScalar) { number, FROND_TYPE_REAL, -1, ++builder->n_settings };
}

/* Returns the index of @op, which is new unless it @can_share an earlier one's result. */
static int
record (FrondBuilder *builder, FrondOp op, gboolean can_share)
{
  const FrondOp *ops = (const FrondOp *) builder->ops->data;
  const int count = (int) builder->ops->len;
  const int newest = MAX (op.operands[0], MAX (op.operands[1], op.operands[2]));
  for (int i = MAX (newest, -1) + 1; can_share && i < count; i++)
    if (ops[i].code == op.code && ops[i].type == op.type && ops[i].number == op.number
        && memcmp (ops[i].operands, op.operands, sizeof op.operands) == 0
        && !g_array_index (builder->hidden, gboolean, i))
      return i;
  if (count >= MAX_OPS)
  {
    frond_builder_fail (builder, "too many operations");
    return 0;
  }
  g_array_append_val (builder->ops, op);
  g_array_set_size (builder->hidden, builder->ops->len);
  return count;
}

static int
record_operand (FrondBuilder *builder, FrondScalar a)
{
  if (!frond_scalar_is_known (a))
    return a.op;
  /* Settings are told apart by where they come from, and not by their values, so that a shader's
   * text stays the same while a parameter is dragged. The last operand is never read. */
  const gboolean is_setting = a.setting && a.type != FROND_TYPE_BITS;
  const FrondOp op = { is_setting ? FROND_OP_SETTING : FROND_OP_LITERAL,
                       a.type,
                       { -1, -1, is_setting ? -1 - a.setting : -1 },
                       a.number };
  return record (builder, op, TRUE);
}

FrondScalar
frond_build_raw (FrondBuilder *builder, FrondOpcode code, FrondType type,
                 const FrondScalar *operands, int count, double number)
{
  FrondOp op = { code, type, { -1, -1, -1 }, number };
  for (int k = 0; k < count; k++)
    op.operands[k] = record_operand (builder, operands[k]);
  const gboolean can_share = code >= FROND_OP_SELECT || code == FROND_OP_LOOKUP;
  return (FrondScalar) { 0, type, record (builder, op, can_share) };
}

static guint32
wrap (double number)
{
  return isfinite (number) ? (guint32) (gint64) fmod (number, 0x1p32) : 0;
}

static double
compute_bits (FrondOpcode code, guint32 a, guint32 b)
{
  const guint32 results[] = {
    a,
    a + b,
    a - b,
    a * b,
    a & b,
    a | b,
    a ^ b,
    a << (b & 31),
    (guint32) ((gint32) a >> (b & 31)),
    a >> (b & 31),
  };
  G_STATIC_ASSERT (G_N_ELEMENTS (results) == FROND_N_OPS - FROND_OP_TO_BITS);
  return (gint32) results[code - FROND_OP_TO_BITS];
}

static double
compute (FrondOpcode code, double a, double b)
{
  static double (*const functions[FROND_N_OPS]) (double a) = {
    [FROND_OP_ABS] = fabs, [FROND_OP_SQRT] = sqrt,   [FROND_OP_FLOOR] = floor,
    [FROND_OP_SIN] = sin,  [FROND_OP_COS] = cos,     [FROND_OP_EXP] = exp,
    [FROND_OP_LOG] = log,  [FROND_OP_LOG1P] = log1p, [FROND_OP_SINH] = sinh,
  };
  switch (code)
  {
  case FROND_OP_ADD:
    return a + b;
  case FROND_OP_SUBTRACT:
    return a - b;
  case FROND_OP_MULTIPLY:
  case FROND_OP_AND:
    return a * b;
  case FROND_OP_DIVIDE:
    return a / b;
  case FROND_OP_NEGATE:
    return -a;
  case FROND_OP_MIN:
    return b < a ? b : a;
  case FROND_OP_MAX:
  case FROND_OP_OR:
    return b > a ? b : a;
  case FROND_OP_ATAN2:
    return atan2 (a, b);
  case FROND_OP_TO_REAL:
    return a;
  case FROND_OP_LESS:
    return a < b;
  case FROND_OP_AT_MOST:
    return a <= b;
  case FROND_OP_EQUAL:
  case FROND_OP_BITS_EQUAL:
    return a == b;
  case FROND_OP_NOT:
    return a == 0;
  default:
    return functions[code] ? functions[code](a) : compute_bits (code, wrap (a), wrap (b));
  }
}

static FrondScalar
apply (FrondBuilder *builder, FrondOpcode code, FrondScalar a, FrondScalar b, int count)
{
  const FrondType type = code >= FROND_OP_TO_BITS ? FROND_TYPE_BITS
                         : code >= FROND_OP_LESS  ? FROND_TYPE_BOOL
                                                  : FROND_TYPE_REAL;
  if (!frond_scalar_is_known (a) || !frond_scalar_is_known (b))
    return frond_build_raw (builder, code, type, (const FrondScalar[]) { a, b }, count, 0);
  return (FrondScalar) { compute (code, a.number, b.number), type, -1,
                         a.setting || b.setting ? ++builder->n_settings : 0 };
}

FrondScalar
frond_build_unary (FrondBuilder *builder, FrondOpcode code, FrondScalar a)
{
  return apply (builder, code, a, a, 1);
}

static gboolean
is_literal (FrondScalar a, double number)
{
  return frond_scalar_equal (a, FROND_REAL (number));
}

FrondScalar
frond_build_binary (FrondBuilder *builder, FrondOpcode code, FrondScalar a, FrondScalar b)
{
  const gboolean is_logic = code == FROND_OP_AND || code == FROND_OP_OR;
  const gboolean commutes = is_logic || code == FROND_OP_ADD || code == FROND_OP_MULTIPLY;
  /* One order, with a known operand second, lets more results be shared. */
  if (commutes && a.op < b.op)
    return frond_build_binary (builder, code, b, a);
  if (is_logic && frond_scalar_is_known (b) && !frond_scalar_is_known (a))
    return (b.number != 0) == (code == FROND_OP_AND) ? a : b;
  if ((code == FROND_OP_ADD || code == FROND_OP_SUBTRACT) && is_literal (b, 0))
    return a;
  if ((code == FROND_OP_MULTIPLY || code == FROND_OP_DIVIDE) && is_literal (b, 1))
    return a;
  if (code == FROND_OP_MULTIPLY && is_literal (b, 0) && !frond_scalar_is_known (a))
    return b;
  return apply (builder, code, a, b, 2);
}

FrondScalar
frond_build_select (FrondBuilder *builder, FrondScalar condition, FrondScalar yes, FrondScalar no)
{
  no = frond_build_convert (builder, no, yes.type);
  if (frond_scalar_is_known (condition))
    return condition.number != 0 ? yes : no;
  if (frond_scalar_equal (yes, no))
    return yes;
  return frond_build_raw (builder, FROND_OP_SELECT, yes.type,
                          (const FrondScalar[]) { condition, yes, no }, 3, 0);
}

FrondScalar
frond_build_convert (FrondBuilder *builder, FrondScalar a, FrondType type)
{
  if (a.type == type)
    return a;
  if (a.type == FROND_TYPE_BOOL)
    a = frond_build_select (builder, a, FROND_REAL (1), FROND_REAL (0));
  else if (a.type == FROND_TYPE_BITS)
    a = UNARY (TO_REAL, a);
  if (type == FROND_TYPE_BOOL)
    return UNARY (NOT, BINARY (EQUAL, a, FROND_REAL (0)));
  if (type == FROND_TYPE_REAL)
    return a;
  /* Processors differ in what they make of a float that is too large. */
  if (!frond_scalar_is_known (a))
    a = BINARY (MIN, BINARY (MAX, a, FROND_REAL (-LARGEST_BITS)), FROND_REAL (LARGEST_BITS));
  return UNARY (TO_BITS, a);
}

FrondScalar
frond_build_power (FrondBuilder *builder, FrondScalar base, FrondScalar exponent)
{
  if (frond_scalar_is_known (base) && frond_scalar_is_known (exponent))
  {
    const double power = pow (base.number, exponent.number);
    return base.setting || exponent.setting ? frond_build_setting (builder, power)
                                            : FROND_REAL (power);
  }
  for (int whole = 2; whole <= 6; whole++)
    if (is_literal (exponent, whole))
      return BINARY (MULTIPLY, base, frond_build_power (builder, base, FROND_REAL (whole - 1)));
  if (is_literal (exponent, 1))
    return base;

  const FrondScalar size = UNARY (EXP, BINARY (MULTIPLY, exponent, UNARY (LOG, UNARY (ABS, base))));
  /* What a negative base multiplies that by: 1 or -1 for a whole exponent, and otherwise NaN. */
  const FrondScalar half = BINARY (MULTIPLY, exponent, FROND_REAL (0.5));
  const FrondScalar parity = BINARY (SUBTRACT, half, UNARY (FLOOR, half));
  FrondScalar sign = frond_build_select (builder, BINARY (EQUAL, parity, FROND_REAL (0.5)),
                                         FROND_REAL (-1), FROND_REAL (NAN));
  sign = frond_build_select (builder, BINARY (EQUAL, parity, FROND_REAL (0)), FROND_REAL (1), sign);
  if (frond_scalar_is_known (sign))
    sign = frond_build_setting (builder, sign.number);
  const FrondScalar power = frond_build_select (builder, BINARY (LESS, base, FROND_REAL (0)),
                                                BINARY (MULTIPLY, size, sign), size);
  return frond_build_select (builder, BINARY (EQUAL, exponent, FROND_REAL (0)), FROND_REAL (1),
                             power);
}

/* Where @values start in the table. */
static guint
add_part (FrondBuilder *builder, const float *values, guint count)
{
  for (guint i = 0; i < builder->parts->len; i++)
  {
    const guint start = g_array_index (builder->parts, guint, i);
    const void *there = &g_array_index (builder->table, float, start);
    if (start + count <= builder->table->len && memcmp (there, values, count * sizeof (float)) == 0)
      return start;
  }
  const guint start = builder->table->len;
  if (start + count > MAX_TABLE + builder->spare_table)
    frond_builder_fail (builder, "too large a table");
  g_array_append_val (builder->parts, start);
  g_array_append_vals (builder->table, values, count);
  return start;
}

FrondScalar
frond_build_lookup (FrondBuilder *builder, const float *values, guint count, FrondScalar index)
{
  const FrondScalar start = frond_build_setting (builder, add_part (builder, values, count));
  /* In this order, an index that is NaN becomes 0. */
  index = BINARY (MAX, FROND_REAL (0), UNARY (FLOOR, index));
  index = BINARY (ADD, BINARY (MIN, index, frond_build_setting (builder, count - 1)), start);
  return frond_build_raw (builder, FROND_OP_LOOKUP, FROND_TYPE_REAL, &index, 1, 0);
}
