#include "formats/pasted.h"

#include <string.h>

#include "formats/json.h"

#define MAX_BYTES (4 << 20)
#define MAX_BLOCKS 32
#define MARGIN " \t>" /* indentation, and the marks of a quotation */

/* A string of as many line ends as @text has before @start. */
static GString *
blank_lines_before (const char *text, const char *start)
{
  GString *lines = g_string_new (NULL);
  for (const char *at = text; at < start; at++)
    if (*at == '\n')
      g_string_append_c (lines, '\n');
  return lines;
}

/* Passes over the name of a language after an opening fence. In chats the code itself can begin on
 * that line. */
static const char *
skip_language (const char *at)
{
  const char *word = at + strspn (at, " \t"), *end = word;
  while (g_ascii_isalnum (*end) || (*end && strchr ("+-._", *end)))
    end++;
  const gsize rest = strcspn (end, "\n{<`");
  const gboolean alone = strspn (end, " \t") == rest || memchr (end, '=', rest);
  return (g_ascii_isalpha (*word) || *word == '.') && end[rest] == '\n' && alone ? end + rest : at;
}

typedef struct
{
  const char *start, *end, *after;
} Block;

/* Whether a block opens at @at. Longer rows of tildes, and lone ones, are only rules. */
static gboolean
open_block (const char *at, Block *block)
{
  const gsize run = *at == '`' ? strspn (at, "`") : strspn (at, "~");
  if (run >= 3 && (*at == '`' || run <= 4))
  {
    g_autofree char *fence = g_strndup (at, run);
    const char *start = skip_language (at + run), *end = strstr (start, fence);
    *block = end ? (Block) { start, end, end + strspn (end, fence) }
                 : (Block) { start, start + strlen (start), start + strlen (start) };
    return end || *at == '`';
  }
  if (g_ascii_strncasecmp (at, "[code]", 6) != 0 && g_ascii_strncasecmp (at, "[code=", 6) != 0)
    return FALSE;
  const char *start = at + strcspn (at, "]\n");
  start += *start == ']';
  const char *end = start;
  while (*end && g_ascii_strncasecmp (end, "[/code]", 7) != 0)
    end++;
  *block = (Block) { start, end, end };
  return TRUE;
}

/* Whether the line that has @at begins with the mark of a quotation. */
static gboolean
is_quoted (const char *text, const char *at)
{
  while (at > text && at[-1] != '\n')
    at--;
  return at[strspn (at, " \t")] == '>';
}

static char *
copy_block (const char *text, Block block, gboolean quoted)
{
  GString *copy = blank_lines_before (text, block.start);
  for (const char *at = block.start; at < block.end;)
  {
    /* Web pages keep indentation with spaces that do not break. */
    const gboolean hard_space = strncmp (at, "\u00a0", 2) == 0;
    g_string_append_c (copy, hard_space ? ' ' : *at);
    at += 1 + hard_space + (quoted && *at == '\n' ? strspn (at + 1, MARGIN) : 0);
  }
  return g_string_free (copy, FALSE);
}

GPtrArray *
frond_pasted_find_blocks (const char *text)
{
  GPtrArray *blocks = g_ptr_array_new_with_free_func (g_free);
  if (strlen (text) > MAX_BYTES)
    return blocks;
  for (const char *at = text; *(at += strcspn (at, "`~[")) && blocks->len <= MAX_BLOCKS;)
  {
    Block block = { 0 };
    if (open_block (at, &block))
    {
      g_ptr_array_add (blocks, copy_block (text, block, is_quoted (text, at)));
      at = block.after;
    }
    else
      at += MAX (strspn (at, "~"), 1);
  }
  if (blocks->len > MAX_BLOCKS)
    g_ptr_array_set_size (blocks, 0);
  return blocks;
}

/* The brace that opens an object whose first key is "frond", as Frond writes it; or NULL. */
static const char *
find_scene (const char *text)
{
  for (const char *at = strchr (text, '{'); at; at = strchr (at + 1, '{'))
    if (strncmp (at + 1 + strspn (at + 1, " \t\n"), "\"frond\"", 7) == 0)
      return at;
  return NULL;
}

char *
frond_pasted_trim (const char *text)
{
  const char *start = text, *end = text + strlen (text);
  for (const char *at = text; strncmp (at += strspn (at, " \t\n"), "//", 2) == 0;)
    start = at += strcspn (at, "\n");
  const char *scene = frond_json_sniff (start) ? NULL : find_scene (start);
  if (scene)
  {
    const char *last = strrchr (scene, '}');
    start = scene;
    end = last ? last + 1 : end;
  }
  return g_string_free (g_string_append_len (blank_lines_before (text, start), start, end - start),
                        FALSE);
}
