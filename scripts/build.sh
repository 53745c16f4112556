# shellcheck shell=bash
# Builds the WebAssembly modules and the page. Sourced from the top of the checkout, after tools.sh.

# Runs a command with the compiler flags of the WebAssembly build.
for_wasm() {
  CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_RUSTFLAGS="-C target-feature=$(setting target-features)" "$@"
}

# build_module NAME FEATURE PROFILE-FLAGS...
build_module() {
  local name=$1 feature=$2 out stamp
  shift 2
  out=$(setting out-dir)/$name
  stamp=$(find src Cargo.toml Cargo.lock wasm-pack.toml scripts/build.sh -type f ! -path 'src/bin/*' -exec cksum {} + | sort | cksum)
  [ "$(cat "$out/.built-from" 2>/dev/null)" = "$stamp" ] && return
  say "Building the $name WebAssembly module"
  for_wasm wasm-pack --quiet build --mode no-install --no-pack --target "$(setting target)" \
    --out-dir "$out" --out-name "$name" "$@" -- --locked --no-default-features --features "$feature"
  # wasm-bindgen starts a module only once. After a trap the page must be able to start it again.
  echo 'export function forgetInstance() { wasm = __wbg_init_promise = undefined; }' >>"$out/$name.js"
  echo 'export function forgetInstance(): void;' >>"$out/$name.d.ts"
  echo "$stamp" >"$out/.built-from"
}

build_modules() {
  need_node_packages
  need_wasm_tools
  build_module page wasm-page --profile small
  build_module worker wasm-worker --release
  node www/build/writeConstants.js
}

build_page() {
  build_modules
  say "Building the page"
  (cd www && vite build --logLevel warn)
}

# The npm package's files, in www/pkg/npm.
build_library() {
  need_node_packages
  need_wasm_tools
  build_module library wasm --release
  node www/library/assemble.js
}

build_one_file_page() {
  build_modules
  say "Building the one-file page"
  (cd www && vite build --logLevel warn --mode one-file)
}
