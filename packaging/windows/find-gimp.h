/* Finding the copies of GIMP 3 on this computer. */
#pragma once

#include "paths.h"

#define MAX_GIMPS 8
#define NEWEST_MINOR 20 /* of the versions 3.N that are looked for */

typedef struct
{
  Path bin;  /* the folder with its programs and DLLs */
  int minor; /* 2 for GIMP 3.2 */
} Gimp;

typedef struct
{
  Gimp items[MAX_GIMPS]; /* one of each version, the newest first */
  int count;
} GimpList;

/* Looks where GIMP's installer has said that it is, in its usual folders, and along PATH. */
GimpList find_gimps (void);
