/* The fragment shaders of nonlinear feedback, and of tracing opaque copies. */
#pragma once

enum
{
  FROND_WARP_SETTLE,
  FROND_WARP_MESH,
  FROND_WARP_TRACE,
  FROND_WARP_INVERSES, /* plus the index of one */
  FROND_MAX_WARP_PROGRAMS = 64,
};

/* A map's numbers are uniforms, so a program is compiled once, when a scene first needs it. */
char *frond_warp_shader_source (int which);
