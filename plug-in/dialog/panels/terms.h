/* The controls of the lead map whose number varies: its variations, and its xaos. */
#pragma once

#include "dialog/widgets/editor.h"

GtkWidget *frond_terms_new (FrondEditor *editor);
GtkWidget *frond_xaos_new (FrondEditor *editor);
