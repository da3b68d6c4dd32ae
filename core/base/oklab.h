/* Björn Ottosson's OKLab, in which equal distances look about equal. A colour is its lightness
 * from 0 to 1 and then a and b, whose length is its chroma and whose angle is its hue. */
#pragma once

void frond_oklab_from_srgb (const double srgb[3], double lab[3]);

/* A colour that sRGB does not have keeps its lightness and hue, and loses chroma. */
void frond_oklab_to_srgb (const double lab[3], double srgb[3]);

double frond_oklab_distance (const double a[3], const double b[3]);
