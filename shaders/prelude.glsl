#version 330 core
/* Comes first in every shader. */
#define SHARED
