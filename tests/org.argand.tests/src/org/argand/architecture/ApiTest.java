package org.argand.architecture;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Fails the build on a change that would break a plug-in, script or recipe. */
class ApiTest {
    @ParameterizedTest
    @MethodSource("org.argand.architecture.BundleFolder#all")
    void keepsEveryRecordedPromise(BundleFolder bundle) throws Exception {
        Set<String> now = ApiBaseline.promises(bundle);
        assertKept(ApiBaseline.recorded(bundle), now);
        assertEquals(
                List.of(),
                now.stream()
                        .filter(line -> line.matches(".*(\\.internal\\.|org\\.apache\\.|com\\.fasterxml\\.).*"))
                        .toList(),
                "internal or library types in the API");
    }

    @Test
    void keepsEveryRecordedJsonKey(@TempDir Path scratch) throws IOException {
        assertKept(JsonKeys.recorded(), JsonKeys.promises(scratch));
    }

    private static void assertKept(List<String> recorded, Set<String> now) {
        assertEquals(
                List.of(), recorded.stream().filter(line -> !now.contains(line)).toList(), "an incompatible change");
        assertEquals(
                List.of(),
                now.stream().filter(line -> !recorded.contains(line)).toList(),
                "new API; if it is meant to last, run './argand record-api'");
    }

    /** A released interface. */
    public interface Before {
        int count();
    }

    /** A compatible change. */
    public interface WithDefault {
        int count();

        default void reset() {}
    }

    /** It breaks every implementer. */
    public interface WithAbstract {
        int count();

        void reset();
    }

    /** It breaks every caller. */
    public interface WithOtherType {
        long count();
    }

    private static Set<String> promises(Class<?> type) {
        Set<String> lines = new TreeSet<>();
        ApiBaseline.addType(type, lines);
        return lines.stream()
                .map(line -> line.replace(type.getSimpleName(), "T"))
                .collect(Collectors.toSet());
    }

    @Test
    void tellsCompatibleChangesFromBreakingOnes() {
        assertTrue(promises(WithDefault.class).containsAll(promises(Before.class)));
        assertFalse(promises(WithAbstract.class).containsAll(promises(Before.class)));
        assertFalse(promises(WithOtherType.class).containsAll(promises(Before.class)));
    }
}
