/* A FrondProgram as GLSL. */
#pragma once

#include "formula/program.h"

/* Appends statements that run @program on the variables that @rows names. They read its numbers
 * from the tables, from the texel `data` on, so the text depends on no setting's value. */
void frond_program_append_glsl (const FrondProgram *program, const char *const *rows,
                                GString *text);

/* Appends those numbers to @numbers, an array of float. */
void frond_program_append_numbers (const FrondProgram *program, GArray *numbers);
