#!/bin/sh
# Builds one part for ./sojourn: build-part.sh cli|ide DESTINATION JAVA < list-of-source-files
#
# Maven works on a copy of the sources, so it meets neither stale classes nor a developer's own
# build. DESTINATION appears at once and complete, and is never changed under a running program.
set -eu
part=$1
destination=$2
java=$3
builds=$(dirname "$destination")
lock=$builds/$part.lock
log=$builds/$part.log

fail() {
  printf 'sojourn: %s\n' "$1" >&2
  exit 1
}

case $part in
  cli) title='command line' module=releng/org.sojourn.commandline ;;
  ide) title=workbench module=releng/org.sojourn.product ;;
esac
case $(uname -sm) in
  'Linux x86_64') product=linux/gtk/x86_64 ;;
  'Darwin arm64') product=macosx/cocoa/aarch64/Eclipse.app/Contents/Eclipse ;;
  MINGW*x86_64 | MSYS*x86_64) product=win32/win32/x86_64 ;;
  *) [ "$part" = cli ] || fail "there is no workbench for $(uname -sm)" ;;
esac
{ mkdir -p "$builds" && [ -w "$builds" ]; } 2>/dev/null || fail "cannot write to $builds"

# The lock is a link to its holder's process number. It only saves work: two builds do no harm.
waiting=''
until ln -s $$ "$lock" 2>/dev/null; do
  if holder=$(readlink "$lock") && kill -0 "$holder" 2>/dev/null; then
    [ -n "$waiting" ] || echo "sojourn: waiting for process $holder to finish its build"
    waiting=yes
    sleep 1
  elif [ -L "$lock" ]; then
    rm -f "$lock"
  else
    break
  fi
done
work=$builds/work-$$
trap 'rm -rf "$work" "$lock"' EXIT
trap 'exit 130' HUP INT TERM
[ ! -d "$destination" ] || exit 0

echo "sojourn: building the $title, which can take a few minutes; the log is $log"
rm -rf "$work"
mkdir "$work"
tar cf - -T - | tar xf - -C "$work"
if ! (cd "$work" && sh mvnw -B -Dquick -pl "$module" -am package) >"$log" 2>&1 </dev/null; then
  { grep '^\[ERROR\] .' "$log" || tail "$log"; } | sed "s|$work/||g" | head -n 20
  fail "the build failed; see $log"
fi

if [ "$part" = cli ]; then
  result=$work/result
  mkdir "$result"
  mv "$work/$module/target/sojourn-all.jar" "$result/sojourn.jar"
else
  result=$work/$module/target/products/sojourn/$product
fi
[ -d "$destination" ] || mv "$result" "$destination"

# A trial run records the classes that it loads, which later runs map into memory. This is only
# for speed, so a failure is let pass.
if [ "$part" = cli ] && "$java" -XX:ArchiveClassesAtExit="$work/sojourn.jsa" \
  -jar "$destination/sojourn.jar" steady examples/rejuvenation.sjn >>"$log" 2>&1 </dev/null; then
  mv "$work/sojourn.jsa" "$destination" || true
fi

# The build before this one stays, as it may still be running.
# shellcheck disable=SC2012
ls -dt "$builds/$part"-* | tail -n +3 | while IFS= read -r old; do
  rm -rf "$old"
done
