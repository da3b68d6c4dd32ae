/* Contexts from WGL, on Windows. Each needs a window, which is never shown. */
#include "backends/gl/native-context.h"

#include <windows.h>

/* From WGL_ARB_create_context, with its _profile and _robustness extensions. */
enum
{
  MAJOR_VERSION = 0x2091,
  MINOR_VERSION = 0x2092,
  FLAGS = 0x2094,
  ROBUST_ACCESS = 0x4,
  PROFILE_MASK = 0x9126,
  CORE_PROFILE = 0x1,
  RESET_NOTIFICATION_STRATEGY = 0x8256,
  LOSE_CONTEXT_ON_RESET = 0x8252,
};

/* These come straight from opengl32.dll. libepoxy's own wglMakeCurrent would switch it to tables
 * for each thread, which only its DLL build sets up. */
typedef struct
{
  HGLRC (WINAPI *create) (HDC device);
  BOOL (WINAPI *destroy) (HGLRC context);
  BOOL (WINAPI *make_current) (HDC device, HGLRC context);
  PROC (WINAPI *find) (const char *name);
} Wgl;

typedef HGLRC (WINAPI *CreateWithAttributes) (HDC device, HGLRC shared, const int *attributes);

struct FrondNativeContext
{
  Wgl wgl;
  GThread *window_thread;
  DWORD window_thread_id;
  HANDLE window_made; /* an event */
  HDC device;
  HGLRC context;
};

static gboolean
load_wgl (Wgl *wgl)
{
  HMODULE library = LoadLibraryW (L"opengl32.dll");
  if (!library)
    return FALSE;
  wgl->create = (void *) GetProcAddress (library, "wglCreateContext");
  wgl->destroy = (void *) GetProcAddress (library, "wglDeleteContext");
  wgl->make_current = (void *) GetProcAddress (library, "wglMakeCurrent");
  wgl->find = (void *) GetProcAddress (library, "wglGetProcAddress");
  return wgl->create && wgl->destroy && wgl->make_current && wgl->find;
}

/* A window dies with the thread that made it, and holds up other programs' broadcasts while that
 * thread is busy. Renders are long and move between threads, so the window has one to itself. */
static gpointer
keep_window (gpointer data)
{
  FrondNativeContext *self = data;
  const WNDCLASSW class = { .style = CS_OWNDC,
                            .lpfnWndProc = DefWindowProcW,
                            .hInstance = GetModuleHandleW (NULL),
                            .lpszClassName = L"FrondOffscreen" };
  RegisterClassW (&class);
  HWND window = CreateWindowExW (WS_EX_TOOLWINDOW, class.lpszClassName, L"",
                                 WS_POPUP | WS_CLIPCHILDREN | WS_CLIPSIBLINGS, 0, 0, 1, 1, NULL,
                                 NULL, class.hInstance, NULL);
  self->window_thread_id = GetCurrentThreadId ();
  self->device = window ? GetDC (window) : NULL;
  SetEvent (self->window_made);
  if (!window)
    return NULL;
  for (MSG message; GetMessageW (&message, NULL, 0, 0) > 0;)
    DispatchMessageW (&message);
  DestroyWindow (window);
  return NULL;
}

static gboolean
make_window (FrondNativeContext *self)
{
  self->window_made = CreateEventW (NULL, TRUE, FALSE, NULL);
  if (self->window_made)
    self->window_thread = g_thread_try_new ("frond-gl-window", keep_window, self, NULL);
  if (self->window_thread)
    WaitForSingleObject (self->window_made, INFINITE);

  const PIXELFORMATDESCRIPTOR wanted = { .nSize = sizeof wanted,
                                         .nVersion = 1,
                                         .dwFlags = PFD_DRAW_TO_WINDOW | PFD_SUPPORT_OPENGL
                                                    | PFD_DOUBLEBUFFER | PFD_DEPTH_DONTCARE,
                                         .iPixelType = PFD_TYPE_RGBA,
                                         .cColorBits = 32 };
  const int format = self->device ? ChoosePixelFormat (self->device, &wanted) : 0;
  return format != 0 && SetPixelFormat (self->device, format, &wanted);
}

/* The function that makes a modern context can only be had from inside an old one. */
static gboolean
make_context (FrondNativeContext *self)
{
  /* Only a context that asks for it is told of a GPU reset. The first two pairs are left out where
   * the driver cannot do that. */
  static const int attributes[] = {
    FLAGS,
    ROBUST_ACCESS,
    RESET_NOTIFICATION_STRATEGY,
    LOSE_CONTEXT_ON_RESET,
    MAJOR_VERSION,
    3,
    MINOR_VERSION,
    3,
    PROFILE_MASK,
    CORE_PROFILE,
    0,
  };
  HGLRC old = self->wgl.create (self->device);
  if (!old)
    return FALSE;
  CreateWithAttributes create = NULL;
  if (self->wgl.make_current (self->device, old))
    create = (void *) self->wgl.find ("wglCreateContextAttribsARB");
  for (int skip = 0; create && skip <= 4 && !self->context; skip += 4)
    self->context = create (self->device, NULL, attributes + skip);
  self->wgl.make_current (NULL, NULL);
  self->wgl.destroy (old);
  return self->context != NULL;
}

/* Windows gives a program one OpenGL driver, which the user chooses under Graphics settings. */
gboolean
frond_native_context_search (FrondNativeContextFunc func, gpointer data, GError **error)
{
  Wgl wgl;
  if (!load_wgl (&wgl))
    return frond_fail (error, FROND_ERROR_GPU, _ ("the OpenGL library (%s) cannot be loaded"),
                       "opengl32.dll");
  FrondNativeContext *context = g_new0 (FrondNativeContext, 1);
  context->wgl = wgl;
  const gboolean has_driver = make_window (context);
  if (!has_driver || !make_context (context))
    frond_native_context_free (context);
  else if (func (context, data) != FROND_CONTEXT_BROKEN)
    return TRUE;
  return frond_fail (error, FROND_ERROR_GPU,
                     has_driver ? _ ("no %s driver gives an OpenGL 3.3 core context")
                                : _ ("%s has no working OpenGL driver"),
                     "WGL");
}

gboolean
frond_native_context_is_new_device (const FrondNativeContext *context)
{
  return FALSE;
}

void
frond_native_context_free (FrondNativeContext *context)
{
  if (context->context)
    context->wgl.destroy (context->context);
  if (context->window_thread)
  {
    PostThreadMessageW (context->window_thread_id, WM_QUIT, 0, 0);
    g_thread_join (context->window_thread);
  }
  if (context->window_made)
    CloseHandle (context->window_made);
  g_free (context);
}

gboolean
frond_native_context_enter (FrondNativeContext *context, GError **error)
{
  if (context->wgl.make_current (context->device, context->context))
    return TRUE;
  const guint code = GetLastError ();
  return frond_fail (error, FROND_ERROR_GPU, _ ("the OpenGL context is lost (%s error 0x%x)"),
                     "WGL", code);
}

void
frond_native_context_leave (FrondNativeContext *context)
{
  context->wgl.make_current (NULL, NULL);
}
