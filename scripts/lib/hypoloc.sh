#!/bin/sh
# Starts hypoloc. It is installed as bin/hypoloc, and works through a symbolic link and wherever its folder is moved.

self=$0
case $self in */*) ;; *) self=./$self ;; esac
while [ -L "$self" ]; do
  link=$(readlink "$self")
  case $link in /*) self=$link ;; *) self=${self%/*}/$link ;; esac
done

# These calls go to a client that starts no Java. Each process before it would add to every location.
if [ "${1:-}" = external ] && [ -x "${self%/*}/../lib/resident-client" ]; then
  for argument; do
    case $argument in --resident | --stop) exec "${self%/*}/../lib/resident-client" "${self%/*}/.." "$@" ;; esac
  done
fi

home=$(CDPATH='' cd -P -- "${self%/*}/.." && pwd) || exit 3

java=java
if [ -x "${JAVA_HOME:-/nowhere}/bin/java" ]; then java=$JAVA_HOME/bin/java; fi
if ! command -v "$java" >/dev/null; then
  echo "hypoloc: error: no Java runtime found; install Java 17 or later, or set JAVA_HOME" >&2
  exit 3
fi

# Standard output carries data, so the runtime must never speak there.
flags="-Xlog:disable -XX:+DisplayVMOutputToStderr -XX:-UsePerfData"
# Java refuses a second collector, and a first heap above the largest, so the user's choices replace ours.
theirs="${JAVA_TOOL_OPTIONS:-} ${JDK_JAVA_OPTIONS:-} ${_JAVA_OPTIONS:-} ${HYPOLOC_JAVA_OPTS:-}"
case $theirs in
  *+UseG1GC* | *+UseParallelGC* | *+UseZGC* | *+UseShenandoahGC* | *+UseEpsilonGC*) ;;
  # The cores are the locator's, so a concurrent collector would only take from it.
  *) flags="$flags -XX:+UseSerialGC" ;;
esac
# The batches under way must fit into a survivor space. Otherwise they fill the old generation, and the heap grows.
heap="-Xms256m -Xmn128m -XX:SurvivorRatio=3"
if [ "${1:-}" = resident-server ]; then heap="-Xms48m -Xmn16m"; fi
case $theirs in *-Xm[xsn]* | *HeapSize=* | *MaxRAM*) ;; *) flags="$flags $heap" ;; esac
flags="$flags -XX:MetaspaceSize=96m"

# Prints the locator that the last of some configuration files names. A pipe is left unread, for Java.
configured_locator() {
  for file; do
    shift
    if [ -f "$file" ]; then set -- "$@" "$file"; fi
  done
  if [ $# -gt 0 ]; then sed -n 's/^[[:space:]]*\(reloc\.\)\{0,1\}locator[[:space:]]*=\([^#]*\).*/\2/p' -- "$@" | tail -n 1; fi
}

# The optimising compiler costs seconds of a core, which only a very large input, StdLoc, Robust or a cluster pays back.
tier=1 locator='' config='' module=screloc option=''
if [ "${1:-}" = relocate ] || [ "${1:-}" = report ] || [ "${1:-}" = convert ]; then
  for argument; do
    case $argument in --*=*) option=${argument%%=*} argument=${argument#*=} ;; esac
    case $option in
      --locator | --reloc.locator) locator=$argument ;;
      --config-file) config=$argument ;;
      --module) module=$argument ;;
    esac
    # The file is not opened: /dev/stdout would be this very pipe.
    if [ -f "$argument" ] && [ -n "$(find -L "$argument" -prune -size +300000000c)" ]; then tier=4; fi
    option=$argument
  done 2>/dev/null
fi
if [ "${1:-}" = relocate ] && [ -z "$locator" ]; then
  etc=${SEISCOMP_ROOT:-/nowhere}/etc
  own=${SEISCOMP_LOCAL_CONFIG:-${HOME:-/nowhere}/.seiscomp}
  if [ -n "$config" ]; then
    locator=$(configured_locator "$config")
  else
    locator=$(configured_locator "$etc/defaults/global.cfg" "$etc/defaults/$module.cfg" "$etc/global.cfg" "$etc/$module.cfg" \
      "$own/global.cfg" "$own/$module.cfg")
  fi 2>/dev/null
fi
case $locator in
  *[Ss][Tt][Dd][Ll][Oo][Cc]*) tier=4 ;;
  # Its loops are small. Inlining them into their callers gains nothing, and doubles the compiler's time.
  *[Rr][Oo][Bb][Uu][Ss][Tt]*) tier=4 flags="$flags -XX:FreqInlineSize=60 -XX:InlineSmallCode=600 -XX:MaxInlineLevel=4" ;;
esac
if [ "${1:-}" = cluster ]; then tier=4; fi
flags="$flags -XX:TieredStopAtLevel=$tier"
# The resident server must be fast after few calls.
if [ "${1:-}" = resident-server ]; then flags="$flags -XX:CompileThresholdScaling=0.05"; fi
if [ -t 2 ]; then flags="$flags -Dhypoloc.progress=true"; fi

# Classes saved by lib/prepare for another folder would turn off Java's own saved classes too.
archive=-Xshare:auto
if [ -r "$home/lib/classes.for" ] && IFS= read -r prepared <"$home/lib/classes.for" && [ "$prepared" = "$home" ]; then
  archive=-XX:SharedArchiveFile=$home/lib/classes.jsa
fi

# Java names files in the locale's character set, and that of the C locale has no letters beyond ASCII.
# One variable that names a missing locale, of which "locale" complains, puts Java in the C locale too.
case $(locale charmap 2>&1) in '' | ANSI_X3.4-1968 | *ASCII | *' '*) export LC_ALL=C.UTF-8 ;; esac

# Java's own status for a bad option is 1, which here means a negative result.
# shellcheck disable=SC2086 # the options are meant to be split
if [ -n "${HYPOLOC_JAVA_OPTS:-}" ] && ! said=$("$java" $flags $HYPOLOC_JAVA_OPTS -version 2>&1); then
  printf 'hypoloc: error: Java does not start with HYPOLOC_JAVA_OPTS=%s\n%s\n' "$HYPOLOC_JAVA_OPTS" "$said" >&2
  exit 3
fi

# shellcheck disable=SC2086 # the options are meant to be split
exec "$java" $flags "$archive" "-Dhypoloc.home=$home" "-Djava.io.tmpdir=${TMPDIR:-/tmp}" ${HYPOLOC_JAVA_OPTS:-} \
  -cp "$home/lib/*" io.hypoloc.cli.Main "$@"
