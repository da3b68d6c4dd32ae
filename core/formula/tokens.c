#include "formula/tokens.h"

#include <string.h>

static gsize
measure_sign (const char *at)
{
  if (g_str_has_prefix (at, ">>>"))
    return 3;
  const gboolean doubled = at[1] == at[0] && strchr ("&|<>+-", at[0]);
  return doubled || (at[1] == '=' && strchr ("=!<>+-*/^&|", at[0])) ? 2 : 1;
}

FrondToken
frond_token_read (const char *source)
{
  while (g_ascii_isspace (*source))
    source++;
  FrondToken token = { FROND_TOKEN_END, .start = source, .end = source };
  if (g_str_has_prefix (source, "0x"))
  {
    /* The strtod of Windows does not read these. */
    token.kind = FROND_TOKEN_NUMBER;
    token.number = (double) g_ascii_strtoull (source, (char **) &token.end, 16);
  }
  else if (g_ascii_isdigit (source[*source == '.']))
  {
    token.kind = FROND_TOKEN_NUMBER;
    token.number = g_ascii_strtod (source, (char **) &token.end);
    token.end += *token.end == 'f';
  }
  else if (g_ascii_isalpha (*source) || *source == '_')
  {
    token.kind = FROND_TOKEN_WORD;
    while (g_ascii_isalnum (*token.end) || *token.end == '_')
      token.end++;
  }
  else if (*source)
  {
    token.kind = FROND_TOKEN_SIGN;
    token.end += measure_sign (source);
  }
  memcpy (token.text, source, MIN ((gsize) (token.end - source), sizeof token.text - 1));
  return token;
}
