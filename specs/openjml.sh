#!/usr/bin/env bash
# Runs an installed OpenJML over the kernel. `mvn verify -Popenjml` calls it with the tests' class path.
set -euo pipefail

if [ ! -x "${OPENJML_HOME:-}/openjml" ] || [ ! -x "${OPENJML_HOME:-}/openjml-java" ]; then
  echo "Set OPENJML_HOME to an unpacked OpenJML release: the folder that holds openjml and openjml-java." >&2
  exit 2
fi
z3=$(command -v z3) || {
  echo "OpenJML's static check needs z3 on the PATH." >&2
  exit 2
}
[ $# -gt 0 ] || exit 0 # Without a class path, only the tools are looked for.

cd "$(dirname "$0")/.."
package=org.orthomorph.internal.kernel
# The classes that use KeY's own additions to JML are left to KeY.
mapfile -t sources < <(grep -LE 'strictly_nothing|Validity\.' src/main/java/${package//.//}/[A-Z]*.java)

echo "OpenJML: type check"
"$OPENJML_HOME/openjml" --check "${sources[@]}"

echo "OpenJML: static check"
skipped=$(sed -n "s/^\([A-Za-z.]*\): .*/$package.\1/p" specs/openjml-skipped.txt | paste -sd, -)
# The version tried counts its time-out in milliseconds.
"$OPENJML_HOME/openjml" --esc --progress --prover z3_4_3 --exec "$z3" \
  --timeout "${OPENJML_TIMEOUT:-120000}" --exclude "$skipped" "${sources[@]}" | tee target/openjml.log
if ! grep -Eq 'Valid: +[1-9]' target/openjml.log || grep -Eq '(Invalid|Infeasible|Timeout|Error): +[1-9]' target/openjml.log; then
  echo "OpenJML left a contract unproved; see target/openjml.log." >&2
  exit 1
fi

echo "OpenJML: the kernel's tests under run-time checking"
# OpenJML gives a BigInteger no value at run time, so contracts that speak of one cannot be compiled in.
checked=($(grep -LE 'BigInteger|\.value\b' "${sources[@]}"))
rm -rf target/openjml
"$OPENJML_HOME/openjml" --rac -d target/openjml "${checked[@]}"
# The sort lets differences wrap on purpose, so it runs as the ordinary compiler built it.
rm "target/openjml/${package//.//}/RankProposal.class"
"$OPENJML_HOME/openjml-java" -Dorg.jmlspecs.openjml.rac=exception -cp "target/openjml:$1" \
  org.junit.platform.console.ConsoleLauncher execute --select-package "$package" \
  --fail-if-no-tests --details=summary --disable-banner
