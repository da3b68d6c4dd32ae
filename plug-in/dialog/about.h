/* The window that says what Frond is, and gives what a bug report needs. */
#pragma once

#include "dialog/widgets/editor.h"

void frond_about_show (FrondEditor *editor);
