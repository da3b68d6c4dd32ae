/* Finding the translations. */
#pragma once

/* Binds Frond's catalogue to the first of these that has it: FROND_LOCALE_FOLDER in the
 * environment, the user's own data folder, and the prefix that Frond was built for. */
void frond_language_init (void);
