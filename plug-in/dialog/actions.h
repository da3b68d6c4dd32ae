/* What each command does. */
#pragma once

#include "dialog/canvas/canvas.h"
#include "dialog/fitting.h"
#include "dialog/library/browser.h"

typedef struct
{
  FrondEditor *editor;
  FrondCanvas *canvas;
  FrondBrowser *browser;
  FrondFitting *fitting;
} FrondWindow;

/* Comes before the canvas and the browser are made, since they read the actions. */
void frond_actions_install (FrondWindow *window);
