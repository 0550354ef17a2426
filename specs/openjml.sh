#!/usr/bin/env bash
# Runs an OpenJML release of the 21 series over the kernel. `mvn verify -Popenjml` calls it with the tests' class path.
set -euo pipefail

if [ ! -x "${OPENJML_HOME:-}/openjml" ] || [ ! -x "${OPENJML_HOME:-}/openjml-java" ]; then
  echo "Set OPENJML_HOME to an unpacked OpenJML release: the folder that holds openjml and openjml-java." >&2
  exit 2
fi
[ $# -gt 0 ] || exit 0 # Without a class path, only OpenJML is looked for.

cd "$(dirname "$0")/.."
package=org.orthomorph.internal.kernel
# The classes that use KeY's own additions to JML are left to KeY.
mapfile -t sources < <(grep -LE 'strictly_nothing|Validity\.' src/main/java/${package//.//}/[A-Z]*.java)

# OpenJML gives a BigInteger no value at run time, so contracts that speak of one cannot be compiled in.
mapfile -t checked < <(grep -LE 'BigInteger|\.value\b' "${sources[@]}")

# Prints the contracts of the given source files, under names such as Turns.turn.
contracts() {
  for file; do
    class=$(basename "$file" .java)
    if [ -f "specs/obligations/$class.txt" ]; then sed "s/:.*//; s/^/$class./" "specs/obligations/$class.txt"; fi
  done
}
skipped=$(sed -n 's/^\([A-Za-z.]*\): .*/\1/p' specs/openjml-skipped.txt)
all=$(cat specs/obligations/*.txt | wc -l)
mkdir -p target

echo "OpenJML: type check of $(contracts "${sources[@]}" | wc -l) of the $all contracts"
"$OPENJML_HOME/openjml" --check "${sources[@]}"

echo "OpenJML: static check of $(contracts "${sources[@]}" | grep -cvxF "$skipped") of the $all contracts"
# A release brings its own z3, and counts the time-out of each proof attempt in seconds. Its summary
# is read too, so that neither a time-out nor a run that proves nothing can pass.
if ! "$OPENJML_HOME/openjml" --esc --progress --timeout "${OPENJML_TIMEOUT:-120}" \
  --exclude "$(sed "s/^/$package./" <<<"$skipped" | paste -sd, -)" "${sources[@]}" 2>&1 | tee target/openjml.log ||
  ! grep -Eq ' Valid: +[1-9]' target/openjml.log ||
  grep -Eq '(Invalid|Infeasible|Timeout|Error): +[1-9]' target/openjml.log; then
  echo "OpenJML left a contract unproved; see target/openjml.log." >&2
  exit 1
fi

echo "OpenJML: the kernel's tests, with $(contracts "${checked[@]}" | grep -cv '^RankProposal') of the $all contracts checked at run time"
rm -rf target/openjml
"$OPENJML_HOME/openjml" --rac -d target/openjml "${checked[@]}"
# The sort lets differences wrap on purpose, so it runs as the ordinary compiler built it.
rm "target/openjml/${package//.//}/RankProposal.class"
"$OPENJML_HOME/openjml-java" -Dorg.jmlspecs.openjml.rac=exception -cp "target/openjml:$1" \
  org.junit.platform.console.ConsoleLauncher execute --select-package "$package" \
  --fail-if-no-tests --details=summary --disable-banner
