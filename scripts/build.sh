# shellcheck shell=bash
# Builds the WebAssembly modules and the page. Sourced from the top of the checkout, after tools.sh.

# The user's own compiler flags, one a line, from the variable that cargo would prefer.
users_flags() {
  if [ -n "${CARGO_ENCODED_RUSTFLAGS+set}" ]; then
    printf '%s\n' "$CARGO_ENCODED_RUSTFLAGS" | tr '\037' '\n'
  else
    printf '%s\n' "${RUSTFLAGS-${CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_RUSTFLAGS-}}" | tr -s '[:space:]' '\n'
  fi
}

# The flags of the WebAssembly build, encoded for cargo: the user's, less those that are meant for their own processor
# or linker, and then ours. Cargo takes flags from one place only, so theirs would otherwise replace ours.
wasm_flags() {
  local flag prefix=""
  # A panic's message names its file, and a published module must not name the folders of whoever built it.
  printf '%s\037' "--remap-path-prefix=$HOME=~" "--remap-path-prefix=${CARGO_HOME:-$HOME/.cargo}=cargo"
  users_flags | while IFS= read -r flag; do
    flag=$prefix${flag/#--codegen=/-C}
    prefix=""
    case $flag in
      -C | --codegen) prefix=-C ;;
      "" | -Ctarget[-_]cpu=* | -Ctarget[-_]feature=* | -Clink[-_]arg* | -Clinker*) ;;
      *) printf '%s\037' "$flag" ;;
    esac
  done
  printf '%s' "-Ctarget-feature=$(setting target-features)"
}

# Runs a command with the compiler flags of the WebAssembly build.
for_wasm() {
  CARGO_ENCODED_RUSTFLAGS=$(wasm_flags) "$@"
}

# Without SIMD a module still gives right answers, so nothing else would notice that it had become slow.
check_simd() {
  [ "$(wasm-dis "$1" | grep -c 'i64x2\.add')" -gt 0 ] || fail "$1 was built without WebAssembly SIMD"
}

# How the module of the workers and npm is built. The page's own module is always as it is shipped, since its size is tested.
LARGE_MODULE=(--profile quick --no-opt)

# For what is shipped or measured.
optimise_fully() { LARGE_MODULE=(--release); }

# The files that a module is built from.
sources_of() {
  local others='src/wasm/page/*'
  [ "$1" != page ] || others='src/wasm/[lw]*/*'
  find src Cargo.toml Cargo.lock wasm-pack.toml scripts/build.sh -type f ! -path 'src/bin/*' ! -path 'src/machine/*' \
    ! -path "$others" -exec cksum {} + | sort
}

# build_module NAME FEATURE PROFILE-FLAGS...
build_module() {
  local name=$1 feature=$2 out stamp
  shift 2
  out=$(setting out-dir)/$name
  stamp=$({ wasm_flags; echo "$@"; sources_of "$name"; } | cksum)
  [ "$(cat "$out/.built-from" 2>/dev/null)" = "$stamp" ] && return
  say "Building the $name WebAssembly module"
  for_wasm wasm-pack --quiet build --mode no-install --no-pack --target "$(setting target)" \
    --out-dir "$out" --out-name "$name" "$@" -- --locked --no-default-features --features "$feature"
  # The main thread's module does no counting, and a quick build is not shipped.
  [ "$1" != --release ] || check_simd "$out/${name}_bg.wasm"
  # wasm-bindgen starts a module only once. After a trap the page must be able to start it again.
  echo 'export function forgetInstance() { wasm = __wbg_init_promise = undefined; }' >>"$out/$name.js"
  echo 'export function forgetInstance(): void;' >>"$out/$name.d.ts"
  echo "$stamp" >"$out/.built-from"
}

build_modules() {
  need_node_packages
  need_wasm_tools
  build_module page wasm-page --profile small
  build_module worker wasm "${LARGE_MODULE[@]}"
  node www/build/writeConstants.js
}

build_page() {
  build_modules
  say "Building the page"
  (cd www && vite build --logLevel warn)
}

# The npm package's files, in www/pkg/npm.
build_library() {
  build_modules
  node www/library/assemble.js
}

build_one_file_page() {
  build_modules
  say "Building the one-file page"
  (cd www && vite build --logLevel warn --mode one-file)
}
