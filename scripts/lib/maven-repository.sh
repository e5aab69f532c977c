# shellcheck shell=bash
# shellcheck disable=SC2154 # version and platform are those of scripts/build
# The product's Maven repository, for programs that use hypoloc as a library.

# The packages that docs/api.md calls public, and the modules that hold them.
public_packages=(io.hypoloc.api io.hypoloc.model io.hypoloc.traveltime io.hypoloc.hypo71)
public_modules=(api model traveltime hypo71)

# Runs a tool of the JDK. These runs are too short to pay for the optimising compiler.
jdk() { # TOOL ARGUMENT...
  "${JAVA_HOME:+$JAVA_HOME/bin/}$1" -J-XX:TieredStopAtLevel=1 -J-XX:+UseSerialGC "${@:2}"
}

# PackedEngine looks for the engine under this name.
pack_engine() { # ENGINE JAR
  local stage=target/library/engine
  mkdir -p "$stage/io/hypoloc/engine/$platform"
  cp "$1" "$stage/io/hypoloc/engine/$platform/"
  jdk jar --create --file "$2" -C "$stage" io
}

# One Javadoc for all that is public, so that its links lead from module to module.
pack_javadoc() { # CLASSPATH JAR
  local module sources=
  for module in "${public_modules[@]}"; do sources+=adapter/$module/src/main/java:; done
  jdk javadoc -quiet -notimestamp -noindex -nohelp -Xdoclint:none -encoding UTF-8 -d target/library/javadoc \
    -windowtitle "hypoloc $version" -doctitle "hypoloc $version" -classpath "$1" -sourcepath "${sources%:}" "${public_packages[@]}"
  jdk jar --create --file "$2" -C target/library/javadoc .
}

# Prints a POM without what only builds or tests hypoloc, so that a user's Maven never has to resolve that.
# It relies on the layout of our POMs, which have one element to a line. MORE is a further dependency.
published_pom() { # POM [MORE]
  MORE=${2:-} awk '
    skipped { if (index($0, "</" skipped ">")) skipped = ""; next }
    /^  <(modules|build)>/ || (/^  <profiles>/ && FILENAME == "pom.xml") { skipped = $1; gsub(/[<>]/, "", skipped); next }
    /<relativePath>|<hypoloc\.|<!--.*-->|^$/ { next }
    /<dependency>/ { held = ""; holds = 1 }
    holds {
      held = held $0 "\n"
      if (/<\/dependency>/) { holds = 0; if (held !~ /<scope>(test|provided|import)</) printf "%s", held }
      next
    }
    /^  <\/dependencies>/ && ENVIRON["MORE"] != "" { print ENVIRON["MORE"] }
    { print }' "$1"
}

engine_dependency() {
  cat <<END
    <dependency>
      <groupId>io.hypoloc</groupId>
      <artifactId>hypoloc-engine</artifactId>
      <version>$version</version>
      <classifier>$platform</classifier>
      <scope>runtime</scope>
    </dependency>
END
}

engine_pom() {
  cat <<END
<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>io.hypoloc</groupId>
  <artifactId>hypoloc-engine</artifactId>
  <version>$version</version>
  <description>Hypo71PC, in a jar for each platform; the platform is the classifier</description>
</project>
END
}

# Prints the start of the names of an artifact's files, and makes their folder.
artifact_in() { # REPOSITORY ARTIFACT
  mkdir -p "$1/io/hypoloc/$2/$version"
  echo "$1/io/hypoloc/$2/$version/$2-$version"
}

# The archive holds a file with two names only once.
link_or_copy() { # FILE NAME
  ln "$1" "$2" 2>/dev/null || cp "$1" "$2"
}

# Publishes the engine and each module in LIB but the command's.
write_maven_repository() { # LIB REPOSITORY
  local lib=$1 repository=$2 folder module stem more file sum=(sha1sum)
  command -v sha1sum >/dev/null || sum=(shasum)

  published_pom pom.xml >"$(artifact_in "$repository" hypoloc).pom"
  stem=$(artifact_in "$repository" hypoloc-engine)
  engine_pom >"$stem.pom"
  link_or_copy "$lib/hypoloc-engine-$version-$platform.jar" "$stem-$platform.jar"
  jdk jar --create --file "$stem-sources.jar" fortran/build fortran/src

  for folder in adapter/*; do
    module=${folder#adapter/} more=
    if [[ $module == cli || ! -f $lib/hypoloc-$module-$version.jar ]]; then continue; fi
    if [[ $module == hypo71 ]]; then more=$(engine_dependency); fi
    stem=$(artifact_in "$repository" "hypoloc-$module")
    published_pom "$folder/pom.xml" "$more" >"$stem.pom"
    link_or_copy "$lib/hypoloc-$module-$version.jar" "$stem.jar"
    jdk jar --create --file "$stem-sources.jar" -C "$folder/src/main/java" io
  done

  pack_javadoc "$(printf '%s:' "$lib"/*.jar adapter/cli/target/annotations/*.jar)" target/library/javadoc.jar
  for module in "${public_modules[@]}"; do
    link_or_copy target/library/javadoc.jar "$(artifact_in "$repository" "hypoloc-$module")-javadoc.jar"
  done

  for file in "$repository"/io/hypoloc/*/*/*; do
    "${sum[@]}" <"$file" | cut -d' ' -f1 >"$file.sha1"
  done
}
