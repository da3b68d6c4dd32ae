/* Partial evaluation: the formula is run once, on values that are either known or stand for an
 * operation. Calls vanish, and so do the branches and loops whose conditions are known.
 *
 * Where a condition differs between points, both branches are run, each with a mask of the points
 * that are "live" in it, and an assignment becomes a choice between the new value and the old. */
#include "formula/formula.h"

#include <math.h>

#include "formula/parser.h"

#define MAX_STEPS 2000000
#define MAX_DEPTH 64
#define MAX_ARRAY 65536
#define MAX_SLOTS (8 * MAX_ARRAY)
#define MAX_VARYING_ARRAY 64
#define MAX_UNROLLED_OPS 400

typedef struct
{
  guint first, count; /* its slots */
  gboolean is_array;
  const FrondTable *table; /* in place of slots */
  FrondScalar born;        /* the points that were live where it was declared */
} Variable;

/* The call that is being run. */
typedef struct
{
  const FrondNode *function;
  guint first_variable;
  guint returned; /* the slot with the points that have; the four after it hold the result */
  int size;       /* of the result */
  int depth;
} Frame;

typedef struct
{
  FrondBuilder *builder;
  GArray *variables, *slots;
  Frame frame;
  FrondScalar live;
  FrondScalar continued;   /* the points that wait for the loop's next pass */
  guint n_jumps, n_leaves; /* statements run so far that skip code, and that leave a loop */
  guint n_steps;
  const char *place; /* of the statement being run */
} Machine;

#define SLOT(index) g_array_index (machine->slots, FrondScalar, index)
#define NOT(a) frond_build_unary (machine->builder, FROND_OP_NOT, a)
#define BINARY(code, a, b) frond_build_binary (machine->builder, FROND_OP_##code, a, b)

static FrondValue evaluate (Machine *machine, const FrondNode *node);
static void run (Machine *machine, const FrondNode *node);

static gboolean
is_false (FrondScalar condition)
{
  return frond_scalar_is_known (condition) && condition.number == 0;
}

static FrondScalar
evaluate_as (Machine *machine, const FrondNode *node, FrondType type)
{
  return frond_value_convert (machine->builder, evaluate (machine, node), type, 1).parts[0];
}

/* Variables */

static guint
add_slots (Machine *machine, guint count)
{
  const guint first = machine->slots->len;
  g_array_set_size (machine->slots, first + count);
  for (guint i = 0; i < count; i++)
    SLOT (first + i) = FROND_REAL (0);
  if (machine->slots->len > MAX_SLOTS)
    frond_builder_fail (machine->builder, "too many values");
  return first;
}

/* The variable is not yet in scope. */
static Variable
make_variable (Machine *machine, const FrondNode *declaration, FrondValue value)
{
  if (declaration->size > 0)
    value = frond_value_convert (machine->builder, value, declaration->type, declaration->size);
  const guint first = add_slots (machine, (guint) value.size);
  for (int i = 0; i < value.size; i++)
    SLOT (first + i) = value.parts[i];
  return (Variable) { first, (guint) value.size, .born = machine->live };
}

static Variable
make_array (Machine *machine, const FrondNode *node)
{
  FrondScalar length = FROND_REAL (0);
  for (const FrondNode *item = node->first; item; item = item->next)
    length =
        node->index ? FROND_REAL (length.number + 1) : evaluate_as (machine, item, FROND_TYPE_REAL);
  if (!frond_scalar_is_known (length) || !(length.number <= MAX_ARRAY))
    frond_builder_fail (machine->builder, "an array's length is unknown or too great");
  const guint count = machine->builder->failure ? 1 : (guint) MAX (length.number, 1);
  const guint first = add_slots (machine, count);
  machine->n_steps += count / 16;
  const FrondNode *item = node->index ? node->first : NULL;
  for (guint i = 0; item && i < count; item = item->next, i++)
  {
    const FrondScalar value = evaluate_as (machine, item, FROND_TYPE_REAL);
    SLOT (first + i) = value;
  }
  return (Variable) { first, count, TRUE, .born = machine->live };
}

static gboolean
is_name (const FrondNode *node)
{
  return node->kind >= FROND_NODE_LOCAL && node->kind <= FROND_NODE_TABLE;
}

static Variable
find_variable (const Machine *machine, const FrondNode *name)
{
  if (name->kind == FROND_NODE_TABLE)
    return (Variable) { 0, name->table->count, TRUE, name->table };
  const guint first = name->kind == FROND_NODE_LOCAL ? machine->frame.first_variable : 0;
  return g_array_index (machine->variables, Variable, first + name->index);
}

static Variable
find_array (Machine *machine, const FrondNode *node)
{
  if (is_name (node) && find_variable (machine, node).is_array)
    return find_variable (machine, node);
  frond_builder_fail (machine->builder, "expected an array");
  return (Variable) { 0, 1, TRUE };
}

static FrondScalar
get_item (const Machine *machine, const Variable *array, guint index)
{
  return array->table ? FROND_REAL (array->table->values[index]) : SLOT (array->first + index);
}

static guint
limit_index (const Variable *array, FrondScalar index)
{
  return index.number >= 1 ? (guint) MIN (index.number, array->count - 1) : 0;
}

static FrondScalar
read_element (Machine *machine, const Variable *array, FrondScalar index)
{
  if (frond_scalar_is_known (index))
    return get_item (machine, array, limit_index (array, index));
  g_autofree float *values = g_new (float, array->count);
  gboolean all_known = TRUE;
  for (guint i = 0; i < array->count; i++)
  {
    values[i] = (float) get_item (machine, array, i).number;
    all_known &= frond_scalar_is_known (get_item (machine, array, i));
  }
  machine->n_steps += array->count / 16;
  if (all_known)
    return frond_build_lookup (machine->builder, values, array->count, index);
  if (array->count > MAX_VARYING_ARRAY)
    frond_builder_fail (machine->builder, "too long an array of unknown values");
  FrondScalar result = get_item (machine, array, 0);
  for (guint i = 1; i < MIN (array->count, MAX_VARYING_ARRAY); i++)
    result = frond_build_select (machine->builder, BINARY (AT_MOST, FROND_REAL (i), index),
                                 get_item (machine, array, i), result);
  return result;
}

/* Sets a slot of @variable for the live points among @where. */
static void
store (Machine *machine, const Variable *variable, guint index, FrondScalar value,
       FrondScalar where)
{
  const FrondScalar old = SLOT (variable->first + index);
  if (!frond_scalar_equal (machine->live, variable->born))
    where = BINARY (AND, where, machine->live);
  value = frond_build_convert (machine->builder, value, old.type);
  SLOT (variable->first + index) = frond_build_select (machine->builder, where, value, old);
}

static void
write_element (Machine *machine, const Variable *array, FrondScalar index, FrondScalar value)
{
  if (array->table || (!frond_scalar_is_known (index) && array->count > MAX_VARYING_ARRAY))
    frond_builder_fail (machine->builder, "this array cannot be set here");
  else if (frond_scalar_is_known (index))
    store (machine, array, limit_index (array, index), value, FROND_BOOL (TRUE));
  else
  {
    index =
        BINARY (MAX, FROND_REAL (0), frond_build_unary (machine->builder, FROND_OP_FLOOR, index));
    index = BINARY (MIN, index, FROND_REAL (array->count - 1));
    for (guint i = 0; i < array->count; i++)
      store (machine, array, i, value, BINARY (EQUAL, index, FROND_REAL (i)));
  }
}

static void
assign (Machine *machine, const FrondNode *node)
{
  const FrondNode *place = node->first;
  FrondValue value = evaluate (machine, place->next);
  const gboolean is_element = place->kind == FROND_NODE_ELEMENT;
  const Variable variable = is_element
                                ? find_array (machine, place->first)
                                : find_variable (machine, is_name (place) ? place : place->first);
  const FrondScalar index =
      is_element ? evaluate_as (machine, place->first->next, FROND_TYPE_REAL) : FROND_REAL (0);
  const FrondValue old = !is_element       ? evaluate (machine, place)
                         : node->operation ? FROND_VALUE (read_element (machine, &variable, index))
                                           : FROND_VALUE (FROND_REAL (0));
  if (node->operation)
    value = frond_operator_apply (node->operation, machine->builder,
                                  (const FrondValue[]) { old, value });
  value = frond_value_convert (machine->builder, value, old.parts[0].type, old.size);
  for (int i = 0; i < value.size && !machine->builder->failure; i++)
    if (is_element)
      write_element (machine, &variable, index, value.parts[0]);
    else
      store (machine, &variable, place->kind == FROND_NODE_SWIZZLE ? place->parts[i] : (guint) i,
             value.parts[i], FROND_BOOL (TRUE));
}

/* Expressions */

/* Runs @body, from which a return comes back here. Its variables start at @first_variable. */
static FrondValue
run_frame (Machine *machine, const FrondNode *function, const FrondNode *body, guint first_variable)
{
  const Machine caller = *machine;
  const guint returned = add_slots (machine, 5);
  SLOT (returned) = FROND_BOOL (FALSE);
  machine->frame = (Frame) { function, first_variable, returned,
                             function ? MAX (function->size, 1) : 1, caller.frame.depth + 1 };
  if (machine->frame.depth > MAX_DEPTH)
    frond_builder_fail (machine->builder, "too deep a recursion");
  run (machine, body);
  FrondValue result = { machine->frame.size };
  for (guint i = 0; i < 4; i++)
    result.parts[i] = SLOT (returned + 1 + i);
  g_array_set_size (machine->slots, returned);
  machine->frame = caller.frame;
  machine->live = caller.live;
  machine->n_jumps = caller.n_jumps;
  machine->n_leaves = caller.n_leaves;
  return result;
}

static FrondValue
call (Machine *machine, const FrondNode *node)
{
  const guint n_variables = machine->variables->len, n_slots = machine->slots->len;
  const FrondNode *parameter = node->function->first;
  for (const FrondNode *argument = node->first; argument; argument = argument->next)
  {
    /* The caller's own variables all come before these, so they are no bother to it. */
    const Variable variable =
        parameter->kind == FROND_NODE_ARRAY
            ? find_array (machine, argument)
            : make_variable (machine, parameter, evaluate (machine, argument));
    g_array_append_val (machine->variables, variable);
    parameter = parameter->next;
  }
  const FrondValue result = run_frame (machine, node->function, parameter, n_variables);
  g_array_set_size (machine->variables, n_variables);
  g_array_set_size (machine->slots, n_slots);
  return result;
}

static FrondValue
construct (Machine *machine, const FrondNode *node)
{
  FrondValue result = { 0, { FROND_REAL (0) } };
  for (const FrondNode *argument = node->first; argument; argument = argument->next)
  {
    const FrondValue value = evaluate (machine, argument);
    if (result.size + value.size > 4)
      frond_builder_fail (machine->builder, "too long a vector");
    for (int i = 0; i < value.size && result.size < 4; i++)
      result.parts[result.size++] = value.parts[i];
  }
  result.size = MAX (result.size, 1);
  return frond_value_convert (machine->builder, result, node->type,
                              node->size > 0 ? node->size : result.size);
}

static FrondValue
swizzle (Machine *machine, const FrondNode *node)
{
  const FrondValue whole = evaluate (machine, node->first);
  FrondValue result = { node->size };
  for (int i = 0; i < node->size; i++)
  {
    if (node->parts[i] >= whole.size)
      frond_builder_fail (machine->builder, "the vector has no such part");
    result.parts[i] = whole.parts[MIN (node->parts[i], whole.size - 1)];
  }
  return result;
}

static FrondValue
evaluate (Machine *machine, const FrondNode *node)
{
  FrondValue values[3] = { FROND_VALUE (FROND_REAL (0)) };
  if (machine->builder->failure)
    return values[0];
  switch (node->kind)
  {
  case FROND_NODE_LITERAL:
    return FROND_VALUE (node->literal);
  case FROND_NODE_OPERATOR:
  {
    int count = 0;
    for (const FrondNode *operand = node->first; operand; operand = operand->next)
      values[count++] = evaluate (machine, operand);
    return frond_operator_apply (node->operation, machine->builder, values);
  }
  case FROND_NODE_CALL:
    return call (machine, node);
  case FROND_NODE_CONSTRUCT:
    return construct (machine, node);
  case FROND_NODE_SWIZZLE:
    return swizzle (machine, node);
  case FROND_NODE_ELEMENT:
  {
    const Variable array = find_array (machine, node->first);
    const FrondScalar index = evaluate_as (machine, node->first->next, FROND_TYPE_REAL);
    return FROND_VALUE (read_element (machine, &array, index));
  }
  case FROND_NODE_COUNT:
    return FROND_VALUE (FROND_REAL (is_name (node->first)
                                        ? (int) find_variable (machine, node->first).count
                                        : evaluate (machine, node->first).size));
  default:
  {
    const Variable variable = find_variable (machine, node);
    if (variable.is_array)
      frond_builder_fail (machine->builder, "an array is not a value");
    values[0].size = variable.is_array ? 1 : (int) variable.count;
    for (int i = 0; i < values[0].size && !variable.is_array; i++)
      values[0].parts[i] = SLOT (variable.first + i);
    return values[0];
  }
  }
}

/* Loops */

/* Runs the body and the step for the points that are live, and leaves live those that go on. */
static void
run_pass (Machine *machine, const FrondNode *loop)
{
  const Machine before = *machine;
  const FrondNode *step = loop->first->next;
  machine->continued = FROND_BOOL (FALSE);
  run (machine, step->next);
  machine->live = machine->n_leaves == before.n_leaves
                      ? before.live
                      : BINARY (OR, machine->live, machine->continued);
  machine->continued = before.continued;
  run (machine, step);
}

/* Records the loop with a variable for each slot that is @carried from one pass to the next. If a
 * pass changes another slot, that is added to them, and this returns FALSE. */
static gboolean
try_loop (Machine *machine, const FrondNode *loop, const FrondScalar *start, FrondScalar *carried)
{
  FrondBuilder *builder = machine->builder;
  const guint count = machine->slots->len;
  for (guint i = 0; i < count; i++)
  {
    SLOT (i) = start[i];
    if (frond_scalar_is_known (carried[i]))
      continue;
    const FrondScalar first = frond_build_convert (builder, start[i], carried[i].type);
    SLOT (i) = carried[i] = frond_build_raw (builder, FROND_OP_VARIABLE, first.type, &first, 1, 0);
  }
  const FrondScalar going =
      frond_build_raw (builder, FROND_OP_VARIABLE, FROND_TYPE_BOOL, &machine->live, 1, 0);
  const guint first_op = builder->ops->len;
  frond_build_raw (builder, FROND_OP_LOOP, FROND_TYPE_REAL, NULL, 0, 0);
  machine->live = going;
  const FrondScalar condition = evaluate_as (machine, loop->first, FROND_TYPE_BOOL);
  machine->live = BINARY (AND, going, condition);
  frond_build_raw (builder, FROND_OP_WHILE, FROND_TYPE_REAL, &machine->live, 1, 0);
  run_pass (machine, loop);

  gboolean complete = TRUE;
  for (guint i = 0; i < count; i++)
    if (!frond_scalar_is_known (carried[i]))
    {
      frond_build_raw (builder, FROND_OP_STORE, FROND_TYPE_REAL,
                       (const FrondScalar[]) { carried[i], SLOT (i) }, 2, 0);
      SLOT (i) = carried[i];
    }
    else if (!frond_scalar_equal (SLOT (i), start[i]))
    {
      carried[i] = (FrondScalar) { .type = SLOT (i).type };
      complete = FALSE;
    }
  frond_build_raw (builder, FROND_OP_STORE, FROND_TYPE_REAL,
                   (const FrondScalar[]) { going, machine->live }, 2, 0);
  frond_builder_end_loop (builder, first_op);
  machine->n_steps += count / 16;
  return complete;
}

static void
record_loop (Machine *machine, const FrondNode *loop)
{
  const guint count = machine->slots->len, first_op = machine->builder->ops->len;
  const FrondScalar live = machine->live;
  g_autofree FrondScalar *start = g_memdup2 (machine->slots->data, count * sizeof (FrondScalar));
  g_autofree FrondScalar *carried = g_new (FrondScalar, count);
  for (guint i = 0; i < count; i++)
    carried[i] = FROND_REAL (0);
  while (!try_loop (machine, loop, start, carried) && !machine->builder->failure)
  {
    frond_builder_rewind (machine->builder, first_op);
    machine->live = live;
  }
}

/* Passes are written out one after another for as long as every point takes them, and they are
 * short. A loop of known values records nothing, and so runs to its end here. */
static void
run_loop (Machine *machine, const FrondNode *loop)
{
  const Machine before = *machine;
  const FrondScalar had_returned = SLOT (machine->frame.returned);
  const guint first_op = machine->builder->ops->len;
  if (loop->index)
    run_pass (machine, loop);
  while (!is_false (machine->live) && !machine->builder->failure)
  {
    const FrondScalar condition = evaluate_as (machine, loop->first, FROND_TYPE_BOOL);
    if (is_false (condition))
      break;
    if (!frond_scalar_is_known (condition) || !frond_scalar_equal (machine->live, before.live)
        || machine->builder->ops->len > first_op + MAX_UNROLLED_OPS)
    {
      record_loop (machine, loop);
      break;
    }
    run_pass (machine, loop);
  }
  const FrondScalar returned = SLOT (machine->frame.returned);
  machine->live = before.live;
  if (!frond_scalar_equal (returned, had_returned))
    machine->live = frond_scalar_equal (returned, before.live)
                        ? FROND_BOOL (FALSE)
                        : BINARY (AND, before.live, NOT (returned));
  else
  {
    machine->n_jumps = before.n_jumps;
    machine->n_leaves = before.n_leaves;
  }
}

/* Other statements */

static void
run_if (Machine *machine, const FrondNode *node)
{
  const FrondScalar condition = evaluate_as (machine, node->first, FROND_TYPE_BOOL);
  const FrondNode *yes = node->first->next, *no = yes->next;
  if (frond_scalar_is_known (condition))
  {
    run (machine, is_false (condition) ? no : yes);
    return;
  }
  const Machine before = *machine;
  machine->live = BINARY (AND, before.live, condition);
  run (machine, yes);
  const FrondScalar after_yes = machine->live;
  machine->live = BINARY (AND, before.live, NOT (condition));
  run (machine, no);
  machine->live =
      machine->n_jumps == before.n_jumps ? before.live : BINARY (OR, after_yes, machine->live);
}

static void
keep_result (Machine *machine, const FrondNode *expression)
{
  FrondValue value = evaluate (machine, expression);
  const FrondNode *function = machine->frame.function;
  const guint returned = machine->frame.returned;
  if (function && function->size > 0)
    value = frond_value_convert (machine->builder, value, function->type, function->size);
  const FrondScalar where = is_false (SLOT (returned)) ? FROND_BOOL (TRUE) : machine->live;
  machine->frame.size = value.size;
  for (guint i = 0; i < (guint) value.size; i++)
    SLOT (returned + 1 + i) =
        frond_build_select (machine->builder, where, value.parts[i], SLOT (returned + 1 + i));
}

static void
jump (Machine *machine, const FrondNode *node)
{
  if (node->first)
    keep_result (machine, node->first);
  if (node->kind == FROND_NODE_RETURN)
    SLOT (machine->frame.returned) = BINARY (OR, SLOT (machine->frame.returned), machine->live);
  if (node->kind == FROND_NODE_CONTINUE)
    machine->continued = BINARY (OR, machine->continued, machine->live);
  else
    machine->n_leaves++;
  machine->n_jumps++;
  machine->live = FROND_BOOL (FALSE);
}

static void
run_children (Machine *machine, const FrondNode *node)
{
  const guint n_variables = machine->variables->len, n_slots = machine->slots->len;
  for (const FrondNode *child = node->first; child; child = child->next)
    run (machine, child);
  if (node->kind != FROND_NODE_BLOCK)
    return;
  g_array_set_size (machine->variables, n_variables);
  g_array_set_size (machine->slots, n_slots);
}

static void
declare (Machine *machine, const FrondNode *node)
{
  const Variable variable = node->kind == FROND_NODE_ARRAY
                                ? make_array (machine, node)
                                : make_variable (machine, node,
                                                 node->first ? evaluate (machine, node->first)
                                                             : FROND_VALUE (FROND_REAL (0)));
  g_array_append_val (machine->variables, variable);
}

static void
run (Machine *machine, const FrondNode *node)
{
  if (++machine->n_steps > MAX_STEPS)
    frond_builder_fail (machine->builder, "too many steps");
  if (machine->builder->failure || is_false (machine->live))
    return;
  const char *outer_place = machine->place;
  machine->place = node->place;
  if (node->kind == FROND_NODE_SEQUENCE || node->kind == FROND_NODE_BLOCK)
    run_children (machine, node);
  else if (node->kind == FROND_NODE_DECLARE || node->kind == FROND_NODE_ARRAY)
    declare (machine, node);
  else if (node->kind == FROND_NODE_ASSIGN)
    assign (machine, node);
  else if (node->kind == FROND_NODE_IF)
    run_if (machine, node);
  else if (node->kind == FROND_NODE_LOOP)
    run_loop (machine, node);
  else if (node->kind == FROND_NODE_CALL)
    call (machine, node);
  else
    jump (machine, node);
  if (!machine->builder->failure)
    machine->place = outer_place;
}

/* The whole */

static FrondScalar
read_input (FrondBuilder *builder, const FrondInput *input)
{
  if (input->kind == FROND_INPUT_ROW)
    return frond_build_raw (builder, FROND_OP_INPUT, FROND_TYPE_REAL, NULL, 0, input->number);
  return input->kind == FROND_INPUT_SETTING ? frond_build_setting (builder, input->number)
                                            : FROND_REAL (input->number);
}

static void
run_formula (Machine *machine, const FrondTree *tree, const FrondInput *inputs)
{
  for (const FrondInput *input = inputs; input->name; input++)
  {
    const FrondValue value = FROND_VALUE (read_input (machine->builder, input));
    const Variable variable = make_variable (machine, &(FrondNode) { 0 }, value);
    g_array_append_val (machine->variables, variable);
  }
  g_autoptr (GArray) given = g_array_copy (machine->slots);
  machine->frame.returned = add_slots (machine, 5);
  run (machine, tree->prologue);
  run_frame (machine, NULL, tree->body, 0);
  run_frame (machine, NULL, tree->epilogue, 0);
  for (guint i = 0; i < given->len; i++)
    if (inputs[i].kind == FROND_INPUT_ROW
        && !frond_scalar_equal (SLOT (i), g_array_index (given, FrondScalar, i)))
      frond_build_raw (machine->builder, FROND_OP_OUTPUT, FROND_TYPE_REAL, &SLOT (i), 1,
                       inputs[i].number);
}

FrondProgram *
frond_formula_compile (const FrondFormula *formula, GError **error)
{
  g_auto (FrondTree) tree = { NULL };
  if (!frond_tree_parse (&tree, formula, error))
    return NULL;
  g_auto (FrondBuilder) builder = frond_builder_new ();
  g_autoptr (GArray) variables = g_array_new (FALSE, FALSE, sizeof (Variable));
  g_autoptr (GArray) slots = g_array_new (FALSE, FALSE, sizeof (FrondScalar));
  Machine machine = { &builder, variables, slots, .live = FROND_BOOL (TRUE), .place = "" };
  /* The caller answers for the size of its own tables. */
  for (const FrondTable *table = formula->more_tables; table && table->name; table++)
    builder.spare_table += table->count;
  run_formula (&machine, &tree, formula->inputs);
  if (!builder.failure)
    return frond_program_new (builder.ops, builder.table, error);
  frond_fail (error, FROND_ERROR_UNSUPPORTED, "%s, at \"%.60s\"", builder.failure, machine.place);
  return NULL;
}
