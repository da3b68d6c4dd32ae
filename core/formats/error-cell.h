/* What a spreadsheet shows in a cell whose formula has failed. Every language has its own words,
 * so they are known by their shape. */
#pragma once

#include "base/error.h"

typedef enum
{
  FROND_ERROR_CELL_NO,
  FROND_ERROR_CELL_PERHAPS, /* #SAKNAS, ### or n/a, which can be part of a remark too */
  FROND_ERROR_CELL_YES,     /* #DIV/0!, #NOM?, #N/A, Err:502, NaN */
} FrondErrorCell;

FrondErrorCell frond_error_cell_classify (const char *cell);

/* Sets @error to name @cell, and returns FALSE. */
gboolean frond_error_cell_refuse (const char *cell, int line, GError **error);

/* Fails if the line at @at is a row of numbers that begins with an error, and so is no remark. */
gboolean frond_error_cell_check_start (const char *at, int line, GError **error);
