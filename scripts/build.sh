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

# How the modules are built: quickly for ./run and the tests, and fully optimised for what is shipped or measured.
COMPILE=compile_quickly
optimise_fully() { COMPILE=compile_for_shipping; }

# compile_quickly NAME FEATURE FOLDER
# wasm-pack would compile all of the core. Built as a module itself, the core compiles only what the module uses.
compile_quickly() {
  local target level=3 folder=${CARGO_TARGET_DIR:-target}
  target=$(setting rust-target)
  # The other modules do no counting.
  [ "$1" = worker ] || level=1
  # Each module keeps its own work from the last build.
  for_wasm cargo rustc --locked --quiet --lib --crate-type cdylib --profile quick --target "$target" \
    --no-default-features --features "$2" -- -C opt-level=$level -C "incremental=$folder/incremental/$1"
  wasm-bindgen --target "$(setting target)" --omit-default-module-path --remove-name-section --out-dir "$3" --out-name "$1" \
    "$folder/$target/quick/thompson_f.wasm"
}

# compile_for_shipping NAME FEATURE FOLDER
compile_for_shipping() {
  local profile=(--release)
  [ "$1" = worker ] || profile=(--profile small)
  need_wasm_pack
  for_wasm wasm-pack --quiet build www/module --mode no-install --no-pack --target "$(setting target)" \
    --out-dir "$PWD/$3" --out-name "$1" "${profile[@]}" -- --locked --features "thompson-f/$2"
  [ "$1" != worker ] || check_simd "$3/$1_bg.wasm"
}

# The files that a module is built from.
sources_of() {
  local folders=(src) others='src/wasm/page/*'
  [ "$1" = worker ] || others='src/wasm/[lw]*/*'
  [ "$1" != sheets ] || folders=(src/table src/text_file src/wasm/sheets.rs)
  find "${folders[@]}" Cargo.toml Cargo.lock wasm-pack.toml www/module scripts/build.sh -type f ! -path 'src/bin/*' ! -path 'src/machine/*' \
    ! -path "$others" -exec cksum {} + | sort
}

# build_module NAME FEATURE
build_module() {
  local name=$1 out stamp
  out=$(setting out-dir)/$name
  stamp=$({ wasm_flags; echo "$COMPILE"; sources_of "$name"; } | cksum)
  [ "$(cat "$out/.built-from" 2>/dev/null)" = "$stamp" ] && return
  say "Building the $name WebAssembly module"
  rm -f "$out/.built-from"
  "$COMPILE" "$name" "$2" "$out"
  # wasm-bindgen starts a module only once. After a trap the page must be able to start it again.
  echo 'export function forgetInstance() { wasm = __wbg_init_promise = undefined; }' >>"$out/$name.js"
  echo 'export function forgetInstance(): void;' >>"$out/$name.d.ts"
  echo "$stamp" >"$out/.built-from"
}

build_modules() {
  need_node_packages
  need_wasm_tools
  build_module page wasm-page
  build_module worker wasm
  build_module sheets wasm-sheets
  node www/build/writeConstants.js
}

bundle_page() {
  say "Building the page"
  (cd www && vite build --logLevel warn)
}

build_page() {
  build_modules
  bundle_page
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
