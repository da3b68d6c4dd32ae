/* The families of variations that the editor offers. Each gathers some files of shaders/variations.
 */
#pragma once

#include <glib.h>

extern const int frond_n_families;

/* Translated. */
const char *frond_family_get_label (int family);

int frond_family_find (int kind);
