/* Keeping the scene on disk while it is edited, in case the plug-in dies. */
#pragma once

#include "dialog/editor.h"

/* Offers the scene of an editor that died, and saves this one's whenever it has changed. */
void frond_recovery_start (FrondEditor *editor);

/* Once the scene is safe, or unwanted. */
void frond_recovery_forget (void);
