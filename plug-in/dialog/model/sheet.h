/* A sheet of scenes to choose from. It holds only how they are made, so any number can be kept. */
#pragma once

#include "search/breeding.h"

typedef enum
{
  FROND_SHEET_NONE = -1,
  FROND_SHEET_MUTATIONS,
  FROND_SHEET_CROSSES,
  FROND_SHEET_RANDOM,
} FrondSheetKind;

typedef struct
{
  FrondSheetKind kind;
  guint32 seed;
  FrondScene *parent;  /* the scene that was being edited */
  FrondScene *partner; /* of crosses; otherwise it may be NULL */
  FrondTraits traits;
  double amount;
  int style;
  gboolean keeps_palette;
} FrondSheet;

/* Returns a copy, with scenes of its own, as the data of a GBytes. */
GBytes *frond_sheet_share (const FrondSheet *sheet);

/* The sheet's scene number @index. */
FrondScene *frond_sheet_make (const FrondSheet *sheet, guint index, GError **error);

/* Its caption, which may be empty. */
const char *frond_sheet_describe (const FrondSheet *sheet, guint index);
