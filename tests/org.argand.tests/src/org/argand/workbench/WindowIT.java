package org.argand.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.argand.project.ProjectDocument;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Starts the built product's window a few times. The journeys themselves are in the bundle org.argand.tests.window. */
class WindowIT {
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
            nodes.add(JourneySteps.of(
                    "at 100 %", screen.command("layout,plots,batch,project,measure", JourneySteps.JAVA)));
            int saved = Files.exists(project)
                    ? ProjectDocument.open(project)
                            .orThrow()
                            .project()
                            .datasets()
                            .size()
                    : 0;
            nodes.add(DynamicTest.dynamicTest(
                    "the sweep that closing stopped is saved, after 3 imports and 2 sweeps",
                    () -> assertEquals(6, saved)));

            Files.writeString(model, OLD_MODEL.substring(0, 400));
            Files.writeString(settings, "theme=DARK\nsize=1300x800\n" + OLD_SETTINGS.substring(0, 40));
            ProcessBuilder doubled = screen.command("layout,scaled,crash", JourneySteps.JAVA, project.toString());
            doubled.environment().put("GDK_SCALE", "2");
            nodes.add(JourneySteps.of("at 200 %, dark", doubled));

            Files.writeString(settings, "size=2100x1300\n");
            ProcessBuilder enlarged =
                    screen.command("edition,recover,scaled,uninstall,quit", JourneySteps.JAVA + EDITION);
            enlarged.environment().put("GDK_DPI_SCALE", "1.5");
            nodes.add(JourneySteps.of("at 150 %", enlarged));
        }
        return nodes;
    }
}
