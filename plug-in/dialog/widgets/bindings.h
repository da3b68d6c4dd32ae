/* How a control reads and writes its value in the document. */
#pragma once

#include "dialog/model/document.h"

typedef struct FrondBinding FrondBinding;

/* A choice, a switch or a number is one value, and a colour is three. */
struct FrondBinding
{
  const char *label, *help; /* translated */
  double min, max;
  const FrondChoice *choices;
  void (*get) (const FrondBinding *binding, const FrondDocument *document, double *values);
  void (*set) (const FrondBinding *binding, FrondDocument *document, const double *values);
  gconstpointer data;
  int index;
};

/* The scene field @key, or with "maps." before it that of the selected maps. An automatic value is
 * shown as it has been chosen. Set the result's index to get at a point's or an affine's items. */
FrondBinding frond_bind_field (const char *key);

/* One number of the scene field @key, even if that is a colour. */
FrondBinding frond_bind_item (const char *key, int index);

/* The guint at @offset in FrondOutput. */
FrondBinding frond_bind_output (gsize offset, const char *label, const char *help, double min,
                                double max);
