#!/usr/bin/env bash
# Gradescope runs this once, when it builds the autograder. vdash is in the zip, and needs only Node.
set -euo pipefail

version=v20.20.2
if ! node -e 'process.exit(parseInt(process.versions.node) >= 20 ? 0 : 1)' 2>/dev/null; then
  apt-get update
  apt-get install -y ca-certificates curl
  curl -fsSL "https://nodejs.org/dist/$version/node-$version-linux-x64.tar.gz" |
    tar -xz -C /usr/local --strip-components=1
fi

# A dry run, so that a fault in the assignment or a missing file stops the build.
cd "$(dirname "$0")/course"
mapfile -t arguments <../arguments
node ../vdash/dist/cli/vdash.js grade "${arguments[@]}" "${arguments[0]}"
