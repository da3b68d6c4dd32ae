/* Flame XML, as flam3, Apophysis, Fractorium and JWildfire write it. */
#pragma once

#include "formats/entry.h"

/* Returns at least one entry, or NULL. Whatever Frond lacks is in an entry's warnings. */
GPtrArray *frond_flame_read (const char *text, const char *name, GError **error);

/* What flam3 cannot hold is added to @warnings. Fails if the scene needs framing and diverges. */
char *frond_flame_write (const FrondScene *given, GPtrArray *warnings, GError **error);
