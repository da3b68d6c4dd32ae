/* The OpenGL back end's entry point. */
#pragma once

#include "engines/backend.h"

/* @device is a number in the list below, from 1, or a part of a name there. If it is NULL or empty,
 * takes the first hardware driver that draws a test pattern rightly, or else a software one that
 * does. On failure the error says why there is no GPU. */
FrondBackend *frond_gpu_open (const char *device, GError **error);

/* The name of every OpenGL device, whether it draws rightly or not, in the order of trial. */
GStrv frond_gpu_list_devices (void);
