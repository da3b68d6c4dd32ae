# shellcheck shell=bash
# A cached Debian 13 root, for systems whose own GIMP is older than 3.

ROOT=${FROND_ROOT:-/var/cache/frond/trixie}

# in_root UID:GID COMMAND...: runs COMMAND in the root, with this shell's environment and folder.
in_root() {
  local owner=$1
  shift
  local enter=(unshare --mount --propagation slave "$CHECKOUT/tools/lib/enter" "$ROOT" "$owner" "$CHECKOUT")
  # sudo resets the environment, so it travels in a file that only this user can read.
  local environment
  environment=$(mktemp)
  env -0 >"$environment"
  if ((EUID == 0)); then
    exec "${enter[@]}" "$environment" "$@"
  fi
  command -v sudo >/dev/null || die "entering $ROOT needs root, and sudo is not installed"
  exec sudo -- "${enter[@]}" "$environment" "$@"
}

bootstrap_root() {
  say "This system cannot build for GIMP 3, so a Debian 13 root will be made in $ROOT."
  say "It takes a few minutes and 1 to 2 GB, needs root, and is kept for the next run."
  say "Only debootstrap is installed outside it. Delete the folder to undo this."
  if [[ -e $ROOT && ! -e $ROOT.partial && -n $(ls -A "$ROOT") ]]; then
    die "$ROOT holds files that are not Frond's; set FROND_ROOT to another folder"
  fi
  if ! PATH=$PATH:/usr/sbin:/sbin command -v debootstrap >/dev/null; then
    command -v apt-get >/dev/null || die "install debootstrap, or GIMP 3 with its headers"
    logged as_root bash -c "$APT_INSTALL" install debootstrap
  fi
  # debootstrap cannot resume, but its downloads are kept. Its mounts stay in a private
  # namespace, so removing a half-made root never reaches the host's files.
  as_root mkdir -p "$ROOT.downloads"
  as_root touch "$ROOT.partial"
  as_root rm -rf --one-file-system "$ROOT"
  say "Making the root. Details go to $SETUP_LOG"
  logged as_root env PATH="$PATH:/usr/sbin:/sbin" unshare --mount \
    debootstrap --variant=minbase --cache-dir="$ROOT.downloads" trixie "$ROOT"
  # The root is only a cache, so dpkg need not wait for the disk after each file.
  echo force-unsafe-io | as_root tee "$ROOT/etc/dpkg/dpkg.cfg.d/frond" >/dev/null
  as_root touch "$ROOT/.frond-root"
  as_root rm -rf "$ROOT.partial" "$ROOT.downloads"
}

# prepare_root PACKAGE...: makes the root if need be, and installs what it lacks.
prepare_root() {
  [[ -e $ROOT/.frond-root && -z $(missing_packages "$ROOT" "$@") ]] && return
  if [[ -e $ROOT/.frond-root ]]; then
    ask_first "These packages must be installed into $ROOT, as root: $(missing_packages "$ROOT" "$@" | xargs)"
  else
    ask_first "To build Frond here, debootstrap and a Debian 13 of 1 to 2 GB in $ROOT must be installed, as root"
  fi

  [[ -e $ROOT.lock ]] || { as_root mkdir -p "$(dirname "$ROOT")" && as_root touch "$ROOT.lock"; }
  (
    flock 9
    [[ -e $ROOT/.frond-root ]] || bootstrap_root
    mapfile -t missing < <(missing_packages "$ROOT" "$@")
    ((${#missing[@]})) || exit 0
    say "Installing ${#missing[@]} packages, and what they depend on, into $ROOT"
    logged in_root 0:0 bash -c "$APT_INSTALL apt-get clean" install "${missing[@]}"
  ) 9<"$ROOT.lock" </dev/null >&2
}
