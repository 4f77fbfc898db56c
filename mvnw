#!/usr/bin/env bash
# Runs the Maven that .mvn/wrapper/maven-wrapper.properties names, and first fetches it if need be:
# through an installed Maven, which knows your mirrors and proxies, or else with curl.
#   MVNW_URL    another address of the same archive
set -euo pipefail

fail() {
  echo "mvnw: $*" >&2
  exit 1
}

properties=$(dirname "${BASH_SOURCE[0]}")/.mvn/wrapper/maven-wrapper.properties
url=$(sed -n 's/^distributionUrl=//p' "$properties")
checksum=$(sed -n 's/^distributionSha256Sum=//p' "$properties")
archive=${url##*/}
name=${archive%-bin.tar.gz}
folder=${MAVEN_USER_HOME:-$HOME/.m2}/wrapper/dists
home=$folder/$name-${checksum:0:8}

fetch() {
  if [ -z "${MVNW_URL-}" ] && command -v mvn >/dev/null &&
    (cd "$work" && mvn --batch-mode --quiet dependency:copy -DoutputDirectory=. \
      "-Dartifact=org.apache.maven:apache-maven:${name#apache-maven-}:tar.gz:bin" >&2); then
    return
  fi
  curl --fail --silent --show-error --location --output "$work/$archive" "${MVNW_URL:-$url}"
}

if [ ! -x "$home/bin/mvn" ]; then
  echo "mvnw: fetching $name, once" >&2
  mkdir -p "$folder"
  work=$(mktemp -d "$folder/partial.XXXXXX")
  trap 'rm -rf "$work"' EXIT
  fetch || fail "cannot fetch $archive; set MVNW_URL to an address that you can reach"
  if command -v sha256sum >/dev/null; then digest=(sha256sum); else digest=(shasum -a 256); fi
  [ "$("${digest[@]}" <"$work/$archive" | cut -d ' ' -f 1)" = "$checksum" ] ||
    fail "the fetched $archive does not have the expected checksum"
  tar -xzf "$work/$archive" -C "$work"
  [ -d "$home" ] || mv "$work/$name" "$home"
  rm -rf "$work"
fi
exec "$home/bin/mvn" "$@"
