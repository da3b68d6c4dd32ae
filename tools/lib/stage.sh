# shellcheck shell=bash
# Laying out a download, from a finished build.

# stage_common SYSTEM BUILD FOLDER
stage_common() {
  cp "$CHECKOUT/packaging/$1/README.txt" "$3"
  install -D -m 644 "$CHECKOUT/LICENSE" "$3/licences/Frond.txt"
  local language
  while read -r language; do
    install -D -m 644 {"$2/po","$3/locale"}"/$language/LC_MESSAGES/frond.mo"
  done <"$CHECKOUT/po/LINGUAS"
}

write_checksums() {
  local sums
  sums=$(cd "$1" && find . -type f -printf '%P\0' | LC_ALL=C sort -z | xargs -0 sha256sum)
  echo "$sums" >"$1/SHA256SUMS"
}

# stage_linux BUILD FOLDER
stage_linux() {
  install -D -s "$1/cli/frond" "$2/bin/frond"
  install -D -s "$1/plug-in/frond" "$2/plug-ins/frond/bin/frond"
  install -D -s "$1/plug-in/gegl/frond.so" "$2/gegl/frond.so"
  install "$CHECKOUT/packaging/linux/start-plug-in.sh" "$2/plug-ins/frond/frond"
  install "$CHECKOUT/packaging/linux/install.sh" "$2"
  install -m 644 "$CHECKOUT/packaging/linux/find-gimps.sh" "$2"
  uname -m >"$2/machine.txt"
  stage_common linux "$1" "$2"
  write_checksums "$2"
}

# stage_windows BUILD FOLDER SDK
stage_windows() {
  local copy=(install -D -s --strip-program llvm-strip)
  "${copy[@]}" -t "$2/bin" "$1"/cli/{frond.exe,frond-cli.dll}
  "${copy[@]}" "$1/plug-in/frond.exe" "$2/plug-ins/frond/frond.exe"
  "${copy[@]}" "$1/plug-in/gegl/frond.dll" "$2/gegl/frond.dll"
  "${copy[@]}" "$1/packaging/windows/installer.exe" "$2/install.exe"
  stage_common windows "$1" "$2"
  cp "$3"/licences/* "$2/licences"
  cp /usr/share/doc/mingw-w64-common/copyright "$2/licences/mingw-w64.txt"
  sed -i 's/$/\r/' "$2/README.txt"
  write_checksums "$2"
}
