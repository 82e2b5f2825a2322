name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  ci:
    runs-on: ubuntu-latest
    container: node:20-bookworm
    steps:
      - uses: actions/checkout@v4
      # The sample files belong to others and are not in this repository.
      - name: Fetch the sample files
        env:
          ARCHIVE: ${{ secrets.GPR_TEST_DATA_URL }}
        run: mkdir /tmp/data && curl --fail --silent --show-error --location "$ARCHIVE" | tar -xz -C /tmp/data
      - run: bash .ci/run
        env:
          GPR_TEST_DATA: /tmp/data
