/* New parameters for a variation, by lot. */
#pragma once

#include "scene/term.h"

/* Gives each parameter of @term a value of its type within its range. Draws that make far less of a
 * picture than the variation's examples do are thrown again. The weight stays. */
void frond_term_roll (FrondTerm *term, guint64 seed);
