/* A field is a member of a struct, with its key, range and default. JSON, validation, settings and
 * the editor's widgets are all derived from the tables in scene-fields.c and map-fields.c. */
#pragma once

#include <math.h>

#include "base/error.h"

/* The value of a number that is left for Frond to choose. */
#define FROND_AUTO ((double) NAN)
#define FROND_IS_AUTO(value) isnan (value)

/* A curve is its values at evenly spaced places from 0 to 1, joined by straight lines. */
#define FROND_CURVE_POINTS 33

typedef enum
{
  FROND_FIELD_NUMBER, /* one double */
  FROND_FIELD_POINT,  /* two */
  FROND_FIELD_COLOR,  /* three */
  FROND_FIELD_ROW,    /* four */
  FROND_FIELD_AFFINE, /* six */
  FROND_FIELD_MATRIX, /* twelve */
  FROND_FIELD_CURVE,  /* FROND_CURVE_POINTS */
  FROND_FIELD_CHOICE, /* an enum */
  FROND_FIELD_SWITCH, /* a gboolean */
} FrondFieldType;

/* Lists of choices are in the order of their enum, and end with a NULL name. */
typedef struct
{
  const char *name, *label;
} FrondChoice;

typedef struct
{
  const char *key; /* the path in the JSON object, such as "tone.gamma" */
  FrondFieldType type;
  gsize offset;
  const char *label, *help; /* untranslated */
  double min, max;
  double initial[FROND_CURVE_POINTS]; /* FROND_AUTO here means that it may be automatic */
  const FrondChoice *choices;
  gboolean whole; /* its numbers have no fractions */
} FrondField;

/* For a table: the range, and then the default. */
#define FROND_FIELD_RANGE(low, high, ...) .min = (low), .max = (high), .initial = { __VA_ARGS__ }

/* A table of fields ends with a NULL key. Their owner is the struct that they are members of. */

/* NULL when @fields has no such key. */
const FrondField *frond_field_find (const FrondField *fields, const char *key);

/* How many doubles the field holds: 0 for a choice or a switch, which hold an int. */
guint frond_field_count (const FrondField *field);

void frond_field_reset (const FrondField *field, gpointer owner);
gboolean frond_field_is_initial (const FrondField *field, gconstpointer owner);

/* These two go through a whole table. */
gboolean frond_fields_equal (const FrondField *fields, gconstpointer a, gconstpointer b);
gboolean frond_fields_validate (const FrondField *fields, gconstpointer owner, GError **error);

/* The index of @name, or -1 with an error that lists the choices for @what. */
int frond_choice_parse (const FrondChoice *choices, const char *what, const char *name,
                        GError **error);

/* The line through @count evenly spaced @values, at @x. It is level before 0 and after 1. */
static inline double
frond_interpolate (const double *values, guint count, double x)
{
  const double place = x > 0 ? MIN (x, 1) * (count - 1) : 0;
  const guint low = MIN ((guint) place, count - 2);
  return values[low] + (values[low + 1] - values[low]) * (place - low);
}

static inline double *
frond_field_numbers (const FrondField *field, gconstpointer owner)
{
  return G_STRUCT_MEMBER_P (owner, field->offset);
}

static inline int *
frond_field_int (const FrondField *field, gconstpointer owner)
{
  return G_STRUCT_MEMBER_P (owner, field->offset);
}
