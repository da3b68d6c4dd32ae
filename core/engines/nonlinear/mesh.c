#include "engines/nonlinear/mesh.h"

#include "kernels/evaluate.h"

/* An edge is torn if its middle lands this far, for its length, from half way. */
#define TEAR 0.3

static gboolean
is_whole (const FrondPoint *a, const FrondPoint *middle, const FrondPoint *b, double slack)
{
  double x = (a->x + b->x) / 2 - middle->x, y = (a->y + b->y) / 2 - middle->y;
  return x * x + y * y
         <= TEAR * TEAR * ((a->x - b->x) * (a->x - b->x) + (a->y - b->y) * (a->y - b->y))
                + slack * slack;
}

FrondMesh *
frond_mesh_new (const FrondMap *map, double first_random, FrondAffine to_scene, int cells)
{
  /* Twice as fine as the mesh, for the middles of its edges. */
  const gssize side = 2 * cells + 1, row = cells + 1;
  g_autofree FrondPoint *points = g_new0 (FrondPoint, side * side);
  g_autofree double *line = g_new0 (double, side);
  for (gssize i = 0; i < side; i++)
    line[i] = frond_warp_expand ((double) i / cells - 1) + 1e-6;
  for (gssize i = 0; i < side * side; i++)
    points[i] = frond_affine_apply (to_scene, (FrondPoint) { line[i % side], line[i / side] });
  frond_flame_bend (map, points, (guint) (side * side), first_random);

  static int n_meshes;
  FrondMesh *mesh = g_new (FrondMesh, 1);
  *mesh = (FrondMesh) { cells, g_new0 (float, 2 * row * row),
                        g_array_new (FALSE, FALSE, sizeof (guint32)),
                        (guint) g_atomic_int_add (&n_meshes, 1) };
  FrondAffine to_plane = frond_affine_invert (to_scene);
  for (gssize y = 0; y < side; y++)
    for (gssize x = 0; x < side; x++)
    {
      FrondPoint p = frond_affine_apply (to_plane, points[y * side + x]);
      float *vertex = mesh->vertices + 2 * (y / 2 * row + x / 2);
      if (x % 2 == 0 && y % 2 == 0 && isfinite (p.x + p.y))
      {
        vertex[0] = (float) CLAMP (p.x, -1e4, 1e4);
        vertex[1] = (float) CLAMP (p.y, -1e4, 1e4);
      }
      points[y * side + x] = (FrondPoint) { frond_warp_squeeze (p.x), frond_warp_squeeze (p.y) };
    }

  const double slack = 0.25 / cells;
  for (gssize y = 0; y < cells; y++)
    for (gssize x = 0; x < cells; x++)
    {
      const FrondPoint *low = points + 2 * (y * side + x), *middle = low + side,
                       *high = middle + side;
      guint32 first = (guint32) (y * row + x), above = first + (guint32) row;
      if (is_whole (low, low + 1, low + 2, slack) && is_whole (high, high + 1, high + 2, slack)
          && is_whole (low, middle, high, slack) && is_whole (low + 2, middle + 2, high + 2, slack))
        g_array_append_vals (
            mesh->corners,
            (const guint32[]) { first, first + 1, above, above, first + 1, above + 1 }, 6);
    }
  return mesh;
}

void
frond_mesh_free (FrondMesh *mesh)
{
  if (!mesh)
    return;
  g_free (mesh->vertices);
  g_array_unref (mesh->corners);
  g_free (mesh);
}
