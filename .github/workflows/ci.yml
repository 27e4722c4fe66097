name: CI

on:
  pull_request:
  # The release workflow calls this for each push to main.
  workflow_call:

permissions:
  contents: read

jobs:
  check:
    runs-on: ubuntu-latest
    # .ci/run installs Debian's programs, as root.
    container: node:${{ matrix.node }}-bookworm
    timeout-minutes: 45
    strategy:
      fail-fast: false
      matrix:
        node: ["20.19", "22", "24"]
    steps:
      - uses: actions/checkout@v4
        with:
          fetch-depth: 0
      # The checkout belongs to another user, and a test installs from its git URL.
      - run: git config --global --add safe.directory '*'
      - run: .ci/run

  # The other tests need a POSIX shell, tmux, named pipes or /proc.
  portable:
    runs-on: ${{ matrix.os }}
    timeout-minutes: 30
    strategy:
      fail-fast: false
      matrix:
        os: [windows-latest, macos-latest]
        node: ["20.19", "22", "24"]
    defaults:
      run:
        shell: bash
    steps:
      - uses: actions/checkout@v4
      - uses: pnpm/action-setup@v4
      - uses: actions/setup-node@v4
        with:
          node-version: ${{ matrix.node }}
      - run: pnpm install --frozen-lockfile
      - run: pnpm start examples/planets.csv --output planets.xlsx && pnpm start planets.xlsx
      - run: >
          pnpm test packages/{core,grid,tiny,sprintf-fast,yeti,asciitable,object,term-table}
          packages/{markdown,html,csv,json,latex,xlsx,conformance} test/{read-back,plain-tables}
          --exclude '**/{memory,terminal,print,live-sharing,live-terminal}.test.ts'

  node-18:
    runs-on: ubuntu-latest
    timeout-minutes: 15
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 18
      - run: echo "NODE_18=$(command -v node)" >> "$GITHUB_ENV"
      - uses: actions/setup-node@v4
        with:
          node-version: 22
      - uses: pnpm/action-setup@v4
      - run: pnpm install --frozen-lockfile && pnpm test test/node-18
