#!/bin/sh
# What Finder starts. There is no terminal, so a missing Java is told in a dialog.
contents=$(CDPATH='' cd -- "$(dirname -- "$0")/.." && pwd -P) || exit 1
home=$contents/Resources/argand
name=$(basename -- "${contents%/Contents}" .app)

# shellcheck source=/dev/null
. "$home/lib/find-java.sh"
if ! use_java "$home/runtime" java && ! find_java java; then
    osascript -e 'display alert "Java 21 or later was not found." message "Install one, such as Temurin, or use the package that has with-java in its name."'
    exit 1
fi

# SWT takes the Dock's name and icon from these. The process keeps its id down to Java.
exec env "APP_NAME_$$=$name" "APP_ICON_$$=$contents/Resources/icon.icns" "$home/argand" open "$@"
