/* The CPU back end: vector kernels on threads. It draws every scene. Its sheets are
 * FrondCpuSheets. */
#pragma once

#include "engines/backend.h"
#include "kernels/kernels.h"

/* Fails only as frond_cpu_kernels() does. */
FrondBackend *frond_cpu_open (GError **error);
