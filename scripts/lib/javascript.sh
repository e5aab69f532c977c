# shellcheck shell=bash
# What checks the report's scripts beside Chromium: their linter, and a second browser.

# Runs the ESLint of config/eslint/package-lock.json from the project's folder. Installs it there first, unless that is done.
lint_javascript() {
  local home=config/eslint
  if ! cmp -s "$home/package-lock.json" "$home/node_modules/installed.json"; then
    (cd "$home" && npm ci --loglevel=error --ignore-scripts --no-audit --no-fund) >&2 || die "npm could not install ESLint"
    cp "$home/package-lock.json" "$home/node_modules/installed.json"
  fi
  "$home/node_modules/.bin/eslint" --config "$home/eslint.config.js" --max-warnings 0 templates/report
}

# Installs Debian's Firefox if there is none; fails if it cannot.
find_firefox() {
  command -v firefox-esr >/dev/null || command -v firefox >/dev/null || { command -v apt-get >/dev/null && (need firefox-esr); }
}
