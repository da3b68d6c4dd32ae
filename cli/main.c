#include "base/language.h"
#include "cli.h"
#include "console.h"
#include "styles.h"

static const struct
{
  const char *name, *summary;
  gboolean (*run) (GStrv *arguments, GError **error);
} commands[] = {
  { "render", N_ ("Draw a scene into a PNG or PFM file"), cli_render },
  { "list", N_ ("List the entries of a file"), cli_list },
  { "convert", N_ ("Write a scene in another format"), cli_convert },
  { "random", N_ ("Print a random scene, or a mutation of one"), cli_random },
  { "fit", N_ ("Find the maps whose attractor fills a shape"), cli_fit },
  { "presets", N_ ("List the built-in and the saved scenes"), cli_presets },
  { "variations", N_ ("List the variations and their parameters"), cli_variations },
  { "palettes", N_ ("List the built-in and the saved palettes"), cli_palettes },
  { "styles", N_ ("List the styles of random flames"), cli_styles },
  { "info", N_ ("Show what a bug report needs: versions, the CPU and the GPU"), cli_info },
};

static void
print_usage (void (*print) (const char *format, ...))
{
  print ("%s\n\n", _ ("Usage: frond COMMAND [OPTION...]"));
  for (gsize i = 0; i < G_N_ELEMENTS (commands); i++)
    print ("  %-11s %s\n", commands[i].name, _ (commands[i].summary));
  print ("\n%s\n", _ ("Try: frond render fern -o fern.png. Each command has its own --help."));
}

static int
run (gsize index, char **argv)
{
  g_auto (GStrv) arguments = g_strdupv (argv);
  g_autofree char *name = g_strconcat ("frond ", commands[index].name, NULL);
  g_set_prgname (name);
  g_autoptr (GError) error = NULL;
  if (commands[index].run (&arguments, &error))
    return 0;
  g_printerr ("frond: %s\n", error->message);
  if (error->domain != G_OPTION_ERROR)
    return 1;
  g_printerr (_ ("Try: %s --help\n"), name);
  return 2;
}

int
main (int argc, char **argv)
{
  g_auto (GStrv) words = cli_console_start (argv);
  frond_language_init ();
  const char *command = g_strv_length (words) > 1 ? words[1] : "";
  for (gsize i = 0; i < G_N_ELEMENTS (commands); i++)
    if (g_str_equal (command, commands[i].name))
      return run (i, words + 1);

  if (g_str_equal (command, "--version"))
    g_print ("frond " FROND_VERSION "\n");
  else if (g_strv_contains ((const char *const[]) { "--help", "-h", "help", NULL }, command))
    print_usage (g_print);
  else
  {
    g_autofree char *shown = frond_printable (command);
    if (*command)
      g_printerr (_ ("frond: there is no command \"%s\"\n"), shown);
    print_usage (g_printerr);
    return 2;
  }
  return 0;
}
