/* What each command does. */
#pragma once

#include "dialog/canvas/canvas.h"
#include "dialog/fitting.h"
#include "dialog/library/browser.h"

#define FROND_WINDOW_BORDER 8

typedef struct
{
  FrondEditor *editor;
  FrondCanvas *canvas;
  FrondBrowser *browser;
  FrondFitting *fitting;
  GtkWidget *content;  /* all but the buttons */
  GPtrArray *surround; /* the widgets that go when the picture is shown alone */
} FrondWindow;

/* Comes before the canvas and the browser are made, since they read the actions. */
void frond_actions_install (FrondWindow *window);
