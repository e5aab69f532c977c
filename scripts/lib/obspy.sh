# shellcheck shell=bash
# ObsPy, the independent reader that the tests give our QuakeML to.

# Exports HYPOLOC_PYTHON, a Python that has ObsPy. Installs one with micromamba if there is none; fails if it cannot.
find_obspy() {
  local python home=${XDG_CACHE_HOME:-$HOME/.cache}/hypoloc/obspy
  for python in "${HYPOLOC_PYTHON:-}" "$home/bin/python" python3; do
    if [[ -n $python ]] && "$python" -c 'import obspy' 2>/dev/null; then
      export HYPOLOC_PYTHON=$python
      return
    fi
  done
  unset HYPOLOC_PYTHON
  command -v micromamba >/dev/null || return 1
  echo "Installing ObsPy in $home" >&2
  rm -rf "$home"
  micromamba create --yes --quiet --prefix "$home" --channel conda-forge 'obspy>=1.4' >&2 || return 1
  "$home/bin/python" -c 'import obspy' || return 1
  export HYPOLOC_PYTHON=$home/bin/python
}
