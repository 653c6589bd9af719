#!/usr/bin/env bash
# Builds and installs Whirled, then takes a test through its life on a copy of the examples.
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
        sed -n -E '/^(New (screen|outcome)|(Screen|Outcome) changed)/,/^To approve/{p;/^To approve/q;}' "$copy/log"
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
sources=src/test/java/dev/whirled/examples
golden=src/test/screens/dev/whirled/examples/existing/WcTest/countsLines.frame
command_test=-Dtest=WcTest#countsLines
rm "$golden"

# Applies a sed command to a source file.
edit() { sed "$1" "$sources/$2" >"$copy/changed" && cp "$copy/changed" "$sources/$2"; }

say "A new test of a command has no golden file, so it fails"
show fails test "$command_test"

if [[ -t 0 && -t 1 ]]; then
    say "Review what that run left: a accepts. No test runs for this"
    show passes whirled:review
else
    say "Approve what that run left. No test runs for this. In a terminal, whirled:review shows it first"
    show passes whirled:accept
fi
# Whatever was answered, the demo needs the file to go on.
[[ -f $golden ]] || show passes whirled:accept
say "Now it passes"
show passes test "$command_test"

say "Make the command print a blank for its tab"
edit 's/\\tlines/ lines/' existing/Wc.java
show fails test "$command_test"

say "Change one colour of a screen"
edit 's/GREEN/RED/' GreetingTest.java
show fails test -Dtest=GreetingTest

say "Look at it, and at a screen of the pair finder"
show passes whirled:view '-Dtest=GreetingTest,PairFinderTest#found'

say "Watch the pair finder: space pauses, the arrows step, q quits"
show passes whirled:play -Dwhirled.app=dev.whirled.examples.PairFinder
