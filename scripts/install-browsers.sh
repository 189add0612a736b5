#!/bin/sh
# Installs the browsers of the test suite, and the tools of the checks, where Debian lacks them.
set -eu

missing=''
need() {
  command -v "$1" >/dev/null || missing="$missing $2"
}

need chromium chromium
need firefox-esr firefox-esr
need WebKitWebDriver webkit2gtk-driver
need Xvfb xvfb
need git git
need pdftotext poppler-utils
[ -n "$missing" ] || exit 0

if ! command -v apt-get >/dev/null; then
  echo "These are missing, and there is no apt-get to install them:$missing" >&2
  exit 1
fi

as_root=''
[ "$(id -u)" -eq 0 ] || as_root=sudo
$as_root apt-get update -qq
# Tests and screenshots of text depend on the fonts.
$as_root env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq $missing fonts-inter fonts-noto-color-emoji
