# shellcheck shell=bash
# Finds or installs each tool that ./run needs. Sourced from the top of the checkout.

# Outside the checkout, so that a fresh clone reuses what is installed.
TOOL_CACHE=${THOMPSON_TOOL_CACHE:-${XDG_CACHE_HOME:-$HOME/.cache}/thompson-f}

say() { printf '==> %s\n' "$*" >&2; }
fail() { printf 'error: %s\n' "$*" >&2; exit 1; }
have() { command -v "$1" >/dev/null 2>&1; }

setting() {
  sed -n "s/^$1 *= *\"\(.*\)\"/\1/p" wasm-pack.toml | grep . || fail "wasm-pack.toml does not set $1"
}

locked_version() {
  sed -n "/^name = \"$1\"\$/{n;s/version = \"\(.*\)\"/\1/p;}" Cargo.lock
}

has_version() { have "$1" && [ "$("$1" --version | cut -d' ' -f2)" = "$2" ]; }

has_rust_target() { [ -d "$(rustc --print sysroot)/lib/rustlib/$1" ]; }

need_rust() { have cargo || fail "Rust is not installed. Get it from https://rustup.rs"; }

need_wasm_target() {
  need_rust
  local target version prefix
  target=$(setting rust-target)
  version=$(setting conda-rust)
  prefix=$TOOL_CACHE/rust-$version
  has_rust_target "$target" && return
  if [ ! -d "$prefix/lib/rustlib/$target" ]; then
    if have rustup; then
      say "Installing Rust's $target target with rustup"
      rustup target add "$target" && return
    fi
    have micromamba || fail "cannot add Rust's $target target: install rustup or micromamba"
    say "Installing Rust $version and its $target target from conda-forge into $prefix"
    micromamba create --yes --quiet --prefix "$prefix" --override-channels --channel conda-forge \
      "rust=$version" "rust-std-$target=$version"
  fi
  PATH=$prefix/bin:$PATH
}

# need_cargo_tool COMMAND CRATE VERSION [FLAGS FOR CARGO INSTALL]
need_cargo_tool() {
  local command=$1 crate=$2 version=$3
  local root=$TOOL_CACHE/$crate-$version
  shift 3
  has_version "$command" "$version" && return
  if [ ! -x "$root/bin/$command" ]; then
    say "Installing $crate $version into $root (a few minutes, once)"
    cargo install --quiet --debug --root "$root" --version "$version" ${1+"$@"} "$crate"
  fi
  PATH=$root/bin:$PATH
}

# conda-forge has it ready built, which saves minutes. Failing that it is compiled.
need_wasm_pack() {
  local version root
  version=$(setting wasm-pack)
  root=$TOOL_CACHE/wasm-pack-$version
  if ! has_version wasm-pack "$version" && [ ! -d "$root" ] && have micromamba; then
    say "Installing wasm-pack $version from conda-forge into $root"
    micromamba create --yes --quiet --prefix "$root" --override-channels --channel conda-forge "wasm-pack=$version" || true
  fi
  need_cargo_tool wasm-pack wasm-pack "$version" --locked
}

need_wasm_tools() {
  need_wasm_target
  need_cargo_tool wasm-bindgen wasm-bindgen-cli "$(locked_version wasm-bindgen)" --no-default-features
}

# The versions that Vite runs on. www/package.json gives npm the same range.
need_node() {
  local wanted="Node.js 20.19 or a later 20, or else 22.12 or later, is needed" version major minor
  { have node && have npm; } || fail "$wanted, with npm. Get it from https://nodejs.org"
  version=$(node --version)
  IFS=. read -r major minor _ <<<"${version#v}"
  ((major == 20 && minor >= 19 || major == 22 && minor >= 12 || major > 22)) ||
    fail "$wanted, and this is $version. Get it from https://nodejs.org"
}

need_node_packages() {
  need_node
  if ! cmp -s www/package-lock.json www/node_modules/.installed-lock; then
    say "Installing the page's npm packages into www/node_modules"
    (cd www && npm ci --no-audit --no-fund && cp package-lock.json node_modules/.installed-lock)
  fi
  # wasm-pack skips optimising, silently, unless it finds wasm-opt on PATH.
  PATH=$PWD/www/node_modules/.bin:$PATH
}

can_use_apt() { have apt-get && [ "$(id -u)" = 0 ]; }

# Ubuntu's browser packages are stubs for snaps, so only Debian's will do.
on_debian_as_root() { can_use_apt && grep -qs '^ID=debian' /etc/os-release; }

# need_debian_package COMMAND PACKAGE...
need_debian_package() {
  have "$1" && return
  shift
  can_use_apt || fail "install $* first; on Debian: sudo apt-get install $*"
  say "Installing $* with apt-get"
  apt-get update -qq
  DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "$@" >/dev/null
}

# Sets CHROMIUM to a browser's path, or leaves it empty for Playwright's own build.
need_chromium() {
  local name
  for name in "${CHROMIUM:-chromium}" chromium-browser google-chrome; do
    if have "$name"; then
      CHROMIUM=$(command -v "$name")
      export CHROMIUM
      return
    fi
  done
  if on_debian_as_root; then
    need_debian_package chromium chromium
    CHROMIUM=$(command -v chromium)
    export CHROMIUM
  else
    say "Installing Playwright's Chromium"
    (cd www && playwright install chromium)
  fi
}

# Chromium with no windows opens a page much sooner, which takes minutes off the tests.
prefer_headless_chromium() {
  [ -z "${CHROMIUM:-}" ] || return 0
  # Where Debian has no such package, the whole browser will do.
  if on_debian_as_root; then (need_debian_package chromium-headless-shell chromium-headless-shell) || true; fi
  if have chromium-headless-shell; then CHROMIUM=chromium-headless-shell; fi
}

# Sets FIREFOX to a browser's path.
need_firefox() {
  local name
  for name in "${FIREFOX:-firefox-esr}" firefox /Applications/Firefox.app/Contents/MacOS/firefox; do
    if have "$name"; then
      FIREFOX=$(command -v "$name")
      export FIREFOX
      return
    fi
  done
  if on_debian_as_root; then
    need_debian_package firefox-esr firefox-esr
    FIREFOX=$(command -v firefox-esr)
  else
    say "Installing Firefox into $TOOL_CACHE"
    FIREFOX=$(browsers install firefox@esr --path "$TOOL_CACHE" --format '{{path}}')
  fi
  export FIREFOX
}

# Sets WEBKIT_DRIVER to the path of WebKitGTK's WebDriver, which needs Xvfb for a screen. They exist only for Linux.
need_webkit() {
  if [ "$(uname)" != Linux ]; then
    say "Skipping the tests in WebKit, which run only on Linux"
    return
  fi
  need_debian_package WebKitWebDriver webkit2gtk-driver
  need_debian_package Xvfb xvfb
  WEBKIT_DRIVER=$(command -v WebKitWebDriver)
  export WEBKIT_DRIVER
}

# need_rust_component NAME COMMAND
need_rust_component() {
  "$2" --version >/dev/null 2>&1 && return
  say "Installing $1 with rustup"
  rustup component add "$1"
}
