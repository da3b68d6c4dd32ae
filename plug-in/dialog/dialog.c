#include "dialog/dialog.h"

gboolean
frond_dialog_run (FrondRequest *request, GPtrArray *warnings)
{
  return TRUE;
}
