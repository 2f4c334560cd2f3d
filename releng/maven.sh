# shellcheck shell=sh
# Finds a JDK and Maven 3.9, and runs Maven with short progress lines. Read by tasks.sh, in the checkout's root.

MAVEN_VERSION=3.9.16

fail() {
    echo "argand: $*" >&2
    exit 1
}

# Tycho needs Maven 3.9. Any older Maven can fetch it, and does so through the user's own mirror settings.
find_maven() {
    # shellcheck source=../features/org.argand.platform.feature/root/lib/find-java.sh
    . features/org.argand.platform.feature/root/lib/find-java.sh
    find_java javac || exit 1
    export JAVA_HOME="$java_home"
    maven=$PWD/.build/apache-maven-$MAVEN_VERSION/bin/mvn
    [ -x "$maven" ] && return 0
    any=$(command -v mvn) || fail "Maven was not found. Any version 3 will do: 'apt install maven', 'dnf install maven' or 'brew install maven'."
    if (cd / && "$any" -B --version 2> /dev/null) | grep -Eq 'Apache Maven 3\.9\.(9|[1-9][0-9])'; then
        maven=$any
        return 0
    fi
    echo "Fetching Maven $MAVEN_VERSION"
    # Outside the checkout, whose .mvn folder the old Maven cannot read.
    scratch=$(mktemp -d)
    (cd "$scratch" && "$any" -B org.apache.maven.plugins:maven-dependency-plugin:3.8.1:copy -DoutputDirectory=. \
        "-Dartifact=org.apache.maven:apache-maven:$MAVEN_VERSION:tar.gz:bin") > .build/maven.log 2>&1 \
        || fail "Maven $MAVEN_VERSION could not be fetched. Check the network or your Maven mirror; the log is $PWD/.build/maven.log."
    tar -xzf "$scratch"/apache-maven-*.tar.gz -C .build || fail "Maven could not be unpacked; tar and gzip are needed."
    rm -rf "$scratch"
}

# run_maven ARGUMENTS: the whole log goes to .build/maven.log (or $LOG_NAME.log), and its errors are shown if the build fails.
run_maven() {
    log=.build/${LOG_NAME:-maven}
    echo unfinished > "$log.status"
    {
        status=0
        MAVEN_OPTS="-XX:+UseSerialGC -XX:TieredStopAtLevel=1 ${MAVEN_OPTS:-}" "$maven" -B "-Dargand.maven=$maven" "$@" 2>&1 || status=$?
        echo $status > "$log.status"
    } | tee "$log.log" | {
        fetched=0
        while IFS= read -r line; do
            case $line in
                '[INFO] Building '*\]) printf '  %s\n' "${line#\[INFO\] Building }" ;;
                *'] Downloaded from '*)
                    fetched=$((fetched + 1))
                    [ $((fetched % 100)) -ne 0 ] || echo "  $fetched files fetched"
                    ;;
                *'] Tests run: '* | SKIPPED:* | REPEATED:*) printf '%s\n' "$line" ;;
            esac
        done
    }
    if [ "$(cat "$log.status")" != 0 ]; then
        grep -E '^\[(ERROR|WARN\])' "$log.log" | grep -v -e 'digest algorithms' -e 'org.eclipse.swt' | head -n 80 >&2
        fail "the build failed; the whole log is $PWD/$log.log"
    fi
}
