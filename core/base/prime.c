#include "base/prime.h"

static guint
read_number (const char *folder, const char *name)
{
  g_autofree char *path = g_build_filename (folder, name, NULL);
  g_autofree char *text = NULL;
  return g_file_get_contents (path, &text, NULL, NULL) ? (guint) g_ascii_strtoull (text, NULL, 0)
                                                       : 0;
}

FrondDrmDevice
frond_drm_device_read (const char *sysfs, const char *file)
{
  g_autofree char *node = g_path_get_basename (file);
  g_autofree char *folder = g_build_filename (sysfs, "class", "drm", node, "device", NULL);
  FrondDrmDevice device = { .vendor = read_number (folder, "vendor"),
                            .product = read_number (folder, "device"),
                            .is_default = read_number (folder, "boot_vga") == 1 };
  g_autofree char *target = g_file_read_link (folder, NULL);
  g_autofree char *address = target ? g_path_get_basename (target) : NULL;
  if (address)
    g_strlcpy (device.address, address, sizeof device.address);
  return device;
}

static int
choose_by_number (guint64 number, const FrondDrmDevice *devices, int count)
{
  int usual = 0;
  for (int i = 0; i < count; i++)
    if (devices[i].is_default)
      usual = i;
  /* A number past the end means the last, as in Mesa. */
  int chosen = usual;
  for (int i = 0; i < count && number > 0; i++)
    if (i != usual)
    {
      chosen = i;
      number--;
    }
  return chosen;
}

int
frond_prime_choose (const char *value, const FrondDrmDevice *devices, int count)
{
  if (!value || count == 0)
    return -1;
  /* For Vulkan an exclamation mark hides the other devices. */
  g_autofree char *wanted = g_ascii_strdown (value, (gssize) strcspn (value, "!"));
  guint64 number = 0;
  if (g_ascii_string_to_unsigned (wanted, 10, 0, G_MAXINT, &number, NULL))
    return choose_by_number (number, devices, count);
  for (int i = 0; i < count; i++)
  {
    g_autofree char *tag = g_strdelimit (g_strconcat ("pci-", devices[i].address, NULL), ":.", '_');
    g_autofree char *ids = g_strdup_printf ("%04x:%04x", devices[i].vendor, devices[i].product);
    if (g_str_equal (wanted, tag) || g_str_equal (wanted, ids))
      return i;
  }
  return -1;
}
