# shellcheck shell=bash
# Finds or installs the database servers that the tests start for themselves.

# Debian's postgresql would make a cluster and start it, unless its settings say otherwise. MariaDB's core has no service.
install_databases() {
  local as_root=() settings=/etc/postgresql-common/createcluster.d/hypoloc-tests.conf status=0
  if [[ $EUID != 0 ]]; then as_root=(sudo -n); fi
  "${as_root[@]}" mkdir -p "${settings%/*}" || return 1
  echo "create_main_cluster = false" | "${as_root[@]}" tee "$settings" >/dev/null || return 1
  (need mariadbd mariadb-install-db initdb) || status=1
  "${as_root[@]}" rm -f "$settings"
  return "$status"
}

# Debian keeps these programs off a user's PATH.
find_databases() {
  local PATH=$PATH:/usr/sbin folder tool
  for folder in /usr/lib/postgresql/*/bin; do PATH=$PATH:$folder; done
  for tool in mariadbd mariadb-install-db initdb; do
    if ! command -v "$tool" >/dev/null; then
      command -v apt-get >/dev/null && install_databases
      return
    fi
  done
}
