/* The 48-bit congruential generator that Java specifies, for the variations whose shape comes from
 * a seed. It needs doubles, so its seed must be known once for the map. The state is an array of
 * two: the upper and the lower 24 bits. */

FUNCTION (void, seeded_start, (real state[], real seed),
  state[0] = bits (mod (floor (seed / 0x1000000), 0x1000000)) ^ 0x5de;
  state[1] = bits (mod (seed, 0x1000000)) ^ 0xece66d;)

/* The top @n_bits of the next state. */
FUNCTION (real, seeded_bits, (real state[], real n_bits),
  real low = state[1] * 0xece66d + 11;
  state[0] = mod (state[0] * 0xece66d + state[1] * 0x5de + floor (low / 0x1000000), 0x1000000);
  state[1] = mod (low, 0x1000000);
  return floor ((state[0] * 0x1000000 + state[1]) / pow (2, 48 - n_bits));)

/* In [0, 1). */
FUNCTION (real, seeded_real, (real state[]),
  real high = seeded_bits (state, 26);
  return (high * pow (2, 27) + seeded_bits (state, 27)) / pow (2, 53);)

/* A whole number below @limit. */
FUNCTION (real, seeded_below, (real state[], real limit),
  real drawn = seeded_bits (state, 31);
  if ((bits (limit) & (limit - 1)) == 0)
    return floor (limit * drawn / pow (2, 31));
  while (drawn - mod (drawn, limit) + limit > pow (2, 31))
    drawn = seeded_bits (state, 31);
  return mod (drawn, limit);)
