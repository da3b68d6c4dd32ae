#!/bin/sh
# Installs Frond for every GIMP 3 of this user's. It needs no compiler, no root and no network.
set -u

HERE=$(cd "$(dirname "$(readlink -f "$0")")" && pwd)
# shellcheck source=packaging/linux/find-gimps.sh
. "$HERE/find-gimps.sh"

OWN=$DATA/frond
RECORD=$OWN/installed.txt # "part PATH" for what was copied, "folder PATH" for what was made for it
COMMAND=$HOME/.local/bin/frond
FLATPAK_DATA=$HOME/.var/app/$FLATPAK_ID/data
SNAP_HOME=$HOME/snap/gimp/current

usage() {
  cat <<END
usage: install.sh [GIMP...]     install for every GIMP 3 that is found, and for those named
       install.sh --list        only list them
       install.sh --uninstall   remove Frond, but not your presets
GIMP is an AppImage, an unpacked one, or a program that is not on the PATH.
END
}

die() {
  printf 'frond: %s\n' "$@" >&2
  exit 1
}

tell() { printf '  %-13s %s\n' "$1" "$2"; }

record() { grep -qxF "$1 $2" "$RECORD" 2>/dev/null || printf '%s %s\n' "$1" "$2" >>"$RECORD"; }

make_folder() {
  [ -d "$1" ] || { make_folder "$(dirname "$1")" && mkdir "$1" && record folder "$1"; }
}

# put PART TARGET: never writes into the old file, which a running GIMP may have loaded.
put() {
  new=${2%/*}/.frond-new
  make_folder "${2%/*}" && rm -rf "$new" && cp -R "$HERE/$1" "$new" && rm -rf "$2" && mv "$new" "$2" &&
    record part "$2" && return
  rm -rf "$new"
  tell FAILED: "$2 could not be written"
  return 1
}

# ask KIND PLACE EXPRESSION: prints the string that Script-Fu makes of it in that GIMP.
ask() {
  start_gimp "$1" "$2" --new-instance --no-interface --no-data --no-fonts --quit \
    --batch-interpreter plug-in-script-fu-eval \
    --batch "(begin (display (string-append \"\nfrond=\" $3 \"\n\")))" | sed -n 's/^frond=//p' | head -n 1
}

# can KIND PLACE CALL: whether that GIMP carries out CALL, on a small image with one layer.
can() {
  [ "$(ask "$1" "$2" "(let* ((image (car (gimp-image-new 16 16 RGB)))
      (layer (car (gimp-layer-new image \"\" 16 16 RGBA-IMAGE 100 LAYER-MODE-NORMAL))))
    (gimp-image-insert-layer image layer 0 0) $3 \"yes\")")" = yes ]
}

# Sets settings and data to the folders of the GIMP in kind, version and place, and answers to
# whether it could be started. Starting it also lets it make its folder.
choose_folders() {
  answer=$(ask "$kind" "$place" gimp-directory)
  answers=${answer:+yes} config=$CONFIG data=$DATA
  case $kind in
    Flatpak) data=$FLATPAK_DATA ;;
    Snap) config=$SNAP_HOME/.config data=$SNAP_HOME/.local/share ;;
  esac
  [ "$version" != '?' ] || version=$(echo "${answer##*/}" | first_version)
  [ "$version" ] || version=$(settings_versions "$config" | tail -n 1)
  settings=$config/GIMP/${version:-3.0}
  # A Flatpak names its folder as it is inside the sandbox.
  if [ "$kind" != Flatpak ] && [ -d "$answer" ]; then settings=$answer; fi
}

# GIMP takes over an older GIMP's settings only if it has no folder yet, and a Snap makes its own.
must_be_started_first() {
  [ ! -d "$settings" ] || return 1
  if [ "$kind" = Snap ] && [ ! -d "$SNAP_HOME" ]; then return 0; fi
  [ -d "$config/GIMP/2.10" ] || [ "$(settings_versions "$config")" ]
}

install_plug_in() {
  put plug-ins/frond "$settings/plug-ins/frond" && put locale "$data/frond/locale" || return
  tell plug-in: "$settings/plug-ins/frond"
  if [ -z "$answers" ]; then
    tell "" "not confirmed: this GIMP could not be started from here"
    [ "${DISPLAY:-}${WAYLAND_DISPLAY:-}" ] || tell "" "(it may need a desktop, even without a window)"
  elif can "$kind" "$place" '(plug-in-frond #:run-mode RUN-NONINTERACTIVE #:image image
      #:drawables (vector layer) #:backend "cpu")'; then
    tell "" "confirmed: this GIMP has drawn the fern with it"
  else
    tell FAILED: "this GIMP cannot draw with it. Is $settings/plug-ins among its folders, in Preferences?"
    return 1
  fi
}

install_filter() {
  if [ "$kind" = AppImage ]; then
    tell "live filter:" "cannot be had: an AppImage loads only the filters inside it"
    tell GPU: "cannot be had: GIMP's AppImage has no EGL, so Frond draws on the CPU"
    return
  fi
  put gegl/frond.so "$data/gegl-0.4/plug-ins/frond.so" || return
  tell "live filter:" "$data/gegl-0.4/plug-ins/frond.so"
  if [ -z "$answers" ]; then
    tell "" "not confirmed"
  elif can "$kind" "$place" '(gimp-drawable-filter-new layer "frond:ifs" "")'; then
    tell "" "confirmed: this GIMP has loaded it"
  else
    tell "" "NOT LOADED: this GIMP does not look there${GEGL_PATH:+, because GEGL_PATH is set}"
  fi
}

install_for_gimp() {
  choose_folders
  printf '\nGIMP %s, %s (%s)\n' "${version:-3}" "$kind" "$place"
  if must_be_started_first; then
    tell "NOT DONE:" "start this GIMP once, so that it sets up its folder. Then run this again"
    return 1
  fi
  served="$served$settings$TAB"
  install_plug_in && install_filter
}

mention_other_settings() {
  for version in $(settings_versions "$CONFIG"); do
    case $served in
      *"$CONFIG/GIMP/$version$TAB"*) ;;
      *)
        printf '\nGIMP %s has settings in %s, but was not found.\n' "$version" "$CONFIG/GIMP/$version"
        echo "  If you still use it, give its path as an argument."
        ;;
    esac
  done
}

install_command() {
  printf '\nThe command line\n'
  put bin/frond "$COMMAND" || return
  [ -d "$OWN/locale" ] || put locale "$OWN/locale"
  tell frond: "$COMMAND"
  if ! said=$("$COMMAND" --version 2>&1); then
    tell "" "does not start, which is no matter to GIMP. It needs GLib, json-glib, libpng and libepoxy:"
    tell "" "$said"
  elif [ "$(command -v frond)" != "$COMMAND" ]; then
    tell "" "confirmed: it starts. Its folder is not first on your PATH yet"
  else
    tell "" "confirmed: it starts"
  fi
}

check_download() {
  [ -d "$HERE/plug-ins" ] || die "run the install.sh of an unpacked download"
  read -r machine <"$HERE/machine.txt"
  [ "$machine" = "$(uname -m)" ] || die "this download is for $machine, and this computer is $(uname -m)"
  if has sha256sum; then
    (cd "$HERE" && sha256sum -c SHA256SUMS | grep -v ': OK$' >&2) && die "the download is damaged; get it again"
  fi
  return 0
}

# list_gimps [GIMP...]: sets gimps to the lines of every GIMP 3, or ends the script.
list_gimps() {
  all=$(find_gimps)
  for named; do
    [ -e "$named" ] || die "there is no file $named"
    line=$(found_named "$named") || die "$named is not a GIMP"
    all=$(printf '%s\n%s' "$all" "$line")
  done
  gimps=$(printf '%s\n' "$all" | awk -F "$TAB" 'NF && $2 !~ /^2/ && !seen[$0]++')
  [ -z "$gimps" ] || return 0
  older=$(printf '%s\n' "$all" | cut -f 2 | first_version)
  die "no GIMP 3 was found${older:+, only GIMP $older}, so nothing was installed." \
    "Get one from https://www.gimp.org/downloads/, or with: flatpak install flathub $FLATPAK_ID" \
    "If you have an AppImage, give its path as an argument."
}

install() {
  check_download
  list_gimps "$@"
  mkdir -p "$OWN" || exit
  status=0 served=''
  while IFS=$TAB read -r kind version place; do
    install_for_gimp || status=1
  done <<END
$gimps
END
  mention_other_settings
  install_command || status=1
  put install.sh "$OWN/setup/uninstall.sh" && put find-gimps.sh "$OWN/setup/find-gimps.sh" &&
    put licences "$OWN/setup/licences" || status=1
  printf '\nTo remove Frond: %s\n' "$OWN/setup/uninstall.sh"
  [ $status = 0 ] || die "not everything could be installed; see above"
  echo "Start GIMP anew, and choose Filters > Render > Fractals > Frond IFS."
}

remove() {
  if [ -e "$1" ] || [ -L "$1" ]; then rm -rf "$1" && echo "Removed $1"; fi
}

# The usual places are searched too: GIMP copies plug-ins into a new version's folder, and the
# first release kept no record.
uninstall() {
  status=0
  lines=$(cat "$RECORD" 2>/dev/null)
  while read -r what path; do
    [ "$what" != part ] || remove "$path" || status=1
  done <<END
$lines
END
  for path in "$CONFIG"/GIMP/3.*/plug-ins/frond "$SNAP_HOME"/.config/GIMP/3.*/plug-ins/frond "$COMMAND"; do
    remove "$path" || status=1
  done
  for data in "$DATA" "$FLATPAK_DATA" "$SNAP_HOME/.local/share"; do
    remove "$data/gegl-0.4/plug-ins/frond.so" && remove "$data/frond/locale" || status=1
    [ ! -d "$data/frond/presets" ] || echo "Your presets stay in $data/frond/presets"
  done
  for cache in "${XDG_CACHE_HOME:-$HOME/.cache}" "${FLATPAK_DATA%/*}/cache" "$SNAP_HOME/.cache" \
    "${SNAP_HOME%/*}/common/.cache"; do
    for name in babl manual.html speeds.ini; do
      remove "$cache/frond/$name" || status=1
    done
    rmdir "$cache/frond" 2>/dev/null
  done
  [ $status = 0 ] || die "not everything could be removed; see above"
  rm -f "$RECORD"
  # The deepest come first, and only empty ones go.
  printf '%s\nfolder %s\n' "$lines" "$OWN" | sed -n 's/^folder //p' | LC_ALL=C sort -r | while IFS= read -r path; do
    rmdir "$path" 2>/dev/null
  done
  echo "Frond is uninstalled."
}

if [ "$(id -u)" = 0 ] && [ "${SUDO_USER:-root}" != root ]; then
  die "run this without sudo: it installs into the home folder of the user who runs it"
fi
[ "${0##*/}" != uninstall.sh ] || set -- --uninstall
case ${1:-} in
  --uninstall) uninstall ;;
  --list) shift && list_gimps "$@" && printf '%s\n' "$gimps" ;;
  -h | --help) usage ;;
  -*) usage >&2 && exit 2 ;;
  *) install "$@" ;;
esac
