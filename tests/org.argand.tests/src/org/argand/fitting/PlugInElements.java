package org.argand.fitting;

import java.util.List;
import org.argand.core.Complex;
import org.argand.core.Unit;
import org.argand.core.catalog.Catalog;
import org.argand.core.catalog.ExtensionPoint;
import org.argand.core.circuit.CircuitElement;
import org.argand.core.circuit.Parameter;
import org.argand.core.circuit.ParameterValues;

/** Elements as an outsider would write them: parameters and Z(s), with no hints and no kernel. */
public final class PlugInElements {
    private PlugInElements() {}

    static Catalog catalog() {
        return Catalog.builder()
                .addClassPath(PlugInElements.class.getClassLoader())
                .add(ExtensionPoint.ELEMENTS, "Brittle", Brittle.class)
                .add(ExtensionPoint.ELEMENTS, "Reaction", Reaction.class)
                .add(ExtensionPoint.ELEMENTS, "Film", Film.class)
                .build();
    }

    /** A resistor that overflows just above 100 Ω. */
    public static final class Brittle implements CircuitElement {
        @Override
        public List<Parameter> parameters() {
            return List.of(Parameter.positive("R", Unit.OHM));
        }

        @Override
        public Complex impedance(Complex s, ParameterValues values) {
            return Complex.real(values.get(0) > 103 ? Double.NaN : values.get(0));
        }
    }

    /** Z = 1/(Y·√(k + s)), with units made of siemens and second. */
    public static final class Reaction implements CircuitElement {
        @Override
        public List<Parameter> parameters() {
            return List.of(Parameter.positive("Y", new Unit("S*s^0.5")), Parameter.positive("k", new Unit("1/s")));
        }

        @Override
        public Complex impedance(Complex s, ParameterValues values) {
            return s.plus(values.get(1)).sqrt().times(values.get(0)).reciprocal();
        }
    }

    /** Z = a/(1 + (s·1e-12/D)ⁿ), with units that say nothing about ohm or second. */
    public static final class Film implements CircuitElement {
        @Override
        public List<Parameter> parameters() {
            return List.of(
                    Parameter.positive("a", Unit.NONE),
                    Parameter.positive("D", new Unit("m^2/s")),
                    Parameter.exponent("n"));
        }

        @Override
        public Complex impedance(Complex s, ParameterValues values) {
            return Complex.real(values.get(0))
                    .over(s.times(1e-12 / values.get(1)).pow(values.get(2)).plus(1));
        }
    }
}
