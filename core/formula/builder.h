/* Arithmetic that computes what is known, in doubles, and records operations for the rest. */
#pragma once

#include "formula/program.h"

/* A value that is known, or the result of an operation. */
typedef struct
{
  double number;
  FrondType type;
  int op;      /* -1 if it is known */
  int setting; /* 0 for a literal; for a known value that comes from the scene, its own number */
} FrondScalar;

typedef struct
{
  GArray *ops;       /* FrondOp */
  GArray *hidden;    /* a gboolean for each: it is within a loop that has ended */
  GArray *table;     /* float */
  GArray *parts;     /* the guint at which each part of the table starts */
  guint spare_table; /* how far the table may pass its usual limit */
  int n_settings;
  const char *failure; /* the first reason why there will be no program */
} FrondBuilder;

FrondBuilder frond_builder_new (void);
void frond_builder_clear (FrondBuilder *builder);
void frond_builder_fail (FrondBuilder *builder, const char *reason);

/* Drops the operations from @first on. */
void frond_builder_rewind (FrondBuilder *builder, guint first);

/* Ends the loop that began at @first. */
void frond_builder_end_loop (FrondBuilder *builder, guint first);

#define FROND_REAL(value) ((FrondScalar) { (value), FROND_TYPE_REAL, -1 })
#define FROND_BOOL(value) ((FrondScalar) { (value), FROND_TYPE_BOOL, -1 })

static inline gboolean
frond_scalar_is_known (FrondScalar a)
{
  return a.op < 0;
}

gboolean frond_scalar_equal (FrondScalar a, FrondScalar b);

FrondScalar frond_build_setting (FrondBuilder *builder, double number);

/* Records an operation as it stands, with its @count @operands. */
FrondScalar frond_build_raw (FrondBuilder *builder, FrondOpcode code, FrondType type,
                             const FrondScalar *operands, int count, double number);

/* The operands must be of the types that @code takes. */
FrondScalar frond_build_unary (FrondBuilder *builder, FrondOpcode code, FrondScalar a);
FrondScalar frond_build_binary (FrondBuilder *builder, FrondOpcode code, FrondScalar a,
                                FrondScalar b);

/* @no is converted to the type of @yes. */
FrondScalar frond_build_select (FrondBuilder *builder, FrondScalar condition, FrondScalar yes,
                                FrondScalar no);
FrondScalar frond_build_convert (FrondBuilder *builder, FrondScalar a, FrondType type);

/* As C's pow. */
FrondScalar frond_build_power (FrondBuilder *builder, FrondScalar base, FrondScalar exponent);

/* The value at @index, which is rounded down and kept among the @count. */
FrondScalar frond_build_lookup (FrondBuilder *builder, const float *values, guint count,
                                FrondScalar index);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (FrondBuilder, frond_builder_clear)
