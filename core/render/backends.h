/* A renderer's back ends, and what it remembers of their failures. */
#pragma once

#include "render/choice.h"

#define FROND_MAX_BACKENDS 4

/* Starts as all zero. */
typedef struct
{
  struct FrondBackendSlot
  {
    FrondBackend *backend; /* opened on first use */
    char *device;          /* that it was asked for with */
    gboolean calibrated;   /* this has been filled in: */
    gboolean slower[FROND_N_WORKLOADS];
    GError *absence;     /* why that failed; it is not tried again */
    GError *failure;     /* what went wrong in a render, */
    double failing_from; /* and from how many pixels on it would again */
  } slots[FROND_MAX_BACKENDS];
} FrondBackends;

void frond_backends_clear (FrondBackends *backends);

/* The back ends for one render, the preferred one first. */
typedef struct
{
  FrondOffer offers[FROND_MAX_BACKENDS];
  struct FrondBackendSlot *slots[FROND_MAX_BACKENDS]; /* each has a back end if its offer works */
  guint count;
} FrondOffers;

/* Opens those that the @options allow. One that would again meet an earlier failure does not work,
 * unless the options insist on it. */
FrondOffers frond_backends_offer (FrondBackends *backends, const FrondPlan *plan,
                                  const FrondRenderOptions *options, FrondTask *task);

/* Takes note that an offer's back end failed to draw @plan, for this render and for later ones. */
void frond_offers_withdraw (FrondOffers *offers, guint index, const FrondPlan *plan,
                            FrondFault fault, const GError *failure);

void frond_offers_clear (FrondOffers *offers);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (FrondOffers, frond_offers_clear)
