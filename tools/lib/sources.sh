# shellcheck shell=bash
# Other projects' sources and wheels, and a cache for what is built from them.

CACHE=${FROND_CACHE:-${XDG_CACHE_HOME:-$HOME/.cache}/frond}
WHEELS=$CHECKOUT/_build/wheels

# made_once NAME WHAT [ARGUMENT...]: prints the folder that tools/cross/make-NAME fills. That runs
# again only when it, or something that it is made from, has changed.
made_once() {
  local name=$1 what=$2 recipe=$CHECKOUT/tools/cross/make-$1 folder
  shift 2
  folder=$CACHE/$name-$(cat "$recipe" "$CHECKOUT"/tools/cross/*.{sh,h} "$CHECKOUT"/tools/wheels/* <(echo "$@") |
    sha256sum | cut -c 1-12)
  mkdir -p "$CACHE"
  (
    flock 9
    [[ ! -e $folder/.finished ]] || exit 0
    say "Making $what in $folder. Details go to $SETUP_LOG"
    rm -rf "$folder" "$folder.work"
    mkdir "$folder" "$folder.work"
    logged env -C "$folder.work" "$recipe" "$folder" "$@" 9>&- || exit
    rm -rf "$folder.work"
    touch "$folder/.finished"
  ) 9>"$CACHE/$name.lock" && echo "$folder"
}

windows_sdk() { made_once windows-sdk "the headers and libraries for Windows"; }
windows_runtime() { made_once windows-runtime "the DLLs for tests under Wine"; }

windows_gimp() {
  local sdk runtime
  sdk=$(windows_sdk) && runtime=$(windows_runtime) &&
    made_once windows-gimp "a GIMP for Windows, which takes half an hour," "$sdk" "$runtime"
}

# apt with source indexes of its own, so that the system's settings stay as they are.
source_apt() {
  apt-get -q -o Dir::Etc::SourceList="$CACHE/apt/sources.list" -o Dir::Etc::SourceParts=/nonexistent \
    -o Dir::State::Lists="$CACHE/apt/lists" -o Dir::Cache="$CACHE/apt" -o APT::Sandbox::User="$(id -un)" \
    -o Acquire::Retries=3 "$@"
}

update_source_index() {
  [[ -z $(find "$CACHE/apt/updated" -mtime -1 2>/dev/null) ]] || return 0
  mkdir -p "$CACHE/apt/lists/partial"
  # shellcheck disable=SC2016  # apt's own placeholders
  apt-get indextargets --format 'deb-src $(REPO_URI) $(RELEASE) main' 'Created-By: Packages' 'Origin: Debian' |
    sort -u >"$CACHE/apt/sources.list"
  source_apt update
  touch "$CACHE/apt/updated"
}

# unpack_source PACKAGE: unpacks the upstream source of a Debian package into ./PACKAGE.
unpack_source() {
  local package=$1 tarball
  update_source_index
  mkdir -p "$package" "$package.download"
  # A mirror may lack a package's other files. apt keeps only those that match the signed index.
  (cd "$package.download" && source_apt source --download-only "$package") || true
  tarball=$(find "$package.download" -regex '.*\.orig\.tar\.\(gz\|xz\|bz2\)')
  [[ $tarball ]] || die "Debian's source of $package could not be downloaded"
  tar -xf "$tarball" -C "$package" --strip-components 1 --no-same-owner
}

# download_wheel NAME PLATFORM: gets the wheel that tools/wheels/NAME.txt pins into $WHEELS/NAME.
# Call it outside the root, where pip has this system's settings and certificates.
download_wheel() {
  local pin=$CHECKOUT/tools/wheels/$1.txt folder=$WHEELS/$1
  ! cmp -s "$pin" "$folder/pin.txt" || return 0
  python3 -m pip --version >/dev/null 2>&1 || install_on_system python3-pip || return
  rm -rf "$folder"
  logged python3 -m pip download --disable-pip-version-check --no-deps --only-binary :all: \
    --platform "$2" --require-hashes -r "$pin" -d "$folder" && cp "$pin" "$folder/pin.txt"
}
