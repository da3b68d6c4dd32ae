/* A scene reduced to what the engines iterate: maps with probabilities and colour rules. */
#pragma once

#include "base/rng.h"
#include "scene/scene.h"
#include "scene/subflame.h"

/* Probabilities come in four channels: red, green, blue, and the maps' plain weights. */
#define FROND_CHANNELS 4
#define FROND_CHANNEL_PLAIN 3

/* A map, or a composition of maps. It takes a point's colour c to keep * c + add. */
typedef struct
{
  FrondAffine affine;
  double p[FROND_CHANNELS];
  double keep, add[3];
  double shown; /* of a map: how much of its piece of the attractor is in the picture */
} FrondWord;

typedef struct
{
  FrondScene *scene; /* a copy, with its symmetry written out as maps */
  /* Words cannot stand for the maps, which are iterated one at a time. Of the words, only the
   * probabilities count. */
  gboolean is_flame;
  GArray *maps;     /* FrondWord; maps of weight 0 are left out */
  guint *origins;   /* their indices in the scene */
  gboolean blend;   /* points carry their colour, so there is one measure */
  gboolean indexed; /* and that colour is a palette index, three times over */
  gboolean steals;  /* and that index is the point's address, for a palette of stolen colours */
  gboolean partial; /* some map is not fully shown */
  /* The brightest of the maps' colours, per channel. Where it is 0 the channel has no measure of
   * its own, and its probabilities repeat the plain ones. All 1 when blending. */
  double tint[3];
  int first_alike[FROND_CHANNELS]; /* the first channel with the same probabilities */
  /* For a scene that is a sum, a FrondSystem for each of its parts; otherwise NULL. The sum counts
   * as a flame, and its tint and its alike channels are those of all parts together. */
  GPtrArray *parts;
  double gain[3];           /* of a part: what multiplies the colours that it draws */
  GPtrArray *subflames;     /* of a sum and its parts, as scene/parts.h lists them; or NULL */
  const FrondCloud *clouds; /* of those, while kernels/cloud.c compiles a part; otherwise NULL */
} FrondSystem;

/* With @even, the weights are replaced by ones that spread the measure evenly over the set.
 * The scene must be valid. */
FrondSystem *frond_system_new (const FrondScene *given, gboolean even);
void frond_system_free (FrondSystem *system);

/* Fails if, in any channel, the maps do not contract on average. */
gboolean frond_system_check (const FrondSystem *system, GError **error);

static inline guint
frond_system_count_parts (const FrondSystem *system)
{
  return system->parts ? system->parts->len : 1;
}

/* The measure of the whole plane: 1, or the sum of the parts' densities. */
double frond_system_get_mass (const FrondSystem *system);

/* Probabilities per channel cannot share one chain, so each distinct channel has its own. */
static inline int
frond_system_count_chains (const FrondSystem *system)
{
  return 1 + (system->first_alike[1] == 1) + (system->first_alike[2] == 2);
}

/* The empty composition, followed by @affine. */
FrondWord frond_word_start (FrondAffine affine);

/* The word that applies @inner, then @outer. */
FrondWord frond_word_compose (const FrondWord *outer, const FrondWord *inner);

/* Appends to @words the visible part of the measure, followed by @outer. */
void frond_words_add_shown (GArray *words, const FrondSystem *system, FrondAffine outer);

static inline const FrondWord *
frond_words_get (const GArray *words, guint i)
{
  return &g_array_index (words, FrondWord, i);
}

/* How many random @words it takes for nearly every chain to shrink by @factor.
 * Returns @limit + 1 if that many are not enough. */
guint frond_words_settle (const GArray *words, int channel, double factor, guint limit);

/* How many it takes for a point to forget the colour it began with, at most @limit. */
guint frond_words_settle_color (const GArray *words, guint limit);

/* Fills @picks with @count indices of @words in random order. Each word appears in proportion to
 * its probability, to within one pick, which has less noise than independent draws. */
void frond_words_deal (const GArray *words, int channel, FrondRng *rng, guint32 *picks,
                       guint count);

double frond_words_total (const GArray *words, int channel);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (FrondSystem, frond_system_free)
