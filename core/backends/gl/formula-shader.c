#include "backends/gl/formula-shader.h"

#include <math.h>
#include <string.h>

/* $0 to $2 are the operands. */
static const char *const patterns[FROND_N_OPS] = {
  [FROND_OP_RANDOM] = "random ()",
  [FROND_OP_LOOKUP] = "table_number (lookups + int ($0))",
  [FROND_OP_VARIABLE] = "$0",
  [FROND_OP_STORE] = "$0 = $1;",
  [FROND_OP_LOOP] = "while (true) {",
  [FROND_OP_WHILE] = "if (!$0 || ++n_passes > max_passes) break;",
  [FROND_OP_END] = "}",
  [FROND_OP_SELECT] = "$0 ? $1 : $2",
  [FROND_OP_ADD] = "$0 + $1",
  [FROND_OP_SUBTRACT] = "$0 - $1",
  [FROND_OP_MULTIPLY] = "$0 * $1",
  [FROND_OP_DIVIDE] = "$0 / $1",
  [FROND_OP_NEGATE] = "-$0",
  [FROND_OP_ABS] = "abs ($0)",
  [FROND_OP_MIN] = "$1 < $0 ? $1 : $0",
  [FROND_OP_MAX] = "$1 > $0 ? $1 : $0",
  [FROND_OP_SQRT] = "$0 >= 0.0 ? sqrt ($0) : NOT_A_NUMBER",
  [FROND_OP_FLOOR] = "floor ($0)",
  [FROND_OP_SIN] = "sin ($0)",
  [FROND_OP_COS] = "cos ($0)",
  [FROND_OP_EXP] = "$0 > 709.0 ? uintBitsToFloat (0x7f800000u) : exp (limit_exponent ($0))",
  [FROND_OP_LOG] = "end_log ($0, log ($0))",
  [FROND_OP_LOG1P] = "end_log (1.0 + $0, log1p ($0))",
  [FROND_OP_SINH] = "sinh (limit_exponent ($0))",
  [FROND_OP_ATAN2] = "signed_atan2 ($0, $1)",
  [FROND_OP_TO_REAL] = "float ($0)",
  [FROND_OP_LESS] = "$0 < $1",
  [FROND_OP_AT_MOST] = "$0 <= $1",
  [FROND_OP_EQUAL] = "$0 == $1",
  [FROND_OP_NOT] = "!$0",
  [FROND_OP_AND] = "$0 && $1",
  [FROND_OP_OR] = "$0 || $1",
  [FROND_OP_BITS_EQUAL] = "$0 == $1",
  [FROND_OP_TO_BITS] = "uint (int ($0))",
  [FROND_OP_BITS_ADD] = "$0 + $1",
  [FROND_OP_BITS_SUBTRACT] = "$0 - $1",
  [FROND_OP_BITS_MULTIPLY] = "$0 * $1",
  [FROND_OP_BITS_AND] = "$0 & $1",
  [FROND_OP_BITS_OR] = "$0 | $1",
  [FROND_OP_BITS_XOR] = "$0 ^ $1",
  [FROND_OP_SHIFT_LEFT] = "$0 << ($1 & 31u)",
  [FROND_OP_SHIFT_RIGHT] = "uint (int ($0) >> ($1 & 31u))",
  [FROND_OP_SHIFT_RIGHT_UNSIGNED] = "$0 >> ($1 & 31u)",
};

/* Bits are unsigned here, since only those are sure to wrap. */
static const char *const type_names[] = { "float", "bool", "uint" };

static void
append_literal (GString *text, const FrondOp *op)
{
  const float value = (float) op->number;
  guint32 bits = 0;
  memcpy (&bits, &value, sizeof bits);
  char digits[G_ASCII_DTOSTR_BUF_SIZE];
  if (op->type == FROND_TYPE_BOOL)
    g_string_append (text, op->number != 0 ? "true" : "false");
  else if (op->type == FROND_TYPE_BITS)
    g_string_append_printf (text, "0x%xu", (guint32) (gint32) op->number);
  else if (isfinite (value))
    g_string_append (text, g_ascii_formatd (digits, sizeof digits, "%.8e", value));
  else
    g_string_append_printf (text, "uintBitsToFloat (0x%xu)", bits);
}

static void
append_pattern (GString *text, const FrondOp *op)
{
  for (const char *at = patterns[op->code]; *at; at++)
    if (*at != '$')
      g_string_append_c (text, *at);
    else
      g_string_append_printf (text, op->code == FROND_OP_TO_REAL ? "int (v%d)" : "v%d",
                              op->operands[*++at - '0']);
}

static int
count_settings (const FrondProgram *program)
{
  int count = 0;
  for (guint i = 0; i < program->n_ops; i++)
    count += program->ops[i].code == FROND_OP_SETTING;
  return count;
}

void
frond_program_append_glsl (const FrondProgram *program, const char *const *rows, GString *text)
{
  const int n_settings = count_settings (program);
  g_string_append_printf (text, "int n_passes = 0, max_passes = %d, lookups = 4 * data + %d;\n",
                          FROND_MAX_PASSES, n_settings);
  for (int i = 0; 4 * i < n_settings; i++)
    g_string_append_printf (text, "vec4 s%d = table (data + %d);\n", i, i);
  int setting = 0;
  for (guint i = 0; i < program->n_ops; i++)
  {
    const FrondOp *op = &program->ops[i];
    const gboolean is_statement = op->code >= FROND_OP_STORE && op->code <= FROND_OP_END;
    if (op->code == FROND_OP_OUTPUT)
      g_string_append_printf (text, "%s = v%d", rows[(int) op->number], op->operands[0]);
    else if (!is_statement)
      g_string_append_printf (text, "%s v%u = ", type_names[op->type], i);

    if (op->code == FROND_OP_LITERAL)
      append_literal (text, op);
    else if (op->code == FROND_OP_SETTING)
    {
      g_string_append_printf (text, "%s (s%d[%d])", type_names[op->type], setting / 4, setting % 4);
      setting++;
    }
    else if (op->code == FROND_OP_INPUT)
      g_string_append (text, rows[(int) op->number]);
    else if (op->code != FROND_OP_OUTPUT)
      append_pattern (text, op);
    g_string_append (text, is_statement ? "\n" : ";\n");
  }
}

void
frond_program_append_numbers (const FrondProgram *program, GArray *numbers)
{
  for (guint i = 0; i < program->n_ops; i++)
    if (program->ops[i].code == FROND_OP_SETTING)
      g_array_append_vals (numbers, &(float) { (float) program->ops[i].number }, 1);
  g_array_append_vals (numbers, program->table, program->table_size);
}
