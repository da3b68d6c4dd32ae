/* The sections for what happens to a point beyond the plane of the maps. */
#pragma once

#include "dialog/widgets/editor.h"

/* The camera, with its depth of field and fog. */
void frond_add_camera (GtkWidget *section, FrondEditor *editor);

/* Post symmetry and antialiasing. */
void frond_add_copies (GtkWidget *section, FrondEditor *editor);

/* The weighting field of the selected maps. */
void frond_add_field (GtkWidget *section, FrondEditor *editor);
