#include "formats/unreadable.h"

#define HEAD 65536 /* how much of a text is searched */

/* Each takes the name of a format or a program. */
static const char archive[] = N_ ("this is a %s archive; unpack it, and open the file inside");
static const char picture[] =
    N_ ("this is a %s picture, and not a text file with a scene; open the .flame or other "
        "parameter file that it was drawn from");
static const char spreadsheet[] =
    N_ ("this is a document of %s; save its table as CSV, or copy the cells and paste them");
static const char document[] =
    N_ ("this is a document in %s; copy the scene's text out of it, and paste that");
static const char palette[] =
    N_ ("this is a palette or gradient in %s's format, which Frond cannot "
        "read; convert it to .ggr, .map or .ugr");
static const char flame_program[] =
    N_ ("this is a file of %s, which Frond cannot read; export the fractal as flame XML (.flame) "
        "if that program can, or open the .flame that it was made from");
static const char ifs_program[] =
    N_ ("this is a file of %s, which Frond cannot read; export the maps as Fractint .ifs or as "
        "flame XML (.flame)");
static const char other_fractal[] =
    N_ ("this is a file of %s, whose kind of fractal Frond does not draw; export a picture from "
        "that program, or its colors as .map or .ugr");
static const char script[] =
    N_ ("this is a script for %s; run it there, and save the result as flame XML (.flame)");

typedef struct
{
  const char *name, *message;
  gsize offset;
  const char *magic;
  gsize length;
  const char *member; /* of an archive, or NULL */
} Binary;

#define MAGIC(offset, bytes) offset, bytes, sizeof (bytes) - 1

/* In both tables the first match counts. */
static const Binary binaries[] = {
  { "Excel", spreadsheet, MAGIC (0, "PK\3\4"), "xl/workbook" },
  { "LibreOffice Calc", spreadsheet, MAGIC (0, "PK\3\4"), "opendocument.spreadsheet" },
  { "DOCX", document, MAGIC (0, "PK\3\4"), "word/document" },
  { "ODT", document, MAGIC (0, "PK\3\4"), "opendocument.text" },
  { "Microsoft Office", spreadsheet, MAGIC (0, "\xd0\xcf\x11\xe0") },
  { "zip", archive, MAGIC (0, "PK\3\4") },
  { "zip", archive, MAGIC (0, "PK\5\6") },
  { "gzip", archive, MAGIC (0, "\x1f\x8b") },
  { "bzip2", archive, MAGIC (4, "1AY&SY") },
  { "xz", archive, MAGIC (0, "\3757zXZ") },
  { "Zstandard", archive, MAGIC (0, "\x28\xb5\x2f\xfd") },
  { "7-Zip", archive, MAGIC (0, "7z\xbc\xaf") },
  { "RAR", archive, MAGIC (0, "Rar!\x1a") },
  { "tar", archive, MAGIC (257, "ustar") },
  { "JPEG", picture, MAGIC (0, "\xff\xd8\xff") },
  { "GIF", picture, MAGIC (0, "GIF8") },
  { "WebP", picture, MAGIC (8, "WEBPVP8") },
  { "TIFF", picture, MAGIC (0, "II*\0") },
  { "TIFF", picture, MAGIC (0, "MM\0*") },
  { "OpenEXR", picture, MAGIC (0, "v/1\1") },
  { "Photoshop", picture, MAGIC (0, "8BPS") },
  { "XCF", N_ ("this is an image in GIMP's %s; open it in GIMP, and run Frond on the layer"),
    MAGIC (0, "gimp xcf ") },
  { "PDF", document, MAGIC (0, "%PDF-") },
  { "RTF", document, MAGIC (0, "{\\rtf") },
  { "Photoshop", palette, MAGIC (0, "8BGR") },
  { "Adobe", palette, MAGIC (0, "ASEF") },
  { "Microsoft", palette, MAGIC (8, "PAL data") },
};

/* The marks are in lower case, and all must be found. */
static const struct
{
  const char *name, *message, *marks[3];
} texts[] = {
  { "Chaotica", flame_program, { "<ifs", "<imaging" } },
  { "Chaotica", flame_program, { "<world", "format_version" } },
  { "Chaotica", flame_program, { "<ifs", "<iterator" } },
  { "IFSRenderer", flame_program, { "\"iterators\"", "\"transform\"" } },
  { "IFSRenderer", flame_program, { "\"iterators\"", "\"authors\"" } },
  { "Ultra Fractal", flame_program, { "mapping:", "p_xf0_" } },
  { "IFStile", ifs_program, { "@", "$dim" } },
  { "JWildfire", script, { "import org.jwildfire" } },
  { "Apophysis", script, { "addtransform", ":=" } },
  { "Ultra Fractal", other_fractal, { "fractal:", "mapping:" } },
  { "Ultra Fractal", other_fractal, { "{\n::" } },
  { "Ultra Fractal", other_fractal, { "init:", "loop:", "bailout:" } },
  { "Fractint", other_fractal, { "{", "reset", "type=" } },
  { "Fractint", other_fractal, { "{", "type=", "corners=" } },
  { "Fractint", other_fractal, { "{", "type=", "center-mag=" } },
  { "Fractint", other_fractal, { "{", "axiom ", "angle " } },
  { "Fractint", other_fractal, { "{", "pixel", "|z|" } },
  { "Mandelbulb 3D", other_fractal, { "mandelbulb3dv" } },
  { "Mandelbulber", other_fractal, { "mandelbulber settings" } },
  { "XaoS", other_fractal, { "(initstate)" } },
  { "Kalles Fraktaler", other_fractal, { "re: ", "\nim: ", "\nzoom: " } },
  { "Gnofract 4D", other_fractal, { "gnofract4d parameter file" } },
  { "Fractal Explorer", other_fractal, { "fractal explorer plug-in" } },
  { "Context Free", other_fractal, { "startshape " } },
  { "SVG", palette, { "<svg", "<lineargradient" } },
  { "SVG", picture, { "<svg" } },
  { "HTML", document, { "<html" } },
  { "HTML", document, { "<!doctype html" } },
};

static gboolean
has_member (const char *bytes, gsize length, const char *member)
{
  const gsize size = strlen (member);
  for (gsize at = 0; at + size <= length; at++)
    if (bytes[at] == *member && memcmp (bytes + at, member, size) == 0)
      return TRUE;
  return FALSE;
}

char *
frond_unreadable_describe (const char *bytes, gsize length, const char *text)
{
  for (const Binary *kind = binaries; kind < binaries + G_N_ELEMENTS (binaries); kind++)
    if (length >= kind->offset + kind->length
        && memcmp (bytes + kind->offset, kind->magic, kind->length) == 0
        && (!kind->member || has_member (bytes, length, kind->member)))
      return g_strdup_printf (_ (kind->message), kind->name);
  /* Its mark alone is too short to tell, so the reserved zeros after the size are taken too. */
  if (length >= 10 && memcmp (bytes, "BM", 2) == 0 && memcmp (bytes + 6, "\0\0\0\0", 4) == 0)
    return g_strdup_printf (_ (picture), "BMP");

  g_autofree char *lower = text ? g_ascii_strdown (text, (gssize) strnlen (text, HEAD)) : NULL;
  for (gsize i = 0; lower && i < G_N_ELEMENTS (texts); i++)
  {
    gboolean found = TRUE;
    for (gsize k = 0; k < G_N_ELEMENTS (texts[i].marks) && texts[i].marks[k]; k++)
      found &= strstr (lower, texts[i].marks[k]) != NULL;
    if (found)
      return g_strdup_printf (_ (texts[i].message), texts[i].name);
  }
  return NULL;
}
