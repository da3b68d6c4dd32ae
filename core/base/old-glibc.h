/* The build puts this before every source file. glibc 2.38 gave these functions a new version, and
 * with the first one the programs start on older systems too. The results are the same. */
__asm__ (".symver fmod, fmod@GLIBC_2.2.5");
__asm__ (".symver fmodf, fmodf@GLIBC_2.2.5");
