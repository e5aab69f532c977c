#!/bin/sh
# Makes hypoloc start about twice as fast, by saving its classes in the form in which Java loads them.
# It is installed as lib/prepare. Run it again after moving the installation or updating Java.
set -eu

home=$(CDPATH='' cd -P -- "$(dirname "$0")/.." && pwd)
java=java
if [ -x "${JAVA_HOME:-/nowhere}/bin/java" ]; then java=$JAVA_HOME/bin/java; fi

rm -f "$home/lib/classes.for" "$home/lib/classes.jsa"
if "$java" -Xshare:dump -XX:+UseSerialGC "-XX:SharedClassListFile=$home/lib/classes.list" \
  "-XX:SharedArchiveFile=$home/lib/classes.jsa" -cp "$home/lib/*" >/dev/null 2>&1; then
  printf '%s\n' "$home" >"$home/lib/classes.for"
else
  echo "prepare: this Java could not save the classes; hypoloc works without them, and starts more slowly" >&2
fi
