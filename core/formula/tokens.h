/* The words, numbers and signs of a formula, one at a time. */
#pragma once

#include <glib.h>

typedef enum
{
  FROND_TOKEN_END,
  FROND_TOKEN_WORD,
  FROND_TOKEN_NUMBER,
  FROND_TOKEN_SIGN,
} FrondTokenKind;

typedef struct
{
  FrondTokenKind kind;
  char text[64];
  double number;
  const char *start, *end; /* in the source */
} FrondToken;

/* The first token of @source. A character that the language lacks is a sign by itself. */
FrondToken frond_token_read (const char *source);
