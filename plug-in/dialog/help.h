/* The manual, which is compiled in so that it needs neither a browser nor a network. */
#pragma once

#include "dialog/widgets/editor.h"

void frond_help_show (FrondEditor *editor);
