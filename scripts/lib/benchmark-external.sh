# shellcheck shell=bash
# shellcheck disable=SC2154 # bin, rounds and sample are those of scripts/benchmark
# The part of scripts/benchmark that times hypoloc external, as whole processes.

# One call for each event of the sample.
call_each() { # OPTION...
  local request
  for request in requests/*.xml; do
    "$bin/hypoloc" external --config-file sample/hypoloc.cfg "$@" <"$request" >/dev/null
  done
}

# Splits the sample into a request per origin. The generator writes each pick and origin on lines of its own.
write_requests() {
  rm -rf requests && mkdir requests
  awk '
    function quoted() { match($0, /publicID="[^"]*"/); return substr($0, RSTART + 10, RLENGTH - 11) }
    /<pick /   { part = "pick"; id = quoted() }
    /<origin / { part = "origin"; origin = picks = "" }
    /<event /  { exit }
    part == ""       { head = head $0 "\n" }
    part == "pick"   { pick[id] = pick[id] $0 "\n" }
    part == "origin" { origin = origin $0 "\n" }
    part == "origin" && match($0, /<pickID>[^<]*/) { picks = picks pick[substr($0, RSTART + 8, RLENGTH - 8)] }
    /<\/origin>/ {
      file = "requests/" ++count ".xml"
      printf "%s%s%s</EventParameters></seiscomp>\n", head, picks, origin >file
      close(file)
    }' sample/events.xml
}

# Prints a row: calls in turns with the baseline.
time_resident() { # TITLE OPTION...
  local title=$1 round start
  shift
  call_each --resident "$@"
  : >own && : >base
  for ((round = 0; round < rounds; round++)); do
    time_baseline >>base
    start=$EPOCHREALTIME
    call_each --resident "$@"
    since "$start" >>own
  done
  awk -v title="$title" -v own="$(median <own)" -v base="$(median <base)" -v n="$sample" 'BEGIN {
    printf "%-44s %7.1f %12.1f %6.1f\n", title, 1000 * own / n, 1000 * base / n, base / own }'
}

# The server's resident memory and its open files.
server_size() {
  local pid
  pid=$(awk -v inode=":$(stat -c %i "$TMPDIR"/hypoloc-resident-*/*.server)\$" '$6 ~ inode { print $5 }' /proc/locks)
  echo "$(awk '/VmRSS/ { print int($2 / 1024) }' "/proc/$pid/status") MB and $(find "/proc/$pid/fd" -mindepth 1 | wc -l) open files"
}

measure_external() {
  local round start calls usual=(--inventory-db sample/inventory.xml)
  prepare_baseline tectonic
  write_requests
  awk 'BEGIN { print "network,station,latitude,longitude,elevation_m"
    for (i = 0; i < 50000; i++) printf "ZZ,%05d,%.2f,%.2f,0\n", i, i % 100 / 10, int(i / 100) / 10 }' >more-stations.csv

  printf '%-44s %7s %12s %6s\n' 'hypoloc external, one tectonic event' ms 'baseline ms' ratio
  time_resident --resident "${usual[@]}"
  echo "The server has $(server_size) after $(((rounds + 1) * sample)) calls," >memory
  for ((calls = 0; calls < 2000; calls += sample)); do call_each --resident "${usual[@]}"; done
  echo "and $(server_size) after $calls more." >>memory
  time_resident '--resident, with 50,000 more stations' "${usual[@]}" more-stations.csv
  time_resident "--resident, leaving the plugin's files" "${usual[@]}" \
    --hypo71.outputFile=left/HYPO71.PRT --hypo71.logFile=left/HYPO71.LOG
  "$bin/hypoloc" external --stop --quiet

  for ((round = 0; round < 5 * rounds; round++)); do
    start=$EPOCHREALTIME
    "$bin/hypoloc" external --config-file sample/hypoloc.cfg "${usual[@]}" <requests/1.xml >/dev/null
    since "$start"
  done | median | awk '{ printf "%-44s %7.1f\n", "from a cold start", 1000 * $1 }'
  paste -s -d' ' memory
}
