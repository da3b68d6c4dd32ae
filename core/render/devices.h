/* The GPUs among which the user can choose. */
#pragma once

#include <glib.h>

/* Their names, each of which FrondRenderOptions takes as its device, as it does their numbers from
 * 1. This loads every driver, which can take a second. Free the result with g_strfreev(). */
GStrv frond_list_devices (void);
