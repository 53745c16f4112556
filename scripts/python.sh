# shellcheck shell=bash
# Builds and tests the Python package. Sourced from the top of the checkout, after tools.sh.

PYTHON_TOOLS=$TOOL_CACHE/python

# Puts a virtual environment with python/requirements.txt on PATH.
need_python_tools() {
  need_rust
  if ! cmp -s python/requirements.txt "$PYTHON_TOOLS/installed.txt"; then
    need_debian_package python3 python3
    python3 -c 'import sys; sys.exit(sys.version_info < (3, 11))' ||
      fail "testing the Python package needs Python 3.11 or later, and this is $(python3 --version)"
    python3 -c 'import ensurepip' 2>/dev/null || need_debian_package ensurepip python3-venv
    say "Installing the Python tools into $PYTHON_TOOLS"
    python3 -m venv --clear "$PYTHON_TOOLS"
    "$PYTHON_TOOLS/bin/pip" install --quiet --disable-pip-version-check --no-compile -r python/requirements.txt
    cp python/requirements.txt "$PYTHON_TOOLS/installed.txt"
  fi
  PATH=$PYTHON_TOOLS/bin:$PATH
}

# build_wheel PROFILE FOLDER [MATURIN'S OPTION...]
build_wheel() {
  need_python_tools
  say "Building the Python wheel"
  rm -f "$2"/thompson_f-*.whl
  maturin build --quiet --profile "$1" --out "$2" "${@:3}"
}

# install_wheel PROFILE [MATURIN'S OPTION...]
install_wheel() {
  build_wheel "$1" target/wheels "${@:2}"
  pip install --quiet --disable-pip-version-check --force-reinstall target/wheels/thompson_f-*.whl
}

test_python() {
  # These tests ask little of the core, so optimising it a second time would take longer than it saves.
  install_wheel dev --config profile.dev.package.thompson-f.opt-level=0
  say "Testing the Python package"
  pytest --quiet
}
