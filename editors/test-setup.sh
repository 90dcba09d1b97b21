# Shared by the two test-in-editor scripts, which source it.

# Editors take minutes to set up, so they are kept between runs, outside the checkout.
cache=${XDG_CACHE_HOME:-$HOME/.cache}/dtn

fail() {
  echo "error: $*" >&2
  exit 1
}

# Installs those of the given Debian packages that are missing.
need_packages() {
  if ! command -v dpkg-query >/dev/null; then
    echo "Not a Debian system: assuming that these are installed: $*" >&2
    return
  fi
  local missing=() package sudo=()
  for package in "$@"; do
    [[ $(dpkg-query -W -f '${Status}' "$package" 2>/dev/null) == *"ok installed" ]] ||
      missing+=("$package")
  done
  ((${#missing[@]})) || return 0
  ((EUID == 0)) || sudo=(sudo)
  "${sudo[@]}" apt-get -qq update
  "${sudo[@]}" env DEBIAN_FRONTEND=noninteractive \
    apt-get -qq -o DPkg::Lock::Timeout=600 install --no-install-recommends "${missing[@]}"
}

# Runs a command in a process group of its own, and ends whatever it leaves behind.
run_and_reap() {
  local status=0
  set -m
  "$@" </dev/null &
  local group=$!
  set +m
  trap "kill -TERM -- -$group 2>/dev/null" INT TERM
  wait "$group" || status=$?
  trap - INT TERM
  kill -KILL -- "-$group" 2>/dev/null || true
  return "$status"
}
