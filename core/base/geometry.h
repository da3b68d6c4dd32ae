/* Points, boxes and affine maps of the plane, as small values. */
#pragma once

#include <glib.h>
#include <math.h>

#define FROND_RADIANS(degrees) ((degrees) * (G_PI / 180))
#define FROND_DEGREES(radians) ((radians) * (180 / G_PI))

typedef struct
{
  double x, y;
} FrondPoint;

typedef struct
{
  double x0, y0, x1, y1;
} FrondBox;

/* x' = a x + b y + e, y' = c x + d y + f */
typedef struct
{
  double a, b, c, d, e, f;
} FrondAffine;

#define FROND_AFFINE_IDENTITY ((FrondAffine) { 1, 0, 0, 1, 0, 0 })
#define FROND_BOX_EMPTY ((FrondBox) { INFINITY, INFINITY, -INFINITY, -INFINITY })

static inline double
frond_point_distance (FrondPoint p, FrondPoint q)
{
  return hypot (p.x - q.x, p.y - q.y);
}

static inline FrondPoint
frond_affine_apply (FrondAffine m, FrondPoint p)
{
  return (FrondPoint) { m.a * p.x + m.b * p.y + m.e, m.c * p.x + m.d * p.y + m.f };
}

/* The map that applies @n, then @m. */
static inline FrondAffine
frond_affine_compose (FrondAffine m, FrondAffine n)
{
  return (FrondAffine) { m.a * n.a + m.b * n.c,       m.a * n.b + m.b * n.d,
                         m.c * n.a + m.d * n.c,       m.c * n.b + m.d * n.d,
                         m.a * n.e + m.b * n.f + m.e, m.c * n.e + m.d * n.f + m.f };
}

static inline gboolean
frond_affine_is_identity (FrondAffine m)
{
  return m.a == 1 && m.b == 0 && m.c == 0 && m.d == 1 && m.e == 0 && m.f == 0;
}

static inline double
frond_affine_det (FrondAffine m)
{
  return m.a * m.d - m.b * m.c;
}

/* Not finite for a singular map. */
static inline FrondAffine
frond_affine_invert (FrondAffine m)
{
  double k = 1 / frond_affine_det (m);
  FrondAffine r = { m.d * k, -m.b * k, -m.c * k, m.a * k, 0, 0 };
  r.e = -(r.a * m.e + r.b * m.f);
  r.f = -(r.c * m.e + r.d * m.f);
  return r;
}

/* @m as seen in the coordinates that @frame maps to the plane. */
static inline FrondAffine
frond_affine_in_frame (FrondAffine m, FrondAffine frame)
{
  return frond_affine_compose (frond_affine_invert (frame), frond_affine_compose (m, frame));
}

static inline FrondAffine
frond_affine_scale (double x, double y)
{
  return (FrondAffine) { x, 0, 0, y, 0, 0 };
}

static inline FrondAffine
frond_affine_shift (double x, double y)
{
  return (FrondAffine) { 1, 0, 0, 1, x, y };
}

/* Scales, turns anticlockwise, then moves the origin to @origin. */
static inline FrondAffine
frond_affine_place (FrondPoint origin, double scale_x, double scale_y, double degrees)
{
  double c = cos (FROND_RADIANS (degrees)), s = sin (FROND_RADIANS (degrees));
  return (FrondAffine) { c * scale_x, -s * scale_y, s * scale_x, c * scale_y, origin.x, origin.y };
}

/* The most that @m lengthens any vector: its larger singular value. */
static inline double
frond_affine_stretch (FrondAffine m)
{
  double p = m.a + m.d, q = m.c - m.b, r = m.a - m.d, s = m.c + m.b;
  return (sqrt (p * p + q * q) + sqrt (r * r + s * s)) / 2;
}

/* The least that it does: the smaller singular value. */
static inline double
frond_affine_squeeze (FrondAffine m)
{
  double stretch = frond_affine_stretch (m);
  return stretch > 0 ? fabs (frond_affine_det (m)) / stretch : 0;
}

/* The unit vector that @m lengthens most. */
static inline FrondPoint
frond_affine_major_axis (FrondAffine m)
{
  double angle =
      atan2 (2 * (m.a * m.b + m.c * m.d), m.a * m.a + m.c * m.c - m.b * m.b - m.d * m.d) / 2;
  return (FrondPoint) { cos (angle), sin (angle) };
}

/* @m, widened until it shortens no vector to less than @least. */
static inline FrondAffine
frond_affine_thicken (FrondAffine m, double least)
{
  if (frond_affine_squeeze (m) >= least)
    return m;
  FrondPoint v = frond_affine_major_axis (m);
  FrondPoint u = { m.a * v.x + m.b * v.y, m.c * v.x + m.d * v.y };
  double length = hypot (u.x, u.y);
  if (length < least)
    return (FrondAffine) { least, 0, 0, least, m.e, m.f };
  double k = least / length;
  return (FrondAffine) { u.x * v.x + k * u.y * v.y,
                         u.x * v.y - k * u.y * v.x,
                         u.y * v.x - k * u.x * v.y,
                         u.y * v.y + k * u.x * v.x,
                         m.e,
                         m.f };
}

static inline FrondBox
frond_box_include (FrondBox box, FrondPoint p)
{
  return (FrondBox) { MIN (box.x0, p.x), MIN (box.y0, p.y), MAX (box.x1, p.x), MAX (box.y1, p.y) };
}

static inline FrondBox
frond_box_union (FrondBox p, FrondBox q)
{
  return (FrondBox) { MIN (p.x0, q.x0), MIN (p.y0, q.y0), MAX (p.x1, q.x1), MAX (p.y1, q.y1) };
}

static inline FrondBox
frond_box_intersect (FrondBox p, FrondBox q)
{
  return (FrondBox) { MAX (p.x0, q.x0), MAX (p.y0, q.y0), MIN (p.x1, q.x1), MIN (p.y1, q.y1) };
}

static inline FrondBox
frond_box_grow (FrondBox box, double margin)
{
  return (FrondBox) { box.x0 - margin, box.y0 - margin, box.x1 + margin, box.y1 + margin };
}

static inline gboolean
frond_box_equal (FrondBox p, FrondBox q)
{
  return p.x0 == q.x0 && p.y0 == q.y0 && p.x1 == q.x1 && p.y1 == q.y1;
}

/* A line or a point is not empty. */
static inline gboolean
frond_box_is_empty (FrondBox box)
{
  return !(box.x0 <= box.x1 && box.y0 <= box.y1);
}

static inline gboolean
frond_box_contains (FrondBox box, FrondPoint p)
{
  return p.x >= box.x0 && p.x <= box.x1 && p.y >= box.y0 && p.y <= box.y1;
}

static inline double
frond_box_area (FrondBox box)
{
  return frond_box_is_empty (box) ? 0 : (box.x1 - box.x0) * (box.y1 - box.y0);
}

/* The longer side. */
static inline double
frond_box_size (FrondBox box)
{
  return MAX (box.x1 - box.x0, box.y1 - box.y0);
}

static inline FrondPoint
frond_box_center (FrondBox box)
{
  return (FrondPoint) { (box.x0 + box.x1) / 2, (box.y0 + box.y1) / 2 };
}

/* The map from the unit square onto @box. */
static inline FrondAffine
frond_box_frame (FrondBox box)
{
  return (FrondAffine) { box.x1 - box.x0, 0, 0, box.y1 - box.y0, box.x0, box.y0 };
}

/* @box, widened about its centre until neither side is shorter than @side. */
static inline FrondBox
frond_box_at_least (FrondBox box, double side)
{
  double x = MAX (side - (box.x1 - box.x0), 0) / 2, y = MAX (side - (box.y1 - box.y0), 0) / 2;
  return (FrondBox) { box.x0 - x, box.y0 - y, box.x1 + x, box.y1 + y };
}

/* The box around the image of @box. */
static inline FrondBox
frond_box_transform (FrondBox box, FrondAffine m)
{
  FrondPoint c = frond_affine_apply (m, frond_box_center (box));
  double w = (box.x1 - box.x0) / 2, h = (box.y1 - box.y0) / 2;
  double x = fabs (m.a) * w + fabs (m.b) * h, y = fabs (m.c) * w + fabs (m.d) * h;
  return (FrondBox) { c.x - x, c.y - y, c.x + x, c.y + y };
}
