#include "compile/cut.h"

#define CHAIN_WORDS 384

typedef struct
{
  FrondWord word;
  FrondVerdict verdict;
} Node;

/* The heap holds small keys, so that sifting does not move whole words. */
typedef struct
{
  double priority;
  guint node;
} Key;

typedef struct
{
  const FrondSystem *system;
  const FrondCutRule *rule;
  GArray *nodes, *heap, *kept;
  double cost;
} Cutter;

static void
heap_push (GArray *heap, Key key)
{
  g_array_append_val (heap, key);
  Key *keys = (Key *) heap->data;
  guint at = heap->len - 1;
  for (; at > 0 && keys[(at - 1) / 2].priority < key.priority; at = (at - 1) / 2)
    keys[at] = keys[(at - 1) / 2];
  keys[at] = key;
}

static guint
heap_pop (GArray *heap)
{
  Key *keys = (Key *) heap->data;
  guint top = keys[0].node, count = heap->len - 1, at = 0;
  Key last = keys[count];
  for (guint child = 1; child < count; at = child, child = 2 * at + 1)
  {
    child += child + 1 < count && keys[child + 1].priority > keys[child].priority;
    if (keys[child].priority <= last.priority)
      break;
    keys[at] = keys[child];
  }
  keys[at] = last;
  g_array_set_size (heap, count);
  return top;
}

static void
admit (Cutter *cutter, const Node *node)
{
  cutter->cost += node->verdict.cost;
  if (node->verdict.priority == 0)
  {
    g_array_append_val (cutter->kept, node->word);
    return;
  }
  heap_push (cutter->heap, (Key) { node->verdict.priority, cutter->nodes->len });
  g_array_append_vals (cutter->nodes, node, 1);
}

/* Replaces @parent by its children, unless that would pass a limit. The root always splits. */
static gboolean
split (Cutter *cutter, const Node *parent, gboolean is_root, Node *children)
{
  const FrondCutRule *rule = cutter->rule;
  guint count = 0;
  double cost = 0;
  for (guint i = 0; i < cutter->system->maps->len; i++)
  {
    Node *child = &children[count];
    const FrondWord *map = frond_words_get (cutter->system->maps, i);
    child->word = frond_word_compose (&parent->word, map);
    for (int channel = 0; is_root && rule->for_picture && channel < FROND_CHANNELS; channel++)
      child->word.p[channel] *= map->shown;
    child->verdict = rule->judge (&child->word, rule->data);
    if (child->verdict.priority >= 0)
    {
      cost += child->verdict.cost;
      count++;
    }
  }
  double extra = cost - parent->verdict.cost;
  if (!is_root
      && (cutter->heap->len + cutter->kept->len + count > rule->max_words
          || (extra > 0 && cutter->cost + extra > rule->max_cost)))
    return FALSE;
  cutter->cost -= parent->verdict.cost;
  for (guint i = 0; i < count; i++)
    admit (cutter, &children[i]);
  return TRUE;
}

GArray *
frond_cut (const FrondSystem *system, FrondAffine outer, const FrondCutRule *rule)
{
  g_autoptr (GArray) nodes = g_array_new (FALSE, FALSE, sizeof (Node));
  g_autoptr (GArray) heap = g_array_new (FALSE, FALSE, sizeof (Key));
  g_autofree Node *children = g_new (Node, system->maps->len);
  Cutter cutter = { system, rule, nodes, heap, g_array_new (FALSE, FALSE, sizeof (FrondWord)), 0 };

  Node root = { .word = frond_word_start (outer) };
  if (!rule->roots && (rule->split_root || (rule->for_picture && system->partial)))
    split (&cutter, &root, TRUE, children);
  else
    for (guint i = 0; i < (rule->roots ? rule->roots->len : 1); i++)
    {
      Node node = { rule->roots ? frond_word_compose (&root.word, frond_words_get (rule->roots, i))
                                : root.word };
      node.verdict = rule->judge (&node.word, rule->data);
      if (node.verdict.priority >= 0)
        admit (&cutter, &node);
    }

  /* A branch whose siblings are all dropped never meets the other limits. */
  gint64 judgements = 32 * (gint64) rule->max_words;
  while (heap->len > 0)
  {
    Node node = g_array_index (nodes, Node, heap_pop (heap));
    judgements -= system->maps->len;
    if (judgements < 0 || !split (&cutter, &node, FALSE, children))
      g_array_append_val (cutter.kept, node.word);
  }
  return cutter.kept;
}

static FrondVerdict
judge_for_chain (const FrondWord *word, gconstpointer channel)
{
  double p = word->p[*(const int *) channel];
  /* Words that have all but collapsed gain nothing from growing, and would underflow. */
  double stretch = frond_affine_stretch (word->affine);
  return (FrondVerdict) { p == 0 ? -1 : stretch > 1e-6 && stretch < 1e3 ? p : 0, 0 };
}

GArray *
frond_cut_for_chain (const FrondSystem *system, int channel)
{
  FrondCutRule rule = { judge_for_chain, &channel, TRUE, CHAIN_WORDS, INFINITY };
  return frond_cut (system, FROND_AFFINE_IDENTITY, &rule);
}
