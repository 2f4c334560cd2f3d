#!/bin/sh
# Writes the project files for Eclipse and IntelliJ, which Git ignores. './argand ide' calls it after a build.
set -eu
cd "$(dirname -- "$0")/../.."
TESTS=tests/org.argand.tests
LIB=.build/ide/lib
JDK=org.eclipse.jdt.launching.JRE_CONTAINER/org.eclipse.jdt.internal.debug.ui.launcher.StandardVMType/JavaSE-21

# The built jars, under names that last. Argand's own come after the IDE's classes, and so only supply plugin.xml and the like.
rm -rf $LIB
mkdir -p $LIB
for jar in .build/product/plugins/*.jar releng/org.argand.product/target/repository/plugins/org.jspecify.*.jar; do
    cp "$jar" "$LIB/$(basename "$jar" | sed 's/_[0-9]*\.[0-9].*/.jar/')"
done
cp "$TESTS"/target/lib/*.jar $LIB

# project FOLDER NAME [NATURE:BUILDER...]
project() {
    folder=$1 name=$2 natures='' builders=''
    shift 2
    for kind; do
        [ -z "${kind%:*}" ] || natures="$natures<nature>org.eclipse.${kind%:*}</nature>"
        builders="$builders<buildCommand><name>org.eclipse.${kind#*:}</name></buildCommand>"
    done
    echo "<projectDescription><name>$name</name><buildSpec>$builders</buildSpec><natures>$natures</natures></projectDescription>" > "$folder/.project"
    mkdir -p "$folder/.settings"
    printf 'eclipse.preferences.version=1\nencoding/<project>=UTF-8\n' > "$folder/.settings/org.eclipse.core.resources.prefs"
}

# class_path FOLDER: its source folders, and then the entries on the standard input.
class_path() {
    {
        echo "<classpath><classpathentry kind='output' path='bin'/><classpathentry kind='con' path='$JDK'/>"
        for source in "$1"/src*; do echo "<classpathentry kind='src' path='${source##*/}'/>"; done
        cat
        echo '</classpath>'
    } > "$1/.classpath"
    for key in compliance source codegen.targetPlatform; do
        echo "org.eclipse.jdt.core.compiler.$key=21"
    done > "$1/.settings/org.eclipse.jdt.core.prefs"
}

JAVA=jdt.core.javanature:jdt.core.javabuilder
for bundle in bundles/org.argand.* "$TESTS.window"; do
    project "$bundle" "${bundle##*/}" $JAVA pde.PluginNature:pde.ManifestBuilder :pde.SchemaBuilder
    echo "<classpathentry kind='con' path='org.eclipse.pde.core.requiredPlugins'/>" | class_path "$bundle"
    cat releng/compiler.prefs >> "$bundle/.settings/org.eclipse.jdt.core.prefs"
done
for feature in features/org.argand.*; do
    project "$feature" "${feature##*/}" pde.FeatureNature:pde.FeatureBuilder
done
project releng argand-releng
project target-platform argand-target-platform

# The tests are a plain Java project, since they reach into the bundles' internal packages.
here=$(pwd -W 2> /dev/null || pwd)
here=$(echo "$here" | sed "s/&/\&amp;/g; s/'/\&apos;/g")
project $TESTS org.argand.tests $JAVA
{
    for bundle in bundles/org.argand.*; do echo "<classpathentry kind='src' combineaccessrules='false' path='/${bundle##*/}'/>"; done
    for jar in "$LIB"/*.jar; do echo "<classpathentry kind='lib' path='$here/$jar'/>"; done
} | class_path $TESTS

# IntelliJ gets one module with all source, on a plain class path.
mkdir -p .idea/runConfigurations
cp releng/ide/*.run.xml .idea/runConfigurations
# shellcheck disable=SC2016
ROOT='$MODULE_DIR$'
{
    echo "<module type='JAVA_MODULE' version='4'><component name='NewModuleRootManager' LANGUAGE_LEVEL='JDK_21'>"
    echo "<output url='file://$ROOT/.build/ide/classes'/><output-test url='file://$ROOT/.build/ide/test-classes'/>"
    echo "<content url='file://$ROOT'><excludeFolder url='file://$ROOT/.build'/>"
    for source in bundles/*/src*; do echo "<sourceFolder url='file://$ROOT/$source' isTestSource='false'/>"; done
    for source in tests/*/src; do echo "<sourceFolder url='file://$ROOT/$source' isTestSource='true'/>"; done
    echo "</content><orderEntry type='inheritedJdk'/><orderEntry type='sourceFolder' forTests='false'/>"
    echo "<orderEntry type='module-library'><library><CLASSES><root url='file://$ROOT/$LIB'/></CLASSES>"
    echo "<jarDirectory url='file://$ROOT/$LIB' recursive='false'/></library></orderEntry></component></module>"
} > argand.iml
cat > .idea/modules.xml << 'XML'
<project version="4">
  <component name="ProjectModuleManager">
    <modules><module fileurl="file://$PROJECT_DIR$/argand.iml" filepath="$PROJECT_DIR$/argand.iml"/></modules>
  </component>
</project>
XML
echo "Wrote the project files. CONTRIBUTING.md says how to open them."
