/* Recursive descent. After a mistake the text seems to have ended, so that every rule returns. */
#include "formula/parser.h"

#include <string.h>

#include "formula/tokens.h"

typedef struct
{
  const FrondFormula *formula;
  GPtrArray *nodes;
  GHashTable *functions; /* the node of each FrondFunction that has been read */
  GPtrArray *names;      /* of the variables in scope, the newest last */
  guint n_globals;       /* how many of the first are the formula's own */
  GError *error;

  /* Of the function being read. */
  FrondToken token;
  guint first_local;
  gboolean sees_globals;
  int n_loops;
} Parser;

static const struct
{
  const char *name;
  FrondType type;
  int size;
} types[] = {
  { "real", FROND_TYPE_REAL, 1 }, { "bool", FROND_TYPE_BOOL, 1 }, { "bits", FROND_TYPE_BITS, 1 },
  { "vec2", FROND_TYPE_REAL, 2 }, { "vec3", FROND_TYPE_REAL, 3 }, { "vec4", FROND_TYPE_REAL, 4 },
  { "auto", FROND_TYPE_REAL, 0 }, { "void", FROND_TYPE_REAL, 0 },
};

static FrondNode *parse_expression (Parser *parser);
static FrondNode *parse_statement (Parser *parser);
static const FrondNode *parse_function (Parser *parser, const FrondFunction *function);

/* Tokens and nodes */

static void
fail (Parser *parser, const char *what, const char *detail)
{
  if (!parser->error)
    frond_fail (&parser->error, FROND_ERROR_INVALID, "%s %s, before \"%.40s\"", what, detail,
                parser->token.start);
  parser->token = frond_token_read ("");
}

static FrondToken
take (Parser *parser)
{
  const FrondToken taken = parser->token;
  parser->token = frond_token_read (parser->error ? "" : taken.end);
  return taken;
}

static gboolean
is_at (const Parser *parser, const char *text)
{
  return parser->token.text[0] == text[0] && strcmp (parser->token.text, text) == 0;
}

static gboolean
skip (Parser *parser, const char *text)
{
  const gboolean found = is_at (parser, text);
  if (found)
    take (parser);
  return found;
}

static void
expect (Parser *parser, const char *text)
{
  if (!skip (parser, text))
    fail (parser, "expected", text);
}

static FrondNode *
make (Parser *parser, FrondNodeKind kind)
{
  FrondNode *node = g_new (FrondNode, 1);
  *node = (FrondNode) { kind, .place = parser->token.start };
  g_ptr_array_add (parser->nodes, node);
  return node;
}

static FrondNode *
adopt (FrondNode *parent, FrondNode *child)
{
  FrondNode **end = &parent->first;
  while (*end)
    end = &(*end)->next;
  *end = child;
  return parent;
}

static FrondNode *
make_literal (Parser *parser, FrondScalar value)
{
  FrondNode *node = make (parser, FROND_NODE_LITERAL);
  node->literal = value;
  return node;
}

/* Gives @node the type of that @name, if there is one. */
static gboolean
set_type (FrondNode *node, const char *name)
{
  for (gsize i = 0; i < G_N_ELEMENTS (types); i++)
    if (strcmp (types[i].name, name) == 0)
    {
      node->type = types[i].type;
      node->size = types[i].size;
      return TRUE;
    }
  return FALSE;
}

static gboolean
is_at_type (const Parser *parser)
{
  return set_type (&(FrondNode) { 0 }, parser->token.text);
}

/* Expressions */

static const FrondFunction *
find_function (const FrondFunction *function, const char *name)
{
  while (function && function->name
         && (function->name[0] != name[0] || strcmp (function->name, name) != 0))
    function++;
  return function && function->name ? function : NULL;
}

/* Makes @call, whose children are the arguments, the operator or function of that @name. */
static FrondNode *
resolve_call (Parser *parser, FrondNode *call, const char *name)
{
  int count = 0;
  for (const FrondNode *argument = call->first; argument; argument = argument->next)
    count++;
  call->operation = frond_operator_find (name, count);
  call->kind = call->operation                             ? FROND_NODE_OPERATOR
               : set_type (call, name)                     ? FROND_NODE_CONSTRUCT
               : g_str_equal (name, "count") && count == 1 ? FROND_NODE_COUNT
                                                           : FROND_NODE_CALL;
  if (call->kind != FROND_NODE_CALL)
    return call;

  const FrondFunction *function = find_function (parser->formula->more_functions, name);
  if (!function)
    function = find_function (parser->formula->functions, name);
  if (!function)
  {
    fail (parser, "there is no function", name);
    return call;
  }
  call->function = parse_function (parser, function);
  const int wanted = call->function->index;
  if (count > wanted && wanted > 0 && g_ascii_isupper (name[0]))
  {
    FrondNode **last = &call->first;
    for (int i = 1; i < wanted; i++)
      last = &(*last)->next;
    *last = adopt (make (parser, FROND_NODE_CONSTRUCT), *last);
  }
  else if (count != wanted)
    fail (parser, "the wrong number of arguments for", name);
  return call;
}

static void
parse_list (Parser *parser, FrondNode *parent, const char *end)
{
  while (!skip (parser, end) && !parser->error)
  {
    adopt (parent, parse_expression (parser));
    if (!is_at (parser, end))
      expect (parser, ",");
  }
}

static const FrondTable *
find_table (const FrondTable *table, const char *name)
{
  while (table && table->name && strcmp (table->name, name) != 0)
    table++;
  return table && table->name ? table : NULL;
}

static FrondNode *
resolve_name (Parser *parser, const char *name)
{
  for (guint i = parser->names->len; i-- > 0;)
  {
    const gboolean is_local = i >= parser->first_local;
    if ((!is_local && !(parser->sees_globals && i < parser->n_globals))
        || strcmp (parser->names->pdata[i], name) != 0)
      continue;
    FrondNode *node = make (parser, is_local ? FROND_NODE_LOCAL : FROND_NODE_GLOBAL);
    node->index = (int) (is_local ? i - parser->first_local : i);
    return node;
  }
  if (g_str_equal (name, "PI") || g_str_equal (name, "TAU"))
    return make_literal (parser, FROND_REAL (*name == 'P' ? G_PI : 2 * G_PI));
  if (g_str_equal (name, "true") || g_str_equal (name, "false"))
    return make_literal (parser, FROND_BOOL (*name == 't'));
  FrondNode *node = make (parser, FROND_NODE_TABLE);
  node->table = find_table (parser->formula->more_tables, name);
  if (!node->table)
    node->table = find_table (parser->formula->tables, name);
  if (!node->table)
    fail (parser, "there is no variable", name);
  return node;
}

static FrondNode *
parse_primary (Parser *parser)
{
  if (skip (parser, "("))
  {
    FrondNode *inner = parse_expression (parser);
    expect (parser, ")");
    return inner;
  }
  if (parser->token.kind != FROND_TOKEN_WORD && parser->token.kind != FROND_TOKEN_NUMBER)
    fail (parser, "expected", "a value");
  const FrondToken token = take (parser);
  if (token.kind != FROND_TOKEN_WORD)
    return make_literal (parser, FROND_REAL (token.number));
  if (!skip (parser, "("))
    return resolve_name (parser, token.text);
  FrondNode *call = make (parser, FROND_NODE_CALL);
  parse_list (parser, call, ")");
  return resolve_call (parser, call, token.text);
}

static FrondNode *
parse_swizzle (Parser *parser, FrondNode *vector)
{
  static const char letters[] = "xyzwrgba";
  FrondNode *node = adopt (make (parser, FROND_NODE_SWIZZLE), vector);
  const FrondToken token = take (parser);
  const gsize length = strlen (token.text);
  if (length < 1 || length > 4 || strspn (token.text, letters) != length)
    fail (parser, "a vector has no part", token.text);
  else
    for (; node->size < (int) length; node->size++)
      node->parts[node->size] = (guint8) ((strchr (letters, token.text[node->size]) - letters) % 4);
  return node;
}

static FrondNode *
parse_unary (Parser *parser)
{
  if (is_at (parser, "-") || is_at (parser, "!") || is_at (parser, "~"))
  {
    const FrondToken sign = take (parser);
    FrondNode *operand = parse_unary (parser);
    return resolve_call (parser, adopt (make (parser, FROND_NODE_CALL), operand), sign.text);
  }
  FrondNode *node = parse_primary (parser);
  while (is_at (parser, ".") || is_at (parser, "["))
    if (*take (parser).text == '.')
      node = parse_swizzle (parser, node);
    else
    {
      node = adopt (make (parser, FROND_NODE_ELEMENT), node);
      adopt (node, parse_expression (parser));
      expect (parser, "]");
    }
  return node;
}

/* As in C, from 1 up; 0 if the token is no binary operator. */
static int
get_precedence (const Parser *parser)
{
  static const char *const levels[][5] = {
    { "||" },
    { "&&" },
    { "|" },
    { "^" },
    { "&" },
    { "==", "!=" },
    { "<", ">", "<=", ">=" },
    { "<<", ">>", ">>>" },
    { "+", "-" },
    { "*", "/", "%" },
  };
  for (gsize level = 0; level < G_N_ELEMENTS (levels); level++)
    for (const char *const *sign = levels[level]; *sign; sign++)
      if (is_at (parser, *sign))
        return (int) level + 1;
  return 0;
}

static FrondNode *
parse_binary (Parser *parser, int least)
{
  FrondNode *node = parse_unary (parser);
  for (int level = get_precedence (parser); level >= least; level = get_precedence (parser))
  {
    node = adopt (make (parser, FROND_NODE_CALL), node);
    const FrondToken sign = take (parser);
    adopt (node, parse_binary (parser, level + 1));
    resolve_call (parser, node, *sign.text == '%' ? "fmod" : sign.text);
  }
  return node;
}

static FrondNode *
parse_expression (Parser *parser)
{
  FrondNode *node = parse_binary (parser, 1);
  if (!skip (parser, "?"))
    return node;
  node = adopt (make (parser, FROND_NODE_CALL), node);
  adopt (node, parse_expression (parser));
  expect (parser, ":");
  return resolve_call (parser, adopt (node, parse_expression (parser)), "?");
}

/* Statements */

/* One variable of a declaration, or one parameter. */
static FrondNode *
parse_variable (Parser *parser, const char *type)
{
  FrondNode *node = make (parser, FROND_NODE_DECLARE);
  if (!set_type (node, type) || parser->token.kind != FROND_TOKEN_WORD)
    fail (parser, "expected", "a type and a name");
  const FrondToken name = take (parser);
  if (skip (parser, "["))
  {
    node->kind = FROND_NODE_ARRAY;
    if (!g_str_equal (type, "real"))
      fail (parser, "there are no arrays of", type);
    if (!is_at (parser, "]"))
      adopt (node, parse_expression (parser));
    expect (parser, "]");
    node->index = !node->first && skip (parser, "=");
    if (node->index)
    {
      expect (parser, "{");
      parse_list (parser, node, "}");
    }
  }
  else if (skip (parser, "="))
    adopt (node, parse_expression (parser));
  g_ptr_array_add (parser->names, g_strdup (name.text));
  return node;
}

static FrondNode *
parse_assignment (Parser *parser)
{
  FrondNode *node = make (parser, FROND_NODE_ASSIGN), *place = parse_unary (parser);
  if (place->kind == FROND_NODE_CALL)
    return place;
  const FrondNode *whole =
      place->kind == FROND_NODE_SWIZZLE || place->kind == FROND_NODE_ELEMENT ? place->first : place;
  if (whole->kind != FROND_NODE_LOCAL && whole->kind != FROND_NODE_GLOBAL)
    fail (parser, "expected", "a variable to set");
  adopt (node, place);
  if (skip (parser, "="))
    return adopt (node, parse_expression (parser));

  const gboolean by_one = is_at (parser, "++") || is_at (parser, "--");
  const char *sign = parser->token.text;
  node->operation = frond_operator_find ((const char[]) { sign[0], 0 }, 2);
  if (!by_one && !(sign[0] && strchr ("+-*/^&|", sign[0]) && sign[1] == '='))
    fail (parser, "expected", "an assignment");
  take (parser);
  return adopt (node, by_one ? make_literal (parser, FROND_REAL (1)) : parse_expression (parser));
}

/* Declarations or assignments, up to and with @end. */
static FrondNode *
parse_simple (Parser *parser, const char *end)
{
  FrondNode *node = make (parser, FROND_NODE_SEQUENCE);
  const gboolean declares = is_at_type (parser);
  const FrondToken type = declares ? take (parser) : parser->token;
  if (!is_at (parser, end))
    do
      adopt (node, declares ? parse_variable (parser, type.text) : parse_assignment (parser));
    while (skip (parser, ","));
  expect (parser, end);
  return node;
}

/* Statements up to and with @end, which is "" for the end of the text. */
static FrondNode *
parse_statements (Parser *parser, FrondNodeKind kind, const char *end)
{
  const guint n_names = parser->names->len;
  FrondNode *node = make (parser, kind);
  while (parser->token.kind != FROND_TOKEN_END && !is_at (parser, end))
    adopt (node, parse_statement (parser));
  expect (parser, end);
  if (kind == FROND_NODE_BLOCK)
    g_ptr_array_set_size (parser->names, (int) n_names);
  return node;
}

static FrondNode *
parse_branch (Parser *parser)
{
  if (is_at_type (parser))
    fail (parser, "expected", "braces around a declaration");
  return parse_statement (parser);
}

static FrondNode *
parse_condition (Parser *parser)
{
  expect (parser, "(");
  FrondNode *node = parse_expression (parser);
  expect (parser, ")");
  return node;
}

static FrondNode *
parse_loop (Parser *parser)
{
  const guint n_names = parser->names->len;
  FrondNode *block = make (parser, FROND_NODE_BLOCK), *loop = make (parser, FROND_NODE_LOOP);
  FrondNode *condition = NULL, *step = make (parser, FROND_NODE_SEQUENCE);
  if (skip (parser, "for"))
  {
    expect (parser, "(");
    adopt (block, parse_simple (parser, ";"));
    condition =
        is_at (parser, ";") ? make_literal (parser, FROND_BOOL (TRUE)) : parse_expression (parser);
    expect (parser, ";");
    step = parse_simple (parser, ")");
  }
  else if (*take (parser).text == 'w')
    condition = parse_condition (parser);
  parser->n_loops++;
  FrondNode *body = parse_branch (parser);
  parser->n_loops--;
  loop->index = !condition;
  if (!condition)
  {
    expect (parser, "while");
    condition = parse_condition (parser);
    expect (parser, ";");
  }
  g_ptr_array_set_size (parser->names, (int) n_names);
  return adopt (block, adopt (adopt (adopt (loop, condition), step), body));
}

static FrondNode *
parse_statement (Parser *parser)
{
  if (skip (parser, "{"))
    return parse_statements (parser, FROND_NODE_BLOCK, "}");
  if (is_at (parser, "for") || is_at (parser, "while") || is_at (parser, "do"))
    return parse_loop (parser);
  FrondNode *node = make (parser, FROND_NODE_IF);
  if (skip (parser, "if"))
  {
    adopt (node, parse_condition (parser));
    adopt (node, parse_branch (parser));
    return adopt (node, skip (parser, "else") ? parse_branch (parser)
                                              : make (parser, FROND_NODE_SEQUENCE));
  }
  if (skip (parser, "return"))
  {
    node->kind = FROND_NODE_RETURN;
    if (!is_at (parser, ";"))
      adopt (node, parse_expression (parser));
  }
  else if (parser->n_loops > 0 && (is_at (parser, "break") || is_at (parser, "continue")))
    node->kind = *take (parser).text == 'b' ? FROND_NODE_BREAK : FROND_NODE_CONTINUE;
  else
    return parse_simple (parser, ";");
  expect (parser, ";");
  return node;
}

static FrondNode *
parse_text (Parser *parser, const char *text, FrondNodeKind kind)
{
  parser->token = frond_token_read (parser->error || !text ? "" : text);
  return parse_statements (parser, kind, "");
}

static const FrondNode *
parse_function (Parser *parser, const FrondFunction *function)
{
  FrondNode *node = g_hash_table_lookup (parser->functions, function);
  if (node)
    return node;
  node = make (parser, FROND_NODE_FUNCTION);
  g_hash_table_insert (parser->functions, (gpointer) function, node);

  Parser inner = *parser;
  inner.token = frond_token_read (function->parameters);
  inner.first_local = parser->names->len;
  inner.sees_globals = g_ascii_isupper (function->name[0]);
  inner.n_loops = 0;
  if (!set_type (node, function->type))
    fail (&inner, "there is no type", function->type);
  expect (&inner, "(");
  for (; !skip (&inner, ")") && !inner.error; node->index++)
  {
    const FrondToken type = take (&inner);
    adopt (node, parse_variable (&inner, type.text));
    if (!is_at (&inner, ")"))
      expect (&inner, ",");
  }
  adopt (node, parse_text (&inner, function->body, FROND_NODE_BLOCK));
  g_ptr_array_set_size (parser->names, (int) inner.first_local);
  parser->error = inner.error;
  return node;
}

gboolean
frond_tree_parse (FrondTree *tree, const FrondFormula *formula, GError **error)
{
  g_autoptr (GHashTable) functions = g_hash_table_new (NULL, NULL);
  g_autoptr (GPtrArray) names = g_ptr_array_new_with_free_func (g_free);
  tree->nodes = g_ptr_array_new_with_free_func (g_free);
  Parser parser = { formula, tree->nodes, functions, names };
  for (const FrondInput *input = formula->inputs; input->name; input++)
    g_ptr_array_add (names, g_strdup (input->name));
  tree->prologue = parse_text (&parser, formula->prologue, FROND_NODE_SEQUENCE);
  parser.n_globals = names->len;
  tree->body = parse_text (&parser, formula->body, FROND_NODE_BLOCK);
  tree->epilogue = parse_text (&parser, formula->epilogue, FROND_NODE_BLOCK);
  if (parser.error)
    g_propagate_error (error, parser.error);
  return !parser.error;
}

void
frond_tree_clear (FrondTree *tree)
{
  g_clear_pointer (&tree->nodes, g_ptr_array_unref);
}
