/* A small trial picture of a random flame, by which it is rated, coloured and exposed. */
#pragma once

#include "base/image.h"
#include "search/recipe.h"

typedef struct
{
  FrondScene *scene;
  /* Each pixel's share of the measure, in its fourth value. The first is that share times the mean
   * place in the palette, and the third is the share that fog leaves. It is NULL if nothing can
   * be drawn, and the scene then keeps its first tone. */
  FrondImage *measure;
  double rating; /* from 0 to 1; the palette has no say in it */
} FrondProof;

/* Takes the scene of @recipe, and sets its view and its gamma. */
FrondProof *frond_proof_new (const FrondRecipe *recipe);
void frond_proof_free (FrondProof *proof);

/* Gives the scene a built-in palette in which it looks bright and has several colours. */
void frond_proof_choose_palette (FrondProof *proof, FrondRng *rng);

/* Sets the scene's brightness, for the palette that it has. */
void frond_proof_expose (FrondProof *proof);
