#!/usr/bin/env bash
# Builds and installs Whirled, then takes a screen test through its life on a copy of the examples.
set -euo pipefail
cd "$(dirname "$0")/.."

say() { printf '\n== %s\n' "$*"; }

# Shows a Maven command and runs it. The first argument says whether it should pass or fail.
show() {
    local expected=$1 outcome=passes
    shift
    printf '$ mvn %s\n' "$*"
    if [[ $expected == passes ]]; then
        mvn -q -Dquick "$@" || outcome=fails
    else
        mvn -q -B -Dquick "$@" >"$copy/log" 2>&1 || outcome=fails
        sed -n -E '/^(New screen|Screen changed)/,/^To approve/{p;/^To approve/q;}' "$copy/log"
    fi
    if [[ $outcome != "$expected" ]]; then
        echo "That $outcome, which the demo did not expect." >&2
        exit 1
    fi
}

say "Building and installing Whirled"
mvn -q -B -Dquick -DskipTests -Dmaven.test.skip -pl maven-plugin -am install

copy=$(mktemp -d)
trap 'rm -rf "$copy"' EXIT
mkdir "$copy/examples"
cp pom.xml "$copy"
cp -R examples/pom.xml examples/src "$copy/examples"
cd "$copy/examples"
test=src/test/java/dev/whirled/examples/GreetingTest.java
rm src/test/screens/dev/whirled/examples/GreetingTest/greets.frame

say "A new screen test has no golden file, so it fails"
show fails test -Dtest=GreetingTest

say "Approve it, and it passes. Without -B this is a review"
show passes -B whirled:update-all -Dtest=GreetingTest
show passes test -Dtest=GreetingTest

say "Change one colour"
sed 's/GREEN/RED/' "$test" >"$copy/changed" && cp "$copy/changed" "$test"
show fails test -Dtest=GreetingTest

say "Look at it, and at a screen of the pair finder"
show passes whirled:view '-Dtest=GreetingTest,PairFinderTest#found'

say "Watch the pair finder: space pauses, the arrows step, q quits"
show passes whirled:play -Dwhirled.app=dev.whirled.examples.PairFinder
