/* A formula as a tree, in which every name has been found. */
#pragma once

#include "formula/source.h"
#include "formula/values.h"

typedef enum
{
  FROND_NODE_LITERAL,
  FROND_NODE_LOCAL,  /* the variable at @index among those of its function */
  FROND_NODE_GLOBAL, /* and among those of the formula */
  FROND_NODE_TABLE,
  FROND_NODE_OPERATOR,
  FROND_NODE_CALL,
  FROND_NODE_CONSTRUCT,
  FROND_NODE_SWIZZLE,
  FROND_NODE_ELEMENT, /* an array, and an index */
  FROND_NODE_COUNT,

  FROND_NODE_SEQUENCE,
  FROND_NODE_BLOCK,   /* a sequence whose variables end with it */
  FROND_NODE_DECLARE, /* perhaps with a value */
  FROND_NODE_ARRAY,   /* with its length, or with @index set, its values */
  FROND_NODE_ASSIGN,  /* a place and a value, perhaps through an operator */
  FROND_NODE_IF,      /* a condition and two branches */
  FROND_NODE_LOOP,    /* a condition, a step and a body; with @index set, the body comes first */
  FROND_NODE_BREAK,
  FROND_NODE_CONTINUE,
  FROND_NODE_RETURN,
  FROND_NODE_FUNCTION, /* a DECLARE or an ARRAY for each of @index parameters, and then the body */
} FrondNodeKind;

typedef struct FrondNode FrondNode;

struct FrondNode
{
  FrondNodeKind kind;
  FrondNode *first, *next; /* its first child, and its next sibling */
  FrondType type;
  int size; /* of what it declares, makes or returns; 0 for any */
  int index;
  guint8 parts[4]; /* of a swizzle */
  FrondScalar literal;
  const FrondOperator *operation;
  const FrondNode *function;
  const FrondTable *table;
  const char *place; /* in the source */
};

typedef struct
{
  GPtrArray *nodes; /* owns them */
  const FrondNode *prologue, *body, *epilogue;
} FrondTree;

/* Clear @tree even if this fails. */
gboolean frond_tree_parse (FrondTree *tree, const FrondFormula *formula, GError **error);
void frond_tree_clear (FrondTree *tree);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (FrondTree, frond_tree_clear)
