/* Starting and ending babl and GEGL, so that a short run of the plug-in is not spent on them. */
#pragma once

/* Must come before libgimp starts babl. */
void frond_conversions_prepare (void);

/* Starts GEGL, if that has not been done. */
void frond_conversions_start (void);

/* Keeps the conversions that babl has found for the next run. Neither can be used afterwards. */
void frond_conversions_save (void);
