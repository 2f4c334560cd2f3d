package org.argand.registry;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.ServiceConfigurationError;
import org.argand.core.Complex;
import org.argand.core.Measurement;
import org.argand.core.Unit;
import org.argand.core.catalog.Catalog;
import org.argand.core.catalog.ExtensionPoint;
import org.argand.core.circuit.CircuitElement;
import org.argand.core.circuit.Parameter;
import org.argand.core.circuit.ParameterValues;
import org.argand.core.io.Importer;
import org.argand.core.io.Source;
import org.argand.core.settings.Settings;
import org.argand.tests.Checkout;
import org.argand.tests.Printed;
import org.junit.jupiter.api.Test;

/** Classes that every command touches, broken in ways that loading alone does not turn into an exception. */
class BrokenClassTest {
    /** As when a packed library cannot find its own parts. */
    public static final class WithoutItsService implements Importer {
        private static final Match MATCH = find();

        private static Match find() {
            throw new ServiceConfigurationError("no provider");
        }

        @Override
        public Match recognise(Source source) {
            return MATCH;
        }

        @Override
        public List<Measurement> read(Source source, Settings settings) {
            return List.of();
        }
    }

    /** Its limits are the wrong way round. */
    public static final class Misdeclared implements CircuitElement {
        @Override
        public List<Parameter> parameters() {
            return List.of(Parameter.between("n", Unit.NONE, 1, 0));
        }

        @Override
        public Complex impedance(Complex s, ParameterValues values) {
            return Complex.ONE;
        }
    }

    @Test
    void areNamedAndTheRestStillWork() {
        Catalog catalog = Catalog.builder()
                .addClassPath(getClass().getClassLoader())
                .add(ExtensionPoint.IMPORTERS, "serviceless", WithoutItsService.class)
                .add(ExtensionPoint.ELEMENTS, "Bad", Misdeclared.class)
                .build();
        Printed.by(catalog, "read", Checkout.example("randles.csv")).succeeded();
        Printed list = Printed.by(catalog, "plugins").succeeded();
        assertTrue(list.err().contains("no provider") && list.err().contains("n has impossible limits"), list.err());
        assertTrue(list.out().contains("validate"), list.out());
    }
}
