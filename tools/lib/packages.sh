# shellcheck shell=bash
# The Debian packages that the scripts need, and how to get the missing ones.

# Enough to build the core and the command line.
CORE_PACKAGES=(
  gcc libc6-dev meson pkgconf gettext libglib2.0-dev libjson-glib-dev libpng-dev zlib1g-dev
  libepoxy-dev libegl-dev libgegl-dev
)

# To build the rest.
# shellcheck disable=SC2034  # read by the scripts that source this file
BUILD_PACKAGES=("${CORE_PACKAGES[@]}" libgimp-3.0-dev git python3-markdown-it)

# To run it in GIMP.
# shellcheck disable=SC2034
GIMP_PACKAGES=(gimp python3-gi gir1.2-gimp-3.0 libegl1 libegl-mesa0 libgl1 libopengl0 libgl1-mesa-dri)

# shellcheck disable=SC2034
WINDOWS_PACKAGES=(g++-mingw-w64-ucrt64 clang lld llvm make zip unzip xz-utils libgexiv2-dev)

# shellcheck disable=SC2034
WINE_PACKAGES=(wine wine64 xvfb libgl1 libglx-mesa0 libgl1-mesa-dri)

# shellcheck disable=SC2034
DESKTOP_PACKAGES=(adwaita-icon-theme librsvg2-common fonts-dejavu-core)

# shellcheck disable=SC2034
TEST_PACKAGES=(
  python3-numpy python3-pil python3-pytest python3-pytest-xdist procps flam3-utils flam3-palette
  gegl locales time xvfb xauth xdotool xclip openbox dbus dbus-x11 x11-utils imagemagick util-linux
  at-spi2-core parallel mesa-drm-shim mesa-vulkan-drivers vulkan-validationlayers patchelf
)

# shellcheck disable=SC2034
LINT_PACKAGES=(clang-format clang-tidy shellcheck glslang-tools mypy libclang-rt-dev librsvg2-dev "${WINDOWS_PACKAGES[@]}")

# shellcheck disable=SC2034
RELEASE_PACKAGES=(
  build-essential debhelper gcc-aarch64-linux-gnu qemu-user mmdebstrap libglib2.0-dev-bin libmypaint-dev
  libappstream-glib-dev libarchive-dev librsvg2-dev libxml2-utils xsltproc
)

say() { printf 'frond: %s\n' "$*" >&2; }

die() {
  say "$@"
  exit 1
}

SETUP_LOG=$(dirname "$(readlink -f "${BASH_SOURCE[0]}")")/../../_build/setup.log
SETUP_LOG=$(realpath -m "$SETUP_LOG")

# logged COMMAND...: keeps its output in the log, and shows only the end of that if it fails.
logged() {
  mkdir -p "${SETUP_LOG%/*}"
  ("$@") </dev/null >>"$SETUP_LOG" 2>&1 && return
  tail -n 20 "$SETUP_LOG" >&2
  say "That failed. The whole log is $SETUP_LOG"
  return 1
}

# ask_first WHAT: with FROND_ASK set, goes on only if the user agrees.
ask_first() {
  [[ -n ${FROND_ASK:-} ]] || return 0
  local answer
  printf 'frond: %s. Go on? [y/N] ' "$1" >&2
  read -r answer || echo >&2
  [[ ${answer:-} == [Yy]* ]] || die "nothing was installed. To agree beforehand, give --yes"
}

as_root() {
  if ((EUID == 0)); then
    "$@"
  elif command -v sudo >/dev/null; then
    sudo -- "$@"
  else
    die "this step needs root, and sudo is not installed: $*"
  fi
}

# missing_packages ROOT PACKAGE...: prints those that are not fully installed under ROOT.
missing_packages() {
  local root=$1 installed package
  shift
  # shellcheck disable=SC2016  # dpkg's own placeholders
  installed=$(dpkg-query --admindir="$root/var/lib/dpkg" -W -f '${db:Status-Status} ${Package}\n')
  for package; do
    grep -qxF "installed $package" <<<"$installed" || echo "$package"
  done
}

# Run by root as `bash -c "$APT_INSTALL" install PACKAGE...`. The first two repairs finish
# whatever an interrupted run left half done.
# shellcheck disable=SC2016
APT_INSTALL='
  set -e
  export DEBIAN_FRONTEND=noninteractive LC_ALL=C.UTF-8
  apt="apt-get -q -y --no-install-recommends -o Acquire::Retries=3 -o DPkg::Lock::Timeout=600"
  dpkg --configure -a || true
  $apt update
  $apt --fix-broken install
  $apt install "$@"
'

# install_on_system PACKAGE...: does nothing on a system without apt.
install_on_system() {
  command -v apt-get >/dev/null || return 0
  local missing
  mapfile -t missing < <(missing_packages "" "$@")
  ((${#missing[@]})) || return 0
  ask_first "These packages must be installed, as root: ${missing[*]}"
  say "Installing, as root: ${missing[*]}"
  logged as_root bash -c "$APT_INSTALL" install "${missing[@]}"
}
