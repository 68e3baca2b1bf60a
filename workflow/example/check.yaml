# Copy this to .github/workflows/. It rebuilds the papers that your settings list, and compares them with their pins.
# requirements.txt should install attractor-atlas from where you got it, and fix the version of each library.
name: Regeneration check

on: [push, pull_request]

permissions:
  contents: read

jobs:
  check:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v6
      - uses: actions/setup-python@v6
        with:
          python-version: "3.13"
          cache: pip
      - run: pip install -r requirements.txt
      - run: attractor-atlas figures/all check
      - uses: actions/upload-artifact@v4
        if: always()
        with:
          name: figures
          path: figures/
