name: Test, and publish the site

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  test:
    runs-on: ubuntu-24.04
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-node@v7
        with:
          node-version: 20
      - uses: actions/cache@v6
        with:
          path: ~/.cache/thompson-f
          key: tools-${{ hashFiles('wasm-pack.toml', 'Cargo.lock') }}
      # The release that the lints are kept clean for.
      - run: rustup default 1.95.0
      # ./run uses apt-get only as root.
      - run: sudo apt-get update && sudo apt-get install -y --no-install-recommends webkit2gtk-driver xvfb
      - run: .ci/run
      - run: ./run check-dist
      - uses: actions/upload-artifact@v7
        with:
          name: dist
          path: dist
      - run: cp dist/thompson-f.html dist/site/
      - uses: actions/upload-pages-artifact@v5
        with:
          path: dist/site

  publish:
    if: github.event_name == 'push'
    needs: test
    runs-on: ubuntu-24.04
    concurrency: pages
    permissions:
      pages: write
      id-token: write
    environment:
      name: github-pages
      url: ${{ steps.deployment.outputs.page_url }}
    steps:
      - id: deployment
        uses: actions/deploy-pages@v5
