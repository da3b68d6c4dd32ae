/* Changes to one trait of a scene, by lot or from another scene. Many spoil it; search/breeding.h
 * keeps those that do not. Each @amount runs from 0 to 1. */
#pragma once

#include "base/rng.h"
#include "scene/scene.h"
#include "search/traits.h"

/* Swaps, adds or tunes variations. */
void frond_genes_mutate_variations (FrondScene *scene, double amount, FrondRng *rng);

void frond_genes_mutate_colors (FrondScene *scene, double amount, FrondRng *rng);

/* Gives some of @scene's maps the shape or the variations, as @traits says, of maps of @partner.
 * @across takes the partner's plane to the scene's. */
void frond_genes_take_maps (FrondScene *scene, const FrondScene *partner, FrondAffine across,
                            FrondTraits traits, double amount, FrondRng *rng);

void frond_genes_take_colors (FrondScene *scene, const FrondScene *partner, FrondRng *rng);
