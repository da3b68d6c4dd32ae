# shellcheck shell=bash
# A Wine in which the Windows download runs.

# Debian's wrapper would complain on each start that the 32-bit Wine is missing.
export WINE=/usr/lib/wine/wine64 WINESERVER=/usr/lib/wine/wineserver64

# Sets FROND_WINDOWS_DOWNLOAD to the unpacked zip. The zip is made anew if any source is newer.
unpack_windows_download() {
  local folder=$CHECKOUT/_build/windows-download zip
  zip=$(compgen -G "$CHECKOUT/dist/frond-*-windows-x86_64.zip") || true
  if [[ -z $zip || -n $(cd "$CHECKOUT" &&
    find cli core data docs packaging plug-in po shaders meson.build -type f -newer "$zip" -print -quit) ]]; then
    zip=$("$CHECKOUT/tools/package" windows)
  fi
  if [[ ! $folder -nt $zip ]]; then
    rm -rf "$folder"
    unzip -q "$zip" -d "$folder"
    touch "$folder"
  fi
  FROND_WINDOWS_DOWNLOAD=$folder/$(basename "$zip" .zip)
  export FROND_WINDOWS_DOWNLOAD
}

# Exports what Wine needs. GLib's DLLs are on its PATH, unless WINEPATH is set already.
prepare_wine() {
  local runtime
  # What tools/run has set up for Linux would mislead the programs, and GLib needs a UTF-8 locale.
  unset GIMP3_SYSCONFDIR GEGL_PATH FROND_LOCALE_FOLDER XDG_DATA_HOME XDG_CONFIG_HOME XDG_DATA_DIRS
  [[ $(locale charmap) == UTF-8 ]] || export LC_ALL=C.UTF-8
  export LANG=${LANG:-C.UTF-8} WINEDEBUG=${WINEDEBUG:--all} WINEPREFIX=${WINEPREFIX:-$CACHE/wine}
  export WINEDLLOVERRIDES="mscoree,mshtml,winemenubuilder.exe=${WINEDLLOVERRIDES:+;$WINEDLLOVERRIDES}"
  mkdir -p "$CACHE"
  {
    flock 8
    unpack_windows_download
    runtime=$(windows_runtime)
    if [[ ! -e $WINEPREFIX/.finished ]]; then
      say "Setting up Wine in $WINEPREFIX"
      logged env -u DISPLAY "$WINE" wineboot --init 8>&-
      "$WINESERVER" --wait
      touch "$WINEPREFIX/.finished"
    fi
  } 8>"$CACHE/wine.lock"
  export WINEPATH=${WINEPATH-Z:${runtime//\//\\}\\bin}
}

# Sets DISPLAY, and keeps a wine-session going for as long as this process lives.
join_wine_session() {
  local note=$WINEPREFIX/session key=${DISPLAY:-}
  # A session in the root sees only the folders that were shared when it began.
  [[ -z ${FROND_IN_ROOT:-} || $PWD/ == /tmp/* || $PWD/ == "${CHECKOUT%/*}"/* ]] || key+=" $PWD"
  key+=" $CHECKOUT"
  exec 7>"$note.lock"
  {
    flock 8
    flock --shared 7
    if flock --nonblock "$note.alive" true || [[ $(tail -n 1 "$note" 2>/dev/null) != "$key" ]]; then
      flock --unlock 7
      flock "$note.alive" rm -f "$note"
      flock --shared 7
      setsid -f "$CHECKOUT/tools/lib/wine-session" "$key" </dev/null &>/dev/null 7>&- 8>&-
      # shellcheck disable=SC2016  # for the inner shell
      timeout 90 sh -c 'until [ -e "$0" ]; do sleep 0.05; done' "$note" || die "Wine did not start"
    fi
  } 8>"$CACHE/wine.lock"
  DISPLAY=$(head -n 1 "$note")
  export DISPLAY
}
