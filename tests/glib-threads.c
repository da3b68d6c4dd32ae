/* GLib's locks are bare futexes, which ThreadSanitizer cannot see. In such a build the linker
 * sends Frond's calls through these, which tell it. */
#include <glib.h>
#include <sanitizer/tsan_interface.h>

/* GLib itself calls the real ones; the linker, though, wants the new names to be visible to it. */
#pragma GCC visibility push(default)

/* NOLINTBEGIN(bugprone-reserved-identifier,cert-dcl37-c,cert-dcl51-cpp) */
__typeof__ (g_mutex_lock) __real_g_mutex_lock, __wrap_g_mutex_lock, __real_g_mutex_unlock,
    __wrap_g_mutex_unlock;
__typeof__ (g_cond_wait) __real_g_cond_wait, __wrap_g_cond_wait;
__typeof__ (g_cond_wait_until) __real_g_cond_wait_until, __wrap_g_cond_wait_until;

void
__wrap_g_mutex_lock (GMutex *mutex)
{
  __real_g_mutex_lock (mutex);
  __tsan_acquire (mutex);
}

void
__wrap_g_mutex_unlock (GMutex *mutex)
{
  __tsan_release (mutex);
  __real_g_mutex_unlock (mutex);
}

void
__wrap_g_cond_wait (GCond *cond, GMutex *mutex)
{
  __tsan_release (mutex);
  __real_g_cond_wait (cond, mutex);
  __tsan_acquire (mutex);
}

gboolean
__wrap_g_cond_wait_until (GCond *cond, GMutex *mutex, gint64 end)
{
  __tsan_release (mutex);
  gboolean signalled = __real_g_cond_wait_until (cond, mutex, end);
  __tsan_acquire (mutex);
  return signalled;
}
/* NOLINTEND(bugprone-reserved-identifier,cert-dcl37-c,cert-dcl51-cpp) */
