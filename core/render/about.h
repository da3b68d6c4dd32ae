/* What a bug report needs. */
#pragma once

/* Returns lines of "key: value", in English, about the build, the system, the CPU and the GPU. It
 * tries the GPU, which can take a moment. */
char *frond_about (const char *preset_folder);
