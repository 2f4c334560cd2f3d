package org.argand.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.argand.tests.Product;
import org.argand.workbench.internal.help.HelpTopic;
import org.argand.workbench.internal.help.ManualPage;
import org.argand.workbench.internal.help.PageBlock;
import org.argand.workbench.internal.help.UserManual;
import org.junit.jupiter.api.Test;

/** An installation has no source tree, so a link that works in a checkout may still be dead for a user. */
class InstalledManualIT {
    private final UserManual manual = new UserManual(Product.home().resolve("docs"));

    @Test
    void everyLinkAndPictureIsInTheInstallation() {
        assertTrue(manual.has(manual.home()), "the product has no manual");
        List<String> dead = new ArrayList<>();
        for (ManualPage page : manual.pages()) {
            Stream<String> pictures = page.blocks().stream()
                    .flatMap(block ->
                            block instanceof PageBlock.Picture picture ? Stream.of(picture.source()) : Stream.empty());
            Stream.concat(ManualPage.links(page.blocks()).filter(link -> !HelpTopic.isExternal(link)), pictures)
                    .filter(link -> !exists(HelpTopic.Place.of(page.file(), link)))
                    .forEach(link -> dead.add(page.file().getFileName() + " → " + link));
        }
        assertEquals(List.of(), dead);
    }

    private boolean exists(HelpTopic.Place place) {
        return place.file().startsWith(Product.home().toAbsolutePath().normalize())
                && Files.exists(place.file())
                && (place.anchor().isEmpty()
                        || manual.page(place.file()).passages().stream()
                                .anyMatch(passage -> passage.heading().anchor().equals(place.anchor())));
    }
}
