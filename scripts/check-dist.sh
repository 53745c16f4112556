# shellcheck shell=bash
# Tries each thing in dist/ from an empty folder, as its user would. Sourced after dist.sh.

# The paper's table gives this f(50).
F_50=6015840076078706884412
checkout=$PWD
version=$(locked_version thompson-f)
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
need_chromium

# check WHAT FUNCTION: runs the function in an empty folder, and expects f(50) as its last word.
check() {
  local printed
  say "Checking $1"
  mkdir "$scratch/$2"
  printed=$(cd "$scratch/$2" && "$2")
  [ "${printed##*[[:space:]]}" = "$F_50" ] || fail "$1 printed \"${printed: -200}\", which does not end with f(50)"
}

use_crate() {
  tar -xzf "$checkout/dist/thompson-f-$version.crate"
  cargo new --quiet --vcs none user
  cd user || return
  cargo add --quiet --no-default-features --path "../thompson-f-$version"
  echo 'fn main() { println!("{}", thompson_f::growth::count_elements(50).unwrap().terms()[50]); }' >src/main.rs
  cargo run --quiet
}

# This takes the last commit, and not the working files.
install_from_git() {
  cargo install --quiet --locked --git "file://$checkout" --root . thompson-f
  bin/thompson growth 50 --format bfile
}

install_tarball() {
  echo '{ "type": "module" }' >package.json
  npm install --silent --no-audit --no-fund "$checkout/dist/thompson-f-$version.tgz"
  echo 'import { countElements } from "thompson-f"; console.log(String(countElements(50)[50]));' >main.js
}

use_in_node() {
  install_tarball
  cp main.js main.ts
  tsc --strict --noEmit --module nodenext --target es2022 main.ts >&2 && node main.js
}

use_in_bundler() {
  install_tarball
  sed -i.old 's/console.log(/document.querySelector("p").append(/' main.js
  echo '<p></p><script type="module" src="./main.js"></script>' >index.html
  vite build --logLevel error --config "$checkout/www/vite.config.ts" --mode one-file --outDir out . >&2
  node "$checkout/www/build/textOfPage.js" out/index.html "" '^\d+$'
}

open_one_file_page() {
  cp "$checkout/dist/thompson-f.html" .
  node "$checkout/www/build/textOfPage.js" thompson-f.html "#view=growth&n=50" '^\d{22}$' Last
}

# install_for_python WHAT: into a new environment. Then it runs the README's example, which ends with f(50).
install_for_python() {
  python3 -m venv fresh
  fresh/bin/pip install --quiet --disable-pip-version-check "$1"
  # shellcheck disable=SC2016
  sed -n '/^```python/,/^```$/p' "$checkout/README.md" | grep -v '^```' | fresh/bin/python
}

install_wheel_file() { install_for_python "$(echo "$checkout"/dist/thompson_f-*.whl)"; }

# This too takes the last commit.
pip_from_git() { install_for_python "git+file://$checkout"; }

check "the wheel" install_wheel_file
check "pip install from git" pip_from_git
check "the crate" use_crate
check "cargo install --git" install_from_git
check "the npm package in Node, with its types" use_in_node
check "the npm package in a bundler" use_in_bundler
check "the one-file page, offline" open_one_file_page
say "All of them work"
