/* What differs between operating systems. system-posix.c and system-windows.c each have all of it.
 * Paths are in GLib's encoding, which on Windows is UTF-8. */
#pragma once

#include "base/error.h"

/* Returns the path of the file that @path leads to, or NULL if there is no such file. */
char *frond_system_resolve_links (const char *path);

GInputStream *frond_system_open_standard_input (GError **error);

/* Has gettext look for the catalogues of @domain in @folder. */
void frond_system_bind_catalogues (const char *domain, const char *folder);

/* A claim on a file's name that ends with its process, however that ends. */
typedef struct FrondLock FrondLock;

/* Makes the file @path if need be. Returns NULL if another process holds it, and only then. */
FrondLock *frond_lock_try (const char *path);

/* Deletes the file too. */
void frond_lock_release (FrondLock *lock);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (FrondLock, frond_lock_release)

/* The system's name, version and processor, and the sandbox or emulator if there is one. */
char *frond_system_describe (void);
