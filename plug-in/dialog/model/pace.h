/* How many pixels a draft can have, so that drafts keep up with the hand. */
#pragma once

/* All zero is a start that suits a slow machine. */
typedef struct
{
  int level;      /* each one more gives a draft 1.4 times the pixels */
  double seconds; /* a running mean of the drafts at that level, or 0 */
  int n_drafts;   /* at that level */
} FrondPace;

/* By how much to scale the sides of a picture of so many @pixels. At most 1. */
double frond_pace_get_scale (const FrondPace *pace, double pixels);

/* A draft of so many @pixels has taken so long. */
void frond_pace_record (FrondPace *pace, double pixels, double seconds);
