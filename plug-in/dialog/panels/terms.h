/* The controls of the lead map's variations. */
#pragma once

#include "dialog/widgets/editor.h"

GtkWidget *frond_terms_new (FrondEditor *editor);
