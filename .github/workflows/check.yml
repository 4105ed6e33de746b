# Do the published numbers still match? This needs only Go and Make.
name: check

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  check:
    runs-on: ubuntu-latest
    timeout-minutes: 15
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-go@v5
        with:
          go-version-file: go.mod
      - name: Regenerate and compare
        shell: bash # with pipefail, so that tee does not hide a failure
        run: make check FORMAT=markdown | tee -a "$GITHUB_STEP_SUMMARY"
