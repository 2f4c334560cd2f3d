#!/bin/sh
# The tasks of a checkout, run as './argand TASK':
#   build [MAVEN ARGUMENTS]   build the product into .build/product
#   check                     every check and test; it installs what the tests need where it can
#   check --quick [BUNDLE...] lint, build, and run the unit tests of these bundles; by default of those that you have changed
#   ide                       write the project files for Eclipse and IntelliJ
#   format                    format the source
#   benchmark [NAME]          run a benchmark, or list them
#   package                   the editions' archives and installers, the update site, Javadoc and the Python wheel, into .build/dist
#   spark                     the job for Apache Spark
#   record-api                add new exported classes, ids, settings and JSON keys to the API baseline
set -eu
cd "$(dirname -- "$0")/.."
mkdir -p .build
# shellcheck source=maven.sh
. releng/maven.sh

TEST_PACKAGES='xvfb openbox imagemagick xdotool libgtk-3-0 fonts-dejavu-core fontconfig ngspice python3 flake8 mypy gcc libc6-dev python3-pymodbus python3-serial-asyncio'
TEST_PACKAGES="$TEST_PACKAGES python3-pandas python3-matplotlib python3-nbclient python3-ipykernel python3-pip python3-setuptools python3-wheel octave"
TEST_PACKAGES="$TEST_PACKAGES wine wine64 nsis gcc-mingw-w64-x86-64-win32 desktop-file-utils shared-mime-info"
TESTS=tests/org.argand.tests
SPARK=cluster/org.argand.spark

# Builds share their folders, so they take turns. A lock whose process is gone is taken over.
lock() {
    until ln -s $$ .build/lock 2> /dev/null; do
        [ -w .build ] || fail "$PWD/.build cannot be written"
        if kill -0 "$(readlink .build/lock)" 2> /dev/null; then
            [ -n "${waited:-}" ] || echo "Waiting for another build"
            waited=yes
            sleep 1
        else
            rm -f .build/lock
        fi
    done
    trap unlock EXIT
    trap 'exit 130' INT TERM
}

unlock() {
    rm -f .build/lock
    trap - EXIT
}

# Builds from scratch, and makes the product for this system the one that './argand' runs.
build() {
    find_maven
    touch .build/started
    rm -rf bundles/*/target features/*/target releng/*/target tests/*/target
    run_maven "$@"
    case $(uname -s) in Darwin) system=macosx ;; Linux) system=linux ;; *) system=win32 ;; esac
    plugins=$(find "releng/org.argand.product/target/products/argand/$system" -type d -name plugins | head -n 1)
    rm -rf .build/product.new
    cp -R "${plugins%/plugins}" .build/product.new
    # In a checkout the window's manual is the folder docs itself, so an edited page shows without a build.
    rm -rf .build/product.new/docs
    ln -s ../../docs .build/product.new/docs 2> /dev/null || cp -R docs .build/product.new
    mv .build/started .build/product.new/.built
    rm -rf .build/product
    mv .build/product.new .build/product
}

install_test_packages() {
    missing=
    if command -v dpkg-query > /dev/null; then
        for package in $TEST_PACKAGES; do
            dpkg-query -W -f '${Status}\n' "$package" "${package}t64" 2> /dev/null | grep -q 'ok installed' || missing="$missing $package"
        done
    elif ! command -v Xvfb > /dev/null || ! command -v ngspice > /dev/null; then
        echo "Some tests need Xvfb, Openbox, xdotool, GTK 3 and ngspice, and are skipped without them."
    fi
    [ -n "$missing" ] || return 0
    as_root=
    [ "$(id -u)" = 0 ] || as_root='sudo -n'
    echo "Installing$missing"
    # shellcheck disable=SC2086
    { $as_root apt-get update && $as_root env DEBIAN_FRONTEND=noninteractive apt-get install -y --no-install-recommends $missing; } > .build/apt.log 2>&1 \
        || echo "That failed, so the tests that need them are skipped. To run those too: sudo apt-get install$missing"
}

# run_from_tests CLASS ARGUMENTS: runs a class of the test bundle on the built product.
run_from_tests() {
    if [ ! -d "$TESTS/target/lib" ] || [ -n "$(find bundles "$TESTS" -name target -prune -o -name '*.java' -newer "$TESTS/target/lib" -print)" ]; then
        build -Pchecks -DskipTests verify
    fi
    find_maven
    unlock
    exec "$JAVA_HOME/bin/java" -XX:+UseParallelGC --enable-native-access=ALL-UNNAMED "-Dargand.product=$PWD/.build/product" \
        -cp "$TESTS/target/test-classes:$TESTS/target/lib/*:.build/product/plugins/*" "$@"
}

# Every Python file of the project is linted and type-checked. Each folder is checked by itself, since modules share names.
check_python() {
    if ! command -v flake8 > /dev/null || ! command -v mypy > /dev/null; then
        [ -z "${CI:-}" ] || fail "flake8 and mypy are needed to check the Python files"
        echo "The Python files are not checked, because flake8 or mypy is missing."
        return 0
    fi
    files=$(find . \( -name '.?*' -o -name target -o -name bin \) -prune -o -name '*.py' -print | sort)
    # shellcheck disable=SC2086
    flake8 --config releng/python.ini $files
    for folder in $(echo "$files" | sed 's|/[^/]*$||' | sort -u); do
        mypy --config-file releng/python.ini "$folder"/*.py
    done
}

# The bundles whose source or tests differ from the last commit; if nothing does, those of that commit.
changed_bundles() {
    files=$(git diff --name-only HEAD && git ls-files --others --exclude-standard) || fail "name the bundles to check, as in 'check --quick fitting'"
    [ -n "$files" ] || files=$(git show --name-only --format= HEAD)
    echo "$files" | sed -n -e 's|^bundles/org\.argand\.\([a-z]*\)/.*|\1|p' -e "s|^$TESTS/src/org/argand/\([a-z]*\)/.*|\1|p" | sort -u
}

# A bundle's unit tests are in the test package of its name.
quick_check() {
    tests=DependencyDirectionTest
    bundles=${*:-$(changed_bundles)}
    for bundle in $bundles; do
        bundle=${bundle#org.argand.}
        [ $# -eq 0 ] || [ -d "bundles/org.argand.$bundle" ] || [ -d "$TESTS/src/org/argand/$bundle" ] || fail "there is no bundle $bundle"
        tests="$tests,org/argand/$bundle/**/*Test"
    done
    find_maven
    LOG_NAME=lint run_maven -N -Plint validate &
    lint=$!
    build -Pchecks "-Dtest=$tests" verify
    wait $lint
    # shellcheck disable=SC2086
    echo "The quick check passed, with the unit tests of" ${bundles:-no bundle}
}

# The Spark job is a plain Maven project over the installed jars.
spark() {
    rm -rf "$SPARK/target"
    run_maven -f "$SPARK/pom.xml" "$@" verify
}

benchmark() {
    wanted=${1:-}
    names=
    for source in "$TESTS"/src/org/argand/benchmarks/*Benchmark.java; do
        class=$(basename "$source" .java)
        name=$(echo "${class%Benchmark}" | tr '[:upper:]' '[:lower:]')
        if [ "$name" = "$wanted" ]; then
            shift
            run_from_tests "org.argand.benchmarks.$class" "$@"
        fi
        names="$names $name"
    done
    echo "Usage: argand benchmark NAME, where NAME is one of$names" >&2
    exit 2
}

task=$1
shift
case ${1:-} in --help | -h)
    sed -n '2,/^set /s/^# //p' releng/tasks.sh
    exit 0
    ;;
esac
lock
case $task in
    refresh)
        if [ -z "${waited:-}" ] || [ ! -e .build/product/.built ]; then
            echo "Building Argand. This happens once, and again when the source changes."
            build verify
        fi
        ;;
    build)
        [ $# -gt 0 ] || set -- verify
        build "$@"
        ;;
    check)
        if [ "${1:-}" = --quick ]; then
            shift
            quick_check "$@"
            exit
        fi
        install_test_packages
        check_python
        find_maven
        LOG_NAME=lint run_maven -N -Plint validate &
        lint=$!
        export ARGAND_PACKAGES=tested
        build -Prelease,checks "$@" install
        wait $lint
        spark
        echo "All checks passed."
        ;;
    format)
        find_maven
        run_maven -N -Plint spotless:apply
        ;;
    package)
        build -Prelease verify
        ls -1 "$PWD"/.build/dist/*
        sort -u .build/package.notes
        ;;
    spark)
        build install
        spark -DskipTests
        echo "Built $PWD/$SPARK/target/argand-spark.jar; the jars to go with it are in lib beside it."
        ;;
    ide)
        build -Pchecks -DskipTests verify
        sh releng/ide/write-projects.sh
        ;;
    benchmark) benchmark "$@" ;;
    record-api) run_from_tests org.argand.architecture.ApiBaseline ;;
esac
