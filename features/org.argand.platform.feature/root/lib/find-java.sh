# shellcheck shell=sh
# Finds Java 21 or later. Read by the launcher of an installation and by that of a checkout.

# java_major HOME: sets $major to the feature version of the Java in HOME, or to 0.
java_major() {
    major=0
    [ -x "$1/bin/java" ] && [ -r "$1/release" ] || return 0
    while IFS='=' read -r key value; do
        if [ "$key" = JAVA_VERSION ]; then
            value=${value#\"}
            major=${value%%[!0-9]*}
        fi
    done < "$1/release"
    major=${major:-0}
}

# use_java HOME TOOL: sets $java_home if HOME is new enough and has bin/TOOL.
use_java() {
    java_major "$1"
    [ "$major" -ge 21 ] && [ -x "$1/bin/$2" ] && java_home=$1
}

# find_java TOOL: looks in JAVA_HOME, on the PATH, and in the usual folders; says how to get Java if it is in none.
find_java() {
    use_java "${JAVA_HOME:-}" "$1" && return 0
    if on_path=$(command -v java) && on_path=$(readlink -f "$on_path" 2> /dev/null); then
        use_java "${on_path%/bin/java}" "$1" && return 0
    fi
    for candidate in /usr/lib/jvm/* /usr/java/* /opt/java/* /opt/jdk* /Library/Java/JavaVirtualMachines/*/Contents/Home \
        /opt/homebrew/opt/openjdk*/libexec/openjdk.jdk/Contents/Home "${HOME:-}"/.sdkman/candidates/java/* "${HOME:-}"/.jdks/*; do
        use_java "$candidate" "$1" && return 0
    done
    echo "argand: Java 21 or later (with $1) was not found. Install a JDK, such as Temurin or the package openjdk-21-jdk, or point JAVA_HOME at one." >&2
    return 1
}
