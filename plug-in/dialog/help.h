/* The manual. It is compiled in, so that it is found however Frond was installed. */
#pragma once

#include "dialog/widgets/editor.h"

/* Opens it in the user's browser, or says why not. */
void frond_help_show (FrondEditor *editor);
