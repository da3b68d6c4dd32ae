/* Hue in turns from red, saturation and value. A grey has hue 0. */
#pragma once

void frond_rgb_to_hsv (const double rgb[3], double hsv[3]);

/* The hue may be any number of turns. */
void frond_hsv_to_rgb (const double hsv[3], double rgb[3]);
