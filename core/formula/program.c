#include "formula/program.h"

#include <math.h>
#include <string.h>

#define LIKELY_PASSES 32

static gboolean
is_constant (const FrondOp *op)
{
  return op->code == FROND_OP_LITERAL || op->code == FROND_OP_SETTING;
}

static gboolean
has_result (const FrondOp *op)
{
  return op->code != FROND_OP_OUTPUT && !(op->code >= FROND_OP_STORE && op->code <= FROND_OP_END);
}

/* Adds to @needed every operation that those in it depend on. A store carries a value backward, so
 * one sweep may not find all. */
static void
spread_need (const FrondOp *ops, guint count, gboolean *needed)
{
  for (gboolean grown = TRUE; grown;)
  {
    grown = FALSE;
    for (guint i = count; i-- > 0;)
    {
      needed[i] |= ops[i].code == FROND_OP_STORE && needed[ops[i].operands[0]];
      for (int k = 0; needed[i] && k < 3 && ops[i].operands[k] >= 0; k++)
      {
        const int operand = ops[i].operands[k];
        grown |= !needed[operand] && ops[operand].code == FROND_OP_VARIABLE;
        needed[operand] = TRUE;
      }
    }
  }
}

static void
keep_needed (FrondProgram *program, const FrondOp *ops, guint count)
{
  g_autofree gboolean *needed = g_new0 (gboolean, count + 1);
  g_autofree int *places = g_new0 (int, count + 1);
  for (guint i = 0; i < count; i++)
    needed[i] = !has_result (&ops[i]) && ops[i].code != FROND_OP_STORE;
  spread_need (ops, count, needed);
  program->ops = g_new0 (FrondOp, count + 1);
  for (guint i = 0; i < count; i++)
  {
    if (!needed[i])
      continue;
    places[i] = (int) program->n_ops++;
    FrondOp *kept = &program->ops[places[i]];
    *kept = ops[i];
    for (int k = 0; k < 3 && kept->operands[k] >= 0; k++)
      kept->operands[k] = places[kept->operands[k]];
  }
}

/* The last operation that needs each result. One that a loop reads from outside lasts through it.
 */
static int *
find_last_uses (const FrondProgram *program)
{
  const int count = (int) program->n_ops;
  int *last = g_new0 (int, count + 1);
  g_autofree int *starts = g_new0 (int, count + 1);
  for (int i = 0, depth = 0; i < count; i++)
  {
    const FrondOp *op = &program->ops[i];
    for (int k = 0; k < 3 && op->operands[k] >= 0; k++)
      last[op->operands[k]] = i;
    if (op->code == FROND_OP_LOOP)
      starts[depth++] = i;
    if (op->code != FROND_OP_END)
      continue;
    const int start = starts[--depth];
    for (int before = 0; before < start; before++)
      if (last[before] > start)
        last[before] = i;
  }
  return last;
}

static guint16
place_constant (FrondProgram *program, guint *n_constants, const FrondOp *op)
{
  guint32 bits = 0;
  if (op->type == FROND_TYPE_REAL)
    memcpy (&bits, &(float) { (float) op->number }, sizeof bits);
  else
    bits = (guint32) (gint32) (op->type == FROND_TYPE_BOOL ? -op->number : op->number);
  guint index = 0;
  while (index < *n_constants && program->constants[index][0] != bits)
    index++;
  for (int i = 0; i < FROND_BLOCK; i++)
    program->constants[index][i] = bits;
  *n_constants = MAX (*n_constants, index + 1);
  return (guint16) (FROND_MAX_REGISTERS + index);
}

static void
link_loops (FrondProgram *program)
{
  FrondInstruction *all = program->instructions;
  g_autofree guint16 *open = g_new0 (guint16, program->n_instructions + 1);
  for (guint i = 0, depth = 0; i < program->n_instructions; i++)
    if (all[i].code == FROND_OP_LOOP || all[i].code == FROND_OP_WHILE)
      open[depth++] = (guint16) i;
    else if (all[i].code == FROND_OP_END)
    {
      all[open[--depth]].extra = (guint16) i;
      all[i].extra = open[--depth];
    }
}

static gboolean
assemble (FrondProgram *program)
{
  guint n_constants = 0;
  for (guint i = 0; i < program->n_ops; i++)
    n_constants += is_constant (&program->ops[i]);
  program->constants = g_aligned_alloc0 (n_constants + 1, sizeof *program->constants, 64);
  program->instructions = g_new0 (FrondInstruction, program->n_ops + 1);
  g_autofree int *last = find_last_uses (program);
  g_autofree guint16 *places = g_new0 (guint16, program->n_ops + 1);
  int busy_until[FROND_MAX_REGISTERS] = { 0 };
  n_constants = 0;
  for (int i = 0; i < (int) program->n_ops; i++)
  {
    const FrondOp *op = &program->ops[i];
    if (is_constant (op))
    {
      places[i] = place_constant (program, &n_constants, op);
      continue;
    }
    FrondInstruction *instruction = &program->instructions[program->n_instructions++];
    *instruction = (FrondInstruction) { op->code, .extra = (guint16) op->number };
    for (int k = 0; k < 3 && op->operands[k] >= 0; k++)
      instruction->operands[k] = places[op->operands[k]];
    if (!has_result (op))
      continue;
    /* The lowest free register, so that the few in use stay in the cache. */
    while (busy_until[places[i]] > i)
      if (++places[i] == FROND_MAX_REGISTERS)
        return FALSE;
    busy_until[places[i]] = last[i];
    instruction->result = places[i];
  }
  link_loops (program);
  return TRUE;
}

FrondProgram *
frond_program_new (const GArray *ops, const GArray *table, GError **error)
{
  g_autoptr (FrondProgram) program = g_new0 (FrondProgram, 1);
  keep_needed (program, (const FrondOp *) ops->data, ops->len);
  program->table = g_memdup2 (table->data, table->len * sizeof (float));
  program->table_size = table->len;
  if (assemble (program))
    return g_steal_pointer (&program);
  frond_fail (error, FROND_ERROR_UNSUPPORTED, "too many values at once");
  return NULL;
}

void
frond_program_free (FrondProgram *program)
{
  if (!program)
    return;
  g_free (program->ops);
  g_free (program->table);
  g_free (program->instructions);
  g_aligned_free (program->constants);
  g_free (program);
}

double
frond_program_estimate_work (const FrondProgram *program)
{
  double work = 0;
  for (guint i = 0, depth = 0; i < program->n_instructions; i++)
  {
    depth += program->instructions[i].code == FROND_OP_LOOP;
    work += MIN (pow (LIKELY_PASSES, depth), FROND_MAX_PASSES);
    depth -= program->instructions[i].code == FROND_OP_END;
  }
  return work;
}

guint32
frond_program_get_written (const FrondProgram *program)
{
  guint32 rows = 0;
  for (guint i = 0; i < program->n_ops; i++)
    if (program->ops[i].code == FROND_OP_OUTPUT)
      rows |= 1U << (int) program->ops[i].number;
  return rows;
}

guint32
frond_program_get_sources (const FrondProgram *program, guint32 rows)
{
  const FrondOp *ops = program->ops;
  g_autofree gboolean *needed = g_new0 (gboolean, program->n_ops + 1);
  for (guint i = 0; i < program->n_ops; i++)
    needed[i] = ops[i].code == FROND_OP_OUTPUT && (rows >> (int) ops[i].number & 1);
  spread_need (ops, program->n_ops, needed);
  guint32 sources = 0;
  for (guint i = 0; i < program->n_ops; i++)
    if (needed[i] && ops[i].code == FROND_OP_INPUT)
      sources |= 1U << (int) ops[i].number;
    else if (needed[i] && ops[i].code == FROND_OP_RANDOM)
      sources |= 1U << FROND_ROW_OF_CHANCE;
  return sources;
}
