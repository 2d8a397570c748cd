#!/usr/bin/env bash
# Makes every icon file from evenroute.svg. Needs Debian's librsvg2-bin, imagemagick and icnsutils.
set -euo pipefail
cd "$(dirname "$0")"
sizes=$(mktemp -d)
trap 'rm -r "$sizes"' EXIT

for size in 16 32 48 128 256 512; do
  rsvg-convert --width "$size" --height "$size" --output "$sizes/$size.png" evenroute.svg
done
cp "$sizes/256.png" evenroute.png
convert "$sizes"/{16,32,48,256}.png evenroute.ico
png2icns evenroute.icns "$sizes"/{16,32,128,256,512}.png > /dev/null
for size in 32 128; do
  cp "$sizes/$size.png" "../src/main/resources/evenroute/ui/logo-$size.png"
done
