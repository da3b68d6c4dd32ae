/* The window that stands in for the editor while OK draws, if that takes a while. */
#pragma once

#include "image/monitor.h"

/* Without @stoppable it only offers to cancel. */
FrondMonitor *frond_waiting_open (gboolean stoppable);
void frond_waiting_close (FrondMonitor *monitor);
