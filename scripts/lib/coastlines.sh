# shellcheck shell=bash
# The report's coastlines: Natural Earth's land, from the npm package world-atlas. They are optional.

# Fetches them once into CACHE, where npm exists and answers, and copies them to FOLDER.
add_coastlines() { # CACHE FOLDER
  local archive=$1/world-atlas-2.0.2.tgz
  mkdir -p "$1" "$2"
  if [[ ! -f $archive ]] && command -v npm >/dev/null; then
    (cd "$1" && npm pack --silent --ignore-scripts --fetch-retries=0 --fetch-timeout=30000 world-atlas@2.0.2 >/dev/null) || true
  fi
  if ! tar -xzf "$archive" -C "$2" --no-same-owner --strip-components=1 package/land-10m.json package/LICENSE 2>/dev/null; then
    rm -rf "$archive" "$2"
    echo "The reports' maps will have no coastlines: npm is missing, or could not fetch world-atlas." >&2
  fi
}
