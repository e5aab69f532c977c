# shellcheck shell=bash
# Shared by the scripts: the project's folder, and the installation of missing tools.

root=$(CDPATH='' cd -P -- "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)

die() {
  echo "$(basename "$0"): $*" >&2
  exit 2
}

# The packages that provide a command, for a package manager.
packages_of() {
  case $2:$1 in
    apt-get:javac) echo default-jdk-headless ;;
    dnf:javac) echo java-17-openjdk-devel ;;
    brew:javac) echo openjdk ;;
    dnf:gfortran) echo gcc-gfortran libgfortran-static glibc-static ;;
    brew:gfortran) echo gcc ;;
    apt-get:chromedriver) echo chromium chromium-driver fonts-liberation ;;
    dnf:chromedriver) echo chromium chromedriver ;;
    brew:chromedriver) echo google-chrome chromedriver ;;
    apt-get:mariadbd | apt-get:mariadb-install-db) echo mariadb-server-core mariadb-client-core ;;
    apt-get:initdb) echo postgresql ;;
    apt-get:ogrinfo) echo gdal-bin ;;
    *:ogrinfo) echo gdal ;;
    brew:node | brew:npm) echo node ;;
    *:node) echo nodejs ;;
    dnf:shellcheck) echo ShellCheck ;;
    *:mvn) echo maven ;;
    *) echo "$1" ;;
  esac
}

# Installs the commands that are missing, if it may; otherwise prints the one command that does.
need() {
  local tool manager missing=() packages=() more=() as_root=()
  for tool; do command -v "$tool" >/dev/null || missing+=("$tool"); done
  if ((${#missing[@]} == 0)); then return; fi
  for manager in apt-get dnf brew ''; do command -v "$manager" >/dev/null && break; done
  [[ -n $manager ]] || die "please install ${missing[*]}; no package manager that I know was found"
  for tool in "${missing[@]}"; do
    read -ra more <<<"$(packages_of "$tool" "$manager")"
    packages+=("${more[@]}")
  done
  if [[ $manager != brew && $EUID != 0 ]]; then
    sudo -n true 2>/dev/null || die "missing: ${missing[*]}. Run this, then try again: sudo $manager install ${packages[*]}"
    as_root=(sudo -n)
  fi
  echo "Installing ${packages[*]}" >&2
  case $manager in
    apt-get)
      "${as_root[@]}" apt-get -qq update || true
      "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive \
        apt-get -qq -y -o DPkg::Lock::Timeout=300 --no-install-recommends install "${packages[@]}" >/dev/null
      ;;
    dnf) "${as_root[@]}" dnf -q -y install "${packages[@]}" >&2 ;;
    brew) brew install "${packages[@]}" >&2 ;;
  esac || die "could not install ${packages[*]}"
}

maven() {
  (cd "$root" && mvn --batch-mode --no-transfer-progress -Dstyle.color=never "$@")
}

# Builds, unless the product is newer than all its sources.
build_if_needed() {
  local built=$root/target/built
  if [[ ! -f $built || ! -x $root/target/hypoloc/bin/hypoloc ]] ||
    [[ -n $(cd "$root" && find pom.xml adapter client fortran templates profiles scripts docs examples \
      -name target -prune -o -type f -newer "$built" -print -quit) ]]; then
    "$root/scripts/build" >&2
  fi
}
