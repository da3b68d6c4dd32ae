# shellcheck shell=bash
# What the recipes in this folder share. Each is run in a scratch folder and fills the folder PREFIX.

# As in GIMP's own builds: Clang and the Universal C Runtime. MinGW's GCC misaligns AVX values.
TARGET=x86_64-w64-mingw32ucrt
CC=(clang "--target=$TARGET" -fuse-ld=lld -Wno-unused-command-line-argument)
DEBIAN_LIBRARIES=/usr/lib/x86_64-linux-gnu

# Writes PREFIX/cross.ini, with which Meson builds against PREFIX.
write_cross_file() {
  mkdir -p "$PREFIX"/{bin,include,lib/pkgconfig}
  cat >"$PREFIX/cross.ini" <<END
[binaries]
c = ['clang', '--target=$TARGET', '-isystem', '$PREFIX/include']
cpp = ['clang++', '--target=$TARGET', '-isystem', '$PREFIX/include']
c_ld = 'lld'
cpp_ld = 'lld'
ar = 'llvm-ar'
strip = 'llvm-strip'
windres = '$TARGET-windres'
pkg-config = 'pkg-config'
[built-in options]
c_args = ['-Wno-cpp']
c_link_args = ['-L$PREFIX/lib']
cpp_link_args = ['-L$PREFIX/lib', '-static-libgcc', '-static-libstdc++']
[properties]
needs_exe_wrapper = true
pkg_config_libdir = '$PREFIX/lib/pkgconfig'
[host_machine]
system = 'windows'
cpu_family = 'x86_64'
cpu = 'x86_64'
endian = 'little'
END
}

# describe MODULE VERSION [LIBS]: tells pkg-config of a library.
describe() {
  printf 'Name: %s\nDescription: for Windows\nVersion: %s\nLibs: %s\n' "$1" "$2" "${3:-}" \
    >"$PREFIX/lib/pkgconfig/$1.pc"
}

# copy_headers FOLDER...: Debian's headers in those folders serve Windows too.
copy_headers() {
  local folder
  for folder; do
    cp -RL "/usr/include/$folder/." "$PREFIX/include"
  done
}

# debian_exports LIBRARY: what Debian's build of it exports, as the lines of a .def file.
debian_exports() {
  nm -D --defined-only --without-symbol-versions "$DEBIAN_LIBRARIES/lib$1.so" |
    awk '$2 == "T" { print $3 } $2 ~ /[BDR]/ && $3 !~ /^_(_bss|e)/ { print $3, "DATA" }'
}

# dll_exports FILE: the names that a DLL exports.
dll_exports() {
  llvm-readobj --coff-exports "$1" | awk '$1 == "Name:" && $2 { print $2 }'
}

# import_library NAME DLL: makes -lNAME import, from DLL, the .def lines on standard input.
import_library() {
  { echo EXPORTS && cat; } >"$1.def"
  llvm-dlltool -m i386:x86-64 -D "$2" -d "$1.def" -l "$PREFIX/lib/lib$1.dll.a"
}

# configure SOURCE OPTION...: sets up SOURCE.build.
configure() {
  meson setup --cross-file "$PREFIX/cross.ini" --prefix "$PREFIX" --libdir lib --buildtype plain \
    --wrap-mode nodownload "$1.build" "$@"
}

# compile_library NAME SOURCE...: makes the static library -lNAME.
compile_library() {
  local name=$1
  shift
  mkdir "$name.objects"
  realpath "$@" | (cd "$name.objects" && xargs -d '\n' -P "$(nproc)" -n 4 "${CC[@]}" -O2 -I"$PREFIX/include" -c)
  llvm-ar rcs "$PREFIX/lib/lib$name.a" "$name.objects"/*.o
}
