package org.argand.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.argand.project.ProjectDocument;
import org.argand.tests.Printed;
import org.argand.tests.Product;
import org.junit.jupiter.api.DynamicContainer;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Starts the built product's window a few times. The journeys themselves are in the bundle org.argand.tests.window. */
class WindowIT {
    private static final String JAVA = "-XX:TieredStopAtLevel=1 -Duser.language=tr -Duser.country=TR";

    private static final String EDITION =
            " -Dargand.perspective=Tests -Dargand.fields=Testing -Dargand.layout=field/project|start|workflow/conditions";

    private static final String OLD_MODEL = """
            <?xml version="1.0" encoding="UTF-8"?>
            <application:Application xmi:version="2.0" xmlns:xmi="http://www.omg.org/XMI"
                xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
                xmlns:application="http://www.eclipse.org/ui/2010/UIModel/application"
                xmlns:basic="http://www.eclipse.org/ui/2010/UIModel/application/ui/basic" elementId="org.argand.workbench.application">
              <children xsi:type="basic:TrimmedWindow" elementId="org.argand.workbench.window" label="Altes Fenster">
                <children xsi:type="basic:Part" label="Diagramme" iconURI="platform:/plugin/org.argand.workbench/gone.png"/>
              </children>
            </application:Application>
            """;

    private static final String OLD_SETTINGS =
            "layout=1 ROW  5000 1 STACK old 5000 2 VIEW org.argand.workbench.view.plots 1 0 VIEW gone 1 0\nretired=yes\n";

    @TempDir
    static Path folder;

    @TestFactory
    List<DynamicNode> journeys() throws IOException {
        Path model = folder.resolve("workbench/.metadata/.plugins/org.eclipse.e4.workbench/workbench.xmi");
        Path settings = folder.resolve("workbench.properties");
        Path project = folder.resolve("cells.argand");
        List<DynamicNode> nodes = new ArrayList<>();
        try (Screen screen = new Screen(folder)) {
            Files.createDirectories(model.getParent());
            Files.writeString(model, OLD_MODEL);
            Files.writeString(settings, OLD_SETTINGS);
            nodes.add(steps("at 100 %", screen.command("layout,start,help,plan,fit,series,plots,measure", JAVA)));
            int saved = Files.exists(project)
                    ? ProjectDocument.open(project)
                            .orThrow()
                            .project()
                            .datasets()
                            .size()
                    : 0;
            nodes.add(DynamicTest.dynamicTest(
                    "the sweep that closing stopped is saved, after 7 imports and 2 sweeps",
                    () -> assertEquals(10, saved)));

            Files.writeString(model, OLD_MODEL.substring(0, 400));
            Files.writeString(settings, "theme=DARK\nsize=1300x800\n" + OLD_SETTINGS.substring(0, 40));
            ProcessBuilder doubled = screen.command("layout,scaled,crash", JAVA, project.toString());
            doubled.environment().put("GDK_SCALE", "2");
            nodes.add(steps("at 200 %, dark", doubled));

            Files.writeString(settings, "size=2100x1300\n");
            ProcessBuilder enlarged = screen.command("edition,recover,scaled,uninstall,quit", JAVA + EDITION);
            enlarged.environment().put("GDK_DPI_SCALE", "1.5");
            nodes.add(steps("at 150 %", enlarged));

            Files.writeString(settings, "size=1366x738\n");
            nodes.add(steps("on a laptop", screen.command("pages,figure,quit", JAVA)));
        }
        return nodes;
    }

    /** A test for each step that was begun, and one for the whole run. */
    private DynamicNode steps(String name, ProcessBuilder command) {
        Printed printed = Product.finish(command);
        String log = printed.out() + printed.err();

        List<String> lines = printed.out().lines().toList();
        Stream<DynamicTest> steps = lines.stream()
                .filter(line -> line.startsWith("STEP "))
                .map(line -> line.substring("STEP ".length()))
                .map(step -> DynamicTest.dynamicTest(step, () -> assertTrue(lines.contains("PASS " + step), log)));
        return DynamicContainer.dynamicContainer(
                name, Stream.concat(steps, Stream.of(DynamicTest.dynamicTest("ends well, with no error logged", () -> {
                    assertEquals(0, printed.status(), log);
                    assertTrue(log.contains("PASS ") && !log.contains("!STACK"), log);
                }))));
    }
}
