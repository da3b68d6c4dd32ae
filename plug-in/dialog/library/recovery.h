/* Keeping the scene on disk while it is edited, in case the plug-in dies or the render fails. */
#pragma once

#include "dialog/widgets/editor.h"

/* Offers the scene of an editor that died, and saves this one's whenever it has changed. */
void frond_recovery_start (FrondEditor *editor);

/* Whether this editor's scene is on disk. */
gboolean frond_recovery_is_kept (void);

/* Once the scene is safe, or unwanted. */
void frond_recovery_forget (void);
