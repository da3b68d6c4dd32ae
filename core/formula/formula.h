/* Compiling a formula for the values of one scene. */
#pragma once

#include "formula/source.h"

/* Fails with FROND_ERROR_INVALID on a mistake in the text, and with FROND_ERROR_UNSUPPORTED where
 * these values take it beyond a limit. The messages are for those who write formulas. */
FrondProgram *frond_formula_compile (const FrondFormula *formula, GError **error);
