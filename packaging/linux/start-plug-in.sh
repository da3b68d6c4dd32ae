#!/bin/sh
# GIMP starts this, and it starts the plug-in. Several GIMPs can share one plug-in folder, and an
# AppImage's libraries work only with the loader and the C library that it brings.
program=${0%/*}/bin/frond
gegl=${GEGL_PATH:-}

# APPDIR may belong to another AppImage, such as the terminal's, and not every bundle sets it.
for bundle in "${APPDIR:-}" "${gegl%%/usr/lib*}"; do
  [ -e "${bundle:-/nonexistent}/AppRun" ] || continue
  libraries='' has_gimp=''
  for folder in usr/lib/x86_64-linux-gnu usr/lib64 usr/lib lib/x86_64-linux-gnu lib64 lib; do
    libraries=$libraries${libraries:+:}$bundle/$folder
    [ ! -e "$bundle/$folder/libgimp-3.0.so.0" ] || has_gimp=yes
  done
  [ "$has_gimp" ] || continue
  for folder in lib64 usr/lib64 usr/lib/x86_64-linux-gnu lib/x86_64-linux-gnu; do
    loader=$bundle/$folder/ld-linux-x86-64.so.2
    [ ! -x "$loader" ] || exec "$loader" --library-path "$libraries" "$program" "$@"
  done
  export LD_LIBRARY_PATH="$libraries"
  break
done
exec "$program" "$@"
