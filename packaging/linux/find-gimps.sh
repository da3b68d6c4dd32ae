# shellcheck shell=sh
# Finding this user's GIMPs, and starting them. Each is a line of three fields, between tabs:
#   kind      native, Flatpak, Snap or AppImage
#   version   such as 3.0; or ? if it cannot be told
#   place     a program, a Flatpak's reference, or a Snap's name

TAB=$(printf '\t')
CONFIG=${XDG_CONFIG_HOME:-$HOME/.config}
DATA=${XDG_DATA_HOME:-$HOME/.local/share}
FLATPAK_ID=org.gimp.GIMP

has() { command -v "$1" >/dev/null 2>&1; }

found() { printf '%s\t%s\t%s\n' "$1" "${2:-?}" "$3"; }

# start_gimp KIND PLACE ARGUMENT...: a GIMP that hangs is ended after three minutes.
start_gimp() {
  case $1 in
    Flatpak) shift && set -- flatpak run "$@" ;;
    Snap) shift && set -- snap run "$@" ;;
    *) shift ;;
  esac
  if has timeout; then set -- timeout 180 "$@"; fi
  "$@" </dev/null 2>/dev/null
}

first_version() { sed -n 's/^[^0-9]*\([23]\.[0-9][0-9]*\).*/\1/p' | head -n 1; }

# ask_version KIND PLACE
ask_version() { start_gimp "$1" "$2" --version | grep -i 'gimp\|gnu' | first_version; }

# version_in PREFIX: GIMP's programs have the version in their names.
version_in() {
  for program in "$1"/bin/gimp-[23].* "$1"/bin/gimp-console-[23].*; do
    [ ! -e "$program" ] || echo "${program##*/}"
  done | sort -r | first_version
}

is_appimage() {
  case $(readlink -f "$1") in
    *.[Aa]pp[Ii]mage | */AppRun) return 0 ;;
  esac
  # Otherwise by the mark in its ELF header.
  [ "$(dd if="$1" bs=1 skip=8 count=2 2>/dev/null | tr -d '\0')" = AI ]
}

# A name on the PATH can stand for a GIMP of another kind.
leads_to_sandbox() {
  case $1:$(readlink -f "$1") in
    /snap/* | */snapd/snap/bin/* | */snap | */flatpak/*) return 0 ;;
  esac
  [ "$(dd if="$1" bs=2 count=1 2>/dev/null)" = '#!' ] && grep -Eq '(flatpak|snap) +run|\.AppImage' "$1"
}

find_on_path() {
  { echo "$PATH" | tr : '\n' && printf '%s\n' /opt/*/bin; } | while IFS= read -r folder; do
    for program in "$folder"/gimp-console-[23].* "$folder"/gimp-[23].* "$folder"/gimp-console "$folder"/gimp; do
      if [ ! -f "$program" ] || [ ! -x "$program" ] || leads_to_sandbox "$program"; then
        continue
      elif is_appimage "$program"; then
        found_appimage "$program"
      else
        readlink -f "$program"
      fi
    done
  done | awk '!seen[$0]++' | while IFS= read -r line; do
    case $line in
      AppImage"$TAB"*) printf '%s\n' "$line" ;;
      *) version=$(ask_version native "$line") && [ "$version" ] && found native "$version" "$line" ;;
    esac
  done
}

# settings_versions FOLDER: the versions of GIMP 3 that have settings in it.
settings_versions() {
  for folder in "$1"/GIMP/3.[0-9] "$1"/GIMP/3.[0-9][0-9]; do
    [ ! -d "$folder" ] || echo "${folder##*/}"
  done
}

find_flatpaks() {
  any=''
  for branch in "${FLATPAK_USER_DIR:-$DATA/flatpak}/app/$FLATPAK_ID/$(uname -m)"/* \
    "${FLATPAK_SYSTEM_DIR:-/var/lib/flatpak}/app/$FLATPAK_ID/$(uname -m)"/*; do
    [ -d "$branch" ] || continue
    any=yes reference=$FLATPAK_ID//${branch##*/}
    version=$(version_in "$branch/active/files")
    found Flatpak "${version:-$(ask_version Flatpak "$reference")}" "$reference"
  done
  [ -z "$any" ] || return 0
  if has flatpak; then
    details=$(LC_ALL=C flatpak info $FLATPAK_ID 2>/dev/null) || return 0
    version=$(echo "$details" | grep Version: | first_version)
    found Flatpak "${version:-$(ask_version Flatpak $FLATPAK_ID)}" $FLATPAK_ID
  elif [ -d "$HOME/.var/app/$FLATPAK_ID" ]; then
    # A container that shares the home folder sees no more of it than this.
    for version in $(settings_versions "$CONFIG"); do found Flatpak "$version" $FLATPAK_ID; done
  fi
}

find_snaps() {
  for folder in /snap/gimp/current /var/lib/snapd/snap/gimp/current; do
    [ -d $folder ] || continue
    version=$(version_in $folder/usr)
    found Snap "${version:-$(ask_version Snap gimp)}" gimp
    return
  done
  if has snap; then
    details=$(snap list gimp 2>/dev/null) || return 0
    found Snap "$(echo "$details" | grep '^gimp' | first_version)" gimp
  else
    for version in $(settings_versions "$HOME/snap/gimp/current/.config"); do found Snap "$version" gimp; done
  fi
}

# found_appimage FILE: one that its owner has not made executable is never run.
found_appimage() {
  file=$(readlink -f "$1")
  version=$(version_in "${file%/AppRun}/usr")
  [ "$version" ] || version=$(echo "${file##*/}" | first_version)
  [ "$version" ] || version=$(ask_version AppImage "$file")
  found AppImage "$version" "$file"
}

# An AppImage can be anywhere. This looks where menu entries point, and a few folders deep.
find_appimages() {
  {
    sed -n 's/^Exec=[^/]*\(\/.*[Gg][Ii][Mm][Pp][^/]*\.[Aa]pp[Ii]mage\).*/\1/p' "$DATA"/applications/*.desktop
    find "$HOME/" /opt -xdev -maxdepth 4 \( -name .cache -o -name Trash -o -name .git \) -prune \
      -o \( -iname '*gimp*.appimage' -o -name AppRun \) ! -type d -print
  } 2>/dev/null | while IFS= read -r file; do
    case $file in
      */AppRun) [ "$(version_in "${file%/*}/usr")" ] || continue ;;
    esac
    [ ! -f "$file" ] || found_appimage "$file"
  done
}

# found_named PATH: a GIMP that the user has named: a program, an AppImage or an unpacked one.
found_named() {
  if [ -e "$1/AppRun" ]; then
    found_appimage "$1/AppRun"
  elif is_appimage "$1"; then
    found_appimage "$1"
  else
    version=$(ask_version native "$(readlink -f "$1")")
    [ "$version" ] && found native "$version" "$(readlink -f "$1")"
  fi
}

# Of the native programs of one version, the first is enough.
find_gimps() {
  { find_on_path; find_flatpaks; find_snaps; find_appimages; } |
    awk -F "$TAB" '!seen[$1 == "native" ? $2 : $0]++'
}
