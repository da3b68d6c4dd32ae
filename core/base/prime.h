/* DRI_PRIME, by which Linux desktops ask for a GPU. EGL's list of devices ignores it. */
#pragma once

#include <glib.h>

typedef struct
{
  char address[32]; /* on the PCI bus, as in 0000:02:00.0; or empty */
  guint vendor, product;
  gboolean is_default; /* the firmware started the display on it */
} FrondDrmDevice;

/* Asks @sysfs, the folder /sys, about a device's file such as /dev/dri/card1. What cannot be found
 * out is left zero. */
FrondDrmDevice frond_drm_device_read (const char *sysfs, const char *file);

/* The index of the device that a @value of DRI_PRIME names, or -1. It may be pci-0000_02_00_0, or
 * vendor:product in hexadecimal, or N for the Nth device beside the default one. */
int frond_prime_choose (const char *value, const FrondDrmDevice *devices, int count);
