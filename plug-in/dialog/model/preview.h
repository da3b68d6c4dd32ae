/* The live picture. A thread of its own draws a quick draft of each request, and while no newer one
 * comes shows the final render as that gathers samples. At the quality asked for it sleeps. */
#pragma once

#include "dialog/model/stages.h"

/* Called in the default main context. Frames that come faster than it runs are dropped. */
typedef void (*FrondPreviewFunc) (const FrondPreviewFrame *frame, gpointer data);

typedef struct FrondPreview FrondPreview;

FrondPreview *frond_preview_new (FrondPreviewFunc func, gpointer data);
void frond_preview_free (FrondPreview *preview);

/* Copies @request, which replaces any earlier one. Never waits for a render. */
void frond_preview_request (FrondPreview *preview, const FrondPreviewRequest *request);
