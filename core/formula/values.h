/* The language's operators and built-in functions, on scalars and vectors. */
#pragma once

#include "formula/builder.h"

typedef struct
{
  int size; /* 1 for a scalar; the parts of a vector are reals, or bools after a comparison */
  FrondScalar parts[4];
} FrondValue;

#define FROND_VALUE(scalar) ((FrondValue) { 1, { scalar } })

typedef struct FrondOperator FrondOperator;

/* The operator or function of this @name that takes @n_operands, or NULL. */
const FrondOperator *frond_operator_find (const char *name, int n_operands);

FrondValue frond_operator_apply (const FrondOperator *operation, FrondBuilder *builder,
                                 const FrondValue *operands);

/* To @size parts of @type. A scalar is spread over a vector. */
FrondValue frond_value_convert (FrondBuilder *builder, FrondValue value, FrondType type, int size);
