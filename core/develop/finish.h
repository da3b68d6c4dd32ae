/* The last steps of every picture: tone curves, the background and saturation. */
#pragma once

#include "base/image.h"
#include "base/task.h"
#include "plan/background.h"

/* @strip holds the rows from @top of a picture that is @height high. With @encoded the background
 * is mixed in as sRGB values, as flam3 does, instead of as light. */
void frond_picture_finish (FrondImage *strip, int top, int height, const FrondScene *scene,
                           const FrondMatte *matte, gboolean encoded, FrondTask *task);
