#include "scene/fields.h"

const FrondField *
frond_field_find (const FrondField *fields, const char *key)
{
  for (const FrondField *field = fields; field->key; field++)
    if (g_str_equal (field->key, key))
      return field;
  return NULL;
}

guint
frond_field_count (const FrondField *field)
{
  static const guint counts[] = { 1, 2, 3, 4, 6, 12, FROND_CURVE_POINTS, 0, 0 };
  return counts[field->type];
}

void
frond_field_reset (const FrondField *field, gpointer owner)
{
  guint count = frond_field_count (field);
  if (count == 0)
    *frond_field_int (field, owner) = (int) field->initial[0];
  else
    memcpy (frond_field_numbers (field, owner), field->initial, count * sizeof (double));
}

static gboolean
same_numbers (const double *a, const double *b, guint count)
{
  for (guint i = 0; i < count; i++)
    if (a[i] != b[i] && !(FROND_IS_AUTO (a[i]) && FROND_IS_AUTO (b[i])))
      return FALSE;
  return TRUE;
}

gboolean
frond_field_is_initial (const FrondField *field, gconstpointer owner)
{
  guint count = frond_field_count (field);
  return count ? same_numbers (frond_field_numbers (field, owner), field->initial, count)
               : *frond_field_int (field, owner) == (int) field->initial[0];
}

static gboolean
is_equal (const FrondField *field, gconstpointer a, gconstpointer b)
{
  guint count = frond_field_count (field);
  return count
             ? same_numbers (frond_field_numbers (field, a), frond_field_numbers (field, b), count)
             : *frond_field_int (field, a) == *frond_field_int (field, b);
}

gboolean
frond_fields_equal (const FrondField *fields, gconstpointer a, gconstpointer b)
{
  for (const FrondField *field = fields; field->key; field++)
    if (!is_equal (field, a, b))
      return FALSE;
  return TRUE;
}

static gboolean
validate (const FrondField *field, gconstpointer owner, GError **error)
{
  if (frond_field_is_initial (field, owner))
    return TRUE;
  for (guint i = 0; i < frond_field_count (field); i++)
  {
    double value = frond_field_numbers (field, owner)[i];
    if (!isfinite (value))
      return frond_fail (error, FROND_ERROR_INVALID, _ ("%s is not a finite number"), field->key);
    if (value < field->min || value > field->max)
      return frond_fail (error, FROND_ERROR_INVALID, _ ("%s is %g, but must be from %g to %g"),
                         field->key, value, field->min, field->max);
    if (field->whole && value != floor (value))
      return frond_fail (error, FROND_ERROR_INVALID, _ ("%s is %g, but must be a whole number"),
                         field->key, value);
  }
  return TRUE;
}

gboolean
frond_fields_validate (const FrondField *fields, gconstpointer owner, GError **error)
{
  for (const FrondField *field = fields; field->key; field++)
    if (!validate (field, owner, error))
      return FALSE;
  return TRUE;
}

int
frond_choice_parse (const FrondChoice *choices, const char *what, const char *name, GError **error)
{
  g_autoptr (GString) known = g_string_new (NULL);
  for (int i = 0; choices[i].name; i++)
  {
    if (g_ascii_strcasecmp (choices[i].name, name) == 0)
      return i;
    g_string_append_printf (known, i ? ", %s" : "%s", choices[i].name);
  }
  g_autofree char *shown = frond_printable (name);
  frond_fail (error, FROND_ERROR_UNSUPPORTED, _ ("%s cannot be \"%s\"; this version has: %s"), what,
              shown, known->str);
  return -1;
}
