# shellcheck shell=bash
# ./run dist: everything that is shipped.

optimise_fully
build_page
build_one_file_page
build_library
say "Writing dist/"
rm -rf dist
mkdir -p dist/completions
cp -R www/dist dist/site
cp www/pkg/one-file/index.html dist/thompson-f.html
npm pack --silent --pack-destination dist ./www/pkg/npm >/dev/null
build_wheel release dist
# ./run check-dist builds the crate from its archive, which is all that cargo's own check would do.
cargo package --locked --quiet --allow-dirty --no-verify
cp "target/package/thompson-f-$(locked_version thompson-f).crate" dist/
for shell in bash zsh fish; do
  cargo run --locked --quiet -- completions "$shell" >"dist/completions/thompson.$shell"
done
ls dist
