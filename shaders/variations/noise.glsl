/* Hashes, noise and Voronoi cells, for the variations of other families. */

/* Hashes. */

/* Every bit of the result depends on every bit of @h. */
FUNCTION (bits, stir_bits, (bits h),
  h = (h ^ (h >>> 16)) * 0x2c9277;
  h = (h ^ (h >>> 13)) * 0x9e3779;
  h = (h ^ (h >>> 15)) * 0x5bd1e9;
  return h ^ (h >>> 14);)

FUNCTION (bits, lattice_hash, (vec3 cell),
  bits row = stir_bits (bits (cell.y) * 0x10001 + bits (cell.z) * 7919 + 1);
  return stir_bits (bits (cell.x) + row);)

/* The hash that shaders commonly use, in [0, 1). Floats keep about 8 of its bits. */
FUNCTION (auto, sine_hash, (auto v), return fract (43758.5453 * sin (v));)

/* @whole times @rate as an angle in 2^-32 turns, which wraps exactly where floats lose the phase.
 * @rate must be known once for the map. */
FUNCTION (bits, wrapped_phase, (real whole, real rate),
  real steps = (fract (rate / TAU + 0.5) - 0.5) * pow (2, 32);
  return bits (whole) * bits (floor (steps)) + bits (round (whole * fract (steps)));)

FUNCTION (real, phase_angle, (bits phase), return real (phase) * (TAU / pow (2, 32));)

FUNCTION (bits, cell_phase, (vec2 cell, vec2 rates),
  return wrapped_phase (cell.x, rates.x) + wrapped_phase (cell.y, rates.y);)

/* Fills an array of 512 for exact_sine_hash, from 256 angles around the circle. */
FUNCTION (void, start_sine_hash, (real table[], real scale),
  for (real k = 0; k < 256; k++) {
    table[k] = scale * sin (TAU * k / 256);
    table[256 + k] = fract (table[k]);
  })

/* fract (scale sin (phase)) as doubles give it, by a Taylor series from the nearest angle. */
FUNCTION (real, exact_sine_hash, (real table[], bits phase),
  bits k = (phase + 0x800000) >>> 24;
  real rest = phase_angle (phase - (k << 24));
  return fract (table[256 + real (k)] + table[real ((k + 64) & 255)] * rest * (1 - rest * rest / 6)
                - 0.5 * table[real (k)] * rest * rest);)

/* Noise. */

/* A direction in space for each point of the lattice. */
FUNCTION (vec3, lattice_gradient, (vec3 cell),
  bits h = lattice_hash (cell);
  vec3 steps = vec3 (real (h & 1023), real ((h >>> 10) & 1023), real ((h >>> 20) & 1023));
  return normalize (steps - 511.5);)

FUNCTION (real, simplex_corner, (vec3 p, vec3 corner),
  vec3 offset = p - corner + (corner.x + corner.y + corner.z) / 6;
  return sqr (sqr (max (0.6 - dot (offset, offset), 0))) * dot (lattice_gradient (corner), offset);)

/* Perlin's simplex noise, within -1 and 1. Apophysis's plug-ins and JWildfire take the gradients
 * from a private table, so their noise has the same grain and strength but other values. */
FUNCTION (real, simplex_noise, (vec3 p),
  vec3 cell = floor (p + (p.x + p.y + p.z) / 3), offset = p - cell;
  real xy = offset.x >= offset.y, yz = offset.y >= offset.z, xz = offset.x >= offset.z;
  vec3 rank = vec3 (xy + xz, 1 - xy + yz, 2 - xz - yz);
  return 32 * (simplex_corner (p, cell) + simplex_corner (p, cell + step (2, rank))
               + simplex_corner (p, cell + step (1, rank)) + simplex_corner (p, cell + 1));)

/* From Perlin, "Improving Noise", 2002. */
TABLE (perlin_permutation,
  151, 160, 137, 91, 90, 15, 131, 13, 201, 95, 96, 53, 194, 233, 7, 225, 140, 36, 103, 30, 69, 142,
  8, 99, 37, 240, 21, 10, 23, 190, 6, 148, 247, 120, 234, 75, 0, 26, 197, 62, 94, 252, 219, 203,
  117, 35, 11, 32, 57, 177, 33, 88, 237, 149, 56, 87, 174, 20, 125, 136, 171, 168, 68, 175, 74, 165,
  71, 134, 139, 48, 27, 166, 77, 146, 158, 231, 83, 111, 229, 122, 60, 211, 133, 230, 220, 105, 92,
  41, 55, 46, 245, 40, 244, 102, 143, 54, 65, 25, 63, 161, 1, 216, 80, 73, 209, 76, 132, 187, 208,
  89, 18, 169, 200, 196, 135, 130, 116, 188, 159, 86, 164, 100, 109, 198, 173, 186, 3, 64, 52, 217,
  226, 250, 124, 123, 5, 202, 38, 147, 118, 126, 255, 82, 85, 212, 207, 206, 59, 227, 47, 16, 58,
  17, 182, 189, 28, 42, 223, 183, 170, 213, 119, 248, 152, 2, 44, 154, 163, 70, 221, 153, 101, 155,
  167, 43, 172, 9, 129, 22, 39, 253, 19, 98, 108, 110, 79, 113, 224, 232, 178, 185, 112, 104, 218,
  246, 97, 228, 251, 34, 242, 193, 238, 210, 144, 12, 191, 179, 162, 241, 81, 51, 145, 235, 249, 14,
  239, 107, 49, 192, 214, 31, 181, 199, 106, 157, 184, 84, 204, 176, 115, 121, 50, 45, 127, 4, 150,
  254, 138, 236, 205, 93, 222, 114, 67, 29, 24, 72, 243, 141, 128, 195, 78, 66, 215, 61, 156, 180)

FUNCTION (real, perlin_permute, (real whole), return perlin_permutation[mod (whole, 256)];)

/* Voronoi cells. */

/* How far @offset from a site has gone towards the border with a site at @neighbour from it:
 * 0 at the site and 1 on the border. */
FUNCTION (real, voronoi_share, (vec2 offset, vec2 neighbour),
  real span = dot (neighbour, neighbour);
  return span == 0 ? 1 : 2 * dot (offset, neighbour) / span;)

/* The same for a hexagon whose corners are 1 from its centre, two of them on the x axis. */
FUNCTION (real, hexagon_share, (vec2 offset),
  real up = abs (offset.y) / sqrt (3);
  return max (2 * up, abs (offset.x) + up);)

/* The centre of the hexagon that holds @p, in a tiling by those hexagons. */
FUNCTION (vec2, hexagon_centre, (vec2 p),
  vec2 period = vec2 (3, sqrt (3));
  vec2 even = period * round (p / period), odd = period * (floor (p / period) + 0.5);
  return dot (p - even, p - even) < dot (p - odd, p - odd) ? even : odd;)

/* Turns and scales each hexagon about its centre. The result's z is 0 there and 1 on the border. */
FUNCTION (vec3, warp_hexagons, (vec2 p, real size, real power, real turns, real scale),
  vec2 centre = hexagon_centre (p / size), offset = p / size - centre;
  vec2 turned = turn (offset, -TAU * turns);
  real before = hexagon_share (offset), after = hexagon_share (turned), share = max (before, after);
  real stretch = mix (1 / before, 1 / after, clamp ((share - 0.5) / 0.3, 0, 1));
  return vec3 (size * (centre + turned * stretch * scale * pow (before, power)), share);)

/* A point of the square lattice, moved by noise. */
FUNCTION (vec2, crackle_site, (vec2 cell, real distort, real slice),
  if (distort == 0)
    return cell;
  return cell + distort * vec2 (simplex_noise (2.5 * vec3 (cell, slice)),
                                simplex_noise (2.5 * vec3 (cell.yx, slice)
                                               + vec3 (30.2, -12.1, 19.8)));)

/* Scales the Voronoi cell of each such site about it. The result's z is as for the hexagons. */
FUNCTION (vec3, warp_crackle,
          (vec2 p, real size, real power, real distort, real scale, real slice),
  p *= 2 / size;
  vec2 cell, site;
  real nearest = 1e30, share = -1e30;
  for (real i = 0; i < 9; i++) {
    vec2 other = floor (p) + vec2 (floor (i / 3), i % 3) - 1;
    vec2 place = crackle_site (other, distort, slice);
    if (dot (p - place, p - place) < nearest) {
      nearest = dot (p - place, p - place);
      cell = other;
      site = place;
    }
  }
  for (real i = 0; i < 9; i++)
    if (i != 4) {
      vec2 place = crackle_site (cell + vec2 (floor (i / 3), i % 3) - 1, distort, slice);
      share = max (share, voronoi_share (p - site, place - site));
    }
  return vec3 (size / 2 * (site + (p - site) * scale * pow (share, power - 1)), share);)
