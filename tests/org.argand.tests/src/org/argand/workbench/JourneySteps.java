package org.argand.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Stream;
import org.argand.tests.Printed;
import org.argand.tests.Product;
import org.junit.jupiter.api.DynamicContainer;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.DynamicTest;

/** Runs the window through journeys, and makes tests of what they print. */
final class JourneySteps {
    static final String JAVA = "-XX:TieredStopAtLevel=1 -Duser.language=tr -Duser.country=TR";

    private JourneySteps() {}

    /** A test for each step that was begun, and one for the whole run. */
    static DynamicNode of(String name, ProcessBuilder command) {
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
