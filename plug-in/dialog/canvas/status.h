/* The line under the canvas: a hint, how far the picture is, and how long OK will take. */
#pragma once

#include "dialog/model/stages.h"
#include "dialog/widgets/editor.h"

/* Sets @editor's hint and status. */
GtkWidget *frond_status_line_new (FrondEditor *editor);

/* @page is the size of what OK would draw. */
void frond_status_show (FrondEditor *editor, const FrondPreviewFrame *frame, FrondPoint page);
