package org.argand.workbench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.argand.tests.Manual;
import org.argand.tests.ManualPictures;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Works every page on a laptop's screen, follows the tutorial, and so takes the manual's pictures of the window. */
class PagesIT {
    @TempDir
    static Path folder;

    @TestFactory
    List<DynamicNode> journeys() throws IOException {
        Path photos = folder.resolve("photos");
        String java = JourneySteps.JAVA + " -Dargand.manualPhotos=" + photos;
        List<DynamicNode> nodes = new ArrayList<>();
        try (Screen screen = new Screen(folder)) {
            for (String journeys :
                    List.of("tutorial,data,start,afresh,help,plan", "fit,afresh,pages,figure,afresh,form")) {
                Files.writeString(folder.resolve("workbench.properties"), "size=1366x738\n");
                nodes.add(JourneySteps.of(journeys, screen.command(journeys + ",quit", java)));
            }
        }
        for (Path page : Manual.pages()) {
            ManualPictures.on(page).stream()
                    .filter(ManualPictures::isOfWindow)
                    .forEach(name -> nodes.add(DynamicTest.dynamicTest(
                            page.getFileName() + " shows " + name,
                            () -> ManualPictures.holdWindow(photos.resolve(name)))));
        }
        return nodes;
    }
}
