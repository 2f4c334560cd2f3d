#!/bin/sh
# Turns the products of a release build into what is handed out, in .build/dist. Maven calls it with its JDK's folder.
# With ARGAND_PACKAGES=tested it makes only the packages that the tests open, and does not compress them.
set -eu
cd "$(dirname -- "$0")/.."
jdk=$1/bin
dist=$PWD/.build/dist
work=releng/editions/target/package
version=$(sed -n 's|^  <version>\([0-9.]*\).*|\1|p' pom.xml)
notes=.build/package.notes # what was left out, which tasks.sh shows
rm -rf "$dist" "$work" "$notes"
mkdir -p "$dist" "$work"

# The folder that holds the launcher. For macOS, Tycho puts it inside an .app that has no native launcher.
installation() {
    plugins=$(find "$1" -type d -name plugins | head -n 1)
    echo "$PWD/${plugins%/plugins}"
}

case $(uname -s) in Darwin) own_system=macosx ;; Linux) own_system=linux ;; *) own_system=win32 ;; esac
full=$(installation "releng/org.argand.product/target/products/argand/$own_system")

"$jdk/java" releng/Licences.java "$full/plugins" "$work/licences"

# gather EDITION/SYSTEM...: copies those products into $work, with the libraries' licences.
gather() {
    for product; do
        mkdir -p "$work/$product"
        built=releng/editions/target/products/$product
        [ -d "$built" ] || built=releng/org.argand.product/target/products/$product
        cp -R "$(installation "$built")/." "$work/$product"
        cp -R "$work/licences/." "$work/$product/licences"
        cp -R README.md matlab "$work/$product"
    done
}

# The product packs itself and the others, with none of the packager's own plug-ins.
pack() {
    JAVA_HOME=${jdk%/bin} ARGAND_USER_DIR=$work/user ARGAND_SITE=$work/site ARGAND_CLASS_ARCHIVE=off \
        sh "$full/argand" pack --into "$dist" "$@" 2>> "$notes" || { cat "$notes" >&2 && exit 1; }
}

# For the system that builds, a runtime is cut from the JDK, unless the packager names one.
cut_runtime() {
    "$jdk/jlink" --add-modules java.se,jdk.charsets,jdk.crypto.ec,jdk.unsupported,jdk.xml.dom,jdk.zipfs \
        --strip-java-debug-attributes --no-man-pages --no-header-files --generate-cds-archive --output "$work/runtime" >&2
    echo "$work/runtime"
}
case $(uname -sm) in
    'Linux x86_64') ARGAND_RUNTIME_LINUX=${ARGAND_RUNTIME_LINUX:-$(cut_runtime)} ;;
    'Darwin arm64') ARGAND_RUNTIME_MACOS=${ARGAND_RUNTIME_MACOS:-$(cut_runtime)} ;;
esac

if [ "${ARGAND_PACKAGES:-all}" = tested ]; then
    gather argand/linux argand/win32 argand-bio/linux argand-sensors/macosx
    pack --quick --only archive "$work/argand/linux" "$work/argand/win32" "$work/argand-bio/linux"
    pack --quick --only installer "$work/argand-sensors/macosx"
    [ -z "${ARGAND_RUNTIME_LINUX:-}" ] || pack --quick --only installer --runtime "$ARGAND_RUNTIME_LINUX" "$work/argand/linux"
else
    for edition in releng/org.argand.product/target/products/* releng/editions/target/products/*; do
        gather "${edition##*/}/linux" "${edition##*/}/win32" "${edition##*/}/macosx"
    done
    pack "$work"/argand*/*
    [ -z "${ARGAND_RUNTIME_LINUX:-}" ] || pack --runtime "$ARGAND_RUNTIME_LINUX" "$work"/argand*/linux
    [ -z "${ARGAND_RUNTIME_WINDOWS:-}" ] || pack --runtime "$ARGAND_RUNTIME_WINDOWS" "$work"/argand*/win32
    [ -z "${ARGAND_RUNTIME_MACOS:-}" ] || pack --runtime "$ARGAND_RUNTIME_MACOS" "$work"/argand*/macosx
fi

"$jdk/jar" --create --no-manifest --no-compress --file "$dist/argand-$version-update-site.zip" -C releng/org.argand.product/target/repository .

# The Python wheel. It is built from a copy, since setuptools leaves files in the source.
cp -R python "$work/python"
for python in python3 /usr/bin/python3 none; do
    if [ $python = none ]; then
        echo "argand: left out: the Python wheel, which needs pip, setuptools 61 or later, and wheel" >> "$notes"
    elif $python -m pip wheel --no-index --no-deps --no-build-isolation --wheel-dir "$dist" "./$work/python" >> "$work/wheel.log" 2>&1; then
        break
    fi
done

# Javadoc of the exported packages.
sources=$(printf '%s:' bundles/*/src)
packages=$(find bundles/*/src -name package-info.java ! -path '*/internal/*' | sed 's|.*/src/||; s|/package-info.java||; s|/|.|g')
# shellcheck disable=SC2086
"$jdk/javadoc" -quiet -Xdoclint:reference,syntax,html -encoding UTF-8 -notimestamp --no-fonts -windowtitle "Argand $version" -d "$work/javadoc" \
    -sourcepath "$sources$(printf '%s:' bundles/*/src-gen)" -classpath "$(printf '%s:' "$full"/plugins/*.jar)$2" $packages
"$jdk/jar" --create --no-manifest --file "$dist/argand-$version-javadoc.zip" -C "$work/javadoc" .
