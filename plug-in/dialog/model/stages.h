/* Drawing one frame of the preview, and keeping what makes the next one quick. */
#pragma once

#include "dialog/model/preview.h"

typedef struct FrondStages FrondStages;

FrondStages *frond_stages_new (void);
void frond_stages_free (FrondStages *stages);

/* Whether so much of the final stage is at hand that a draft would gain nothing. */
gboolean frond_stages_is_quick (const FrondStages *stages, const FrondPreviewRequest *request);

/* Whether the final stage will be slow enough for one in between to be worth its time. */
gboolean frond_stages_needs_screen (const FrondStages *stages, const FrondPreviewRequest *request);

void frond_stages_draw (FrondStages *stages, const FrondPreviewRequest *request, FrondStage stage,
                        FrondPreviewFrame *frame, GCancellable *cancellable);

/* Replaces @request's scene with its animation's at the request's time. */
void frond_stages_seek (FrondStages *stages, FrondPreviewRequest *request);
