/* Cuts through the tree of compositions.
 *
 * The measure is the sum of its images under the maps, and so also under any set of words that
 * meets every branch of the tree once. Longer words contract more: they converge in fewer steps,
 * blur less, and can be dropped when they miss the view. */
#pragma once

#include "compile/system.h"

typedef struct
{
  double priority; /* above 0: split, the highest first; 0: keep; below 0: drop */
  double cost;     /* of using the word as it is */
} FrondVerdict;

typedef struct
{
  FrondVerdict (*judge) (const FrondWord *word, gconstpointer data);
  gconstpointer data;
  gboolean split_root; /* whatever the verdict and the limits */
  guint max_words;
  double max_cost;
  gboolean for_picture; /* the words lead to pixels, so a map counts only as far as it is shown */
  const GArray *roots;  /* words to start from, as far as they are shown; or NULL */
} FrondCutRule;

/* Returns the FrondWords of a cut, each followed by @outer. Splitting stops at the limits. */
GArray *frond_cut (const FrondSystem *system, FrondAffine outer, const FrondCutRule *rule);

/* A cut for random iteration: a few hundred words, none much likelier than the rest in @channel. */
GArray *frond_cut_for_chain (const FrondSystem *system, int channel);

/* The word's largest probability in any channel. */
static inline double
frond_word_importance (const FrondWord *word)
{
  double most = 0;
  for (int channel = 0; channel < FROND_CHANNELS; channel++)
    most = MAX (most, word->p[channel]);
  return most;
}
