package org.argand.testkit;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.argand.core.Complex;
import org.argand.core.InputException;
import org.argand.core.Measurement;
import org.argand.core.Notice;
import org.argand.core.Spectrum;
import org.argand.core.Sweep;
import org.argand.core.Unit;
import org.argand.core.catalog.Catalog;
import org.argand.core.catalog.ExtensionPoint;
import org.argand.core.circuit.CircuitElement;
import org.argand.core.circuit.Parameter;
import org.argand.core.circuit.ParameterValues;
import org.argand.core.fit.FitOutcome;
import org.argand.core.instrument.Capabilities;
import org.argand.core.instrument.Connection;
import org.argand.core.instrument.Device;
import org.argand.core.instrument.DeviceDriver;
import org.argand.core.instrument.DeviceRole;
import org.argand.core.instrument.Driver;
import org.argand.core.instrument.Instrument;
import org.argand.core.instrument.Link;
import org.argand.core.instrument.Point;
import org.argand.core.instrument.Port;
import org.argand.core.io.Exporter;
import org.argand.core.io.Importer;
import org.argand.core.io.Source;
import org.argand.core.settings.Settings;
import org.argand.core.workflow.Result;
import org.argand.core.workflow.Run;
import org.argand.core.workflow.Workflow;
import org.argand.instruments.ScriptedLink;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each contract catches a mistake that authors really make. */
class BreachTest {
    private static final List<Spectrum> ONE_OHM = List.of(Spectrum.of(new double[] {10, 1}, frequency -> Complex.ONE));

    private static void assertBreach(String named, Executable check) {
        String message = assertThrows(AssertionError.class, check).getMessage();
        assertTrue(message.contains(named), message);
    }

    private static Catalog with(Class<? extends Workflow> workflow) {
        return Catalog.builder().add(ExtensionPoint.WORKFLOWS, "mine", workflow).build();
    }

    /** Takes it for granted that there is a point. */
    public static final class FirstPoint implements Workflow {
        @Override
        public Result run(Run run) {
            return Result.builder()
                    .value("r", "R", run.spectrum().real(0), Unit.OHM)
                    .build();
        }
    }

    /** Formats in the computer's locale. */
    public static final class Localised implements Workflow {
        @Override
        public Result run(Run run) {
            return Result.builder().text("r", "R", String.format("%.1f", 1.5)).build();
        }
    }

    @Test
    void workflows() {
        assertBreach("without points", () -> WorkflowContract.check(with(FirstPoint.class), "mine", ONE_OHM));
        assertBreach("another locale", () -> WorkflowContract.check(with(Localised.class), "mine", ONE_OHM));
        assertBreach("public constructor", () -> PluginContract.check(with(Workflow.class)));
    }

    private record Formula(UnaryOperator<Complex> ofX) implements CircuitElement {
        @Override
        public List<Parameter> parameters() {
            return List.of(Parameter.positive("tau", Unit.SECOND));
        }

        @Override
        public Complex impedance(Complex s, ParameterValues values) {
            return ofX.apply(s.times(values.get(parameters().getFirst())));
        }
    }

    /** Each is exactly 1/(1 + x), written so that it cancels for a small or for a large x. */
    @ParameterizedTest
    @ValueSource(doubles = {1e-12, 1e-6, 1e-3, 1, 1e3})
    void lostDigitsAreNamedAsSuch(double tau) {
        UnaryOperator<Complex> arc = x -> x.plus(1).reciprocal();
        ElementContract.check(new Formula(arc), tau);
        Formula cancelling = new Formula(
                tau < 1 ? x -> Complex.ONE.minus(arc.apply(x)).over(x) : x -> Complex.ONE.minus(x.times(arc.apply(x))));
        String message = assertThrows(AssertionError.class, () -> ElementContract.check(cancelling, tau))
                .getMessage();
        assertTrue(message.startsWith("Z loses digits to rounding"), message);
    }

    @Test
    void aFormulaThatIsNotAnalyticIsNotBlamedOnRounding() {
        Formula modulus = new Formula(x -> Complex.real(1 + x.abs()));
        String message = assertThrows(AssertionError.class, () -> ElementContract.check(modulus, 1))
                .getMessage();
        assertTrue(message.startsWith("Z is not analytic"), message);
    }

    @Test
    void aDeviceThatTakesAnyAnswerForItsOwn() {
        DeviceDriver trusting = new DeviceDriver() {
            @Override
            public DeviceRole role(Settings settings) {
                return DeviceRole.channels(2);
            }

            @Override
            public Device connect(Connection connection) {
                connection.open(Port.DEFAULT).ask("*IDN?");
                return null;
            }
        };
        assertBreach("nonsense, goes unnoticed", () -> DeviceContract.check(trusting, ScriptedLink::new, 1));
    }

    @Test
    void aFitterThatStaysWhereItStarted() {
        assertBreach(
                "the minimum is at",
                () -> FitterContract.check((problem, random) -> new FitOutcome.Converged(problem.start())));
    }

    @Test
    void anImporterThatReadsHalfANumber() {
        Importer trusting = new Importer() {
            @Override
            public Match recognise(Source source) {
                return new String(source.head(), StandardCharsets.US_ASCII).startsWith("R=1")
                        ? Match.CERTAIN
                        : Match.NO;
            }

            @Override
            public List<Measurement> read(Source source, Settings settings) {
                double ohm = Double.parseDouble(new String(source.head(), StandardCharsets.US_ASCII).substring(2));
                return List.of(Spectrum.of(new double[] {1}, frequency -> Complex.real(ohm)));
            }
        };
        assertBreach(
                "wrong number", () -> ImporterContract.check(trusting, "R=125\n".getBytes(StandardCharsets.US_ASCII)));
    }

    @Test
    void anExporterThatHidesAFullDisk() {
        Exporter printing = new Exporter() {
            @Override
            public boolean accepts(Result content) {
                return true;
            }

            @Override
            public List<Notice> write(Result content, Settings settings, Catalog catalog, OutputStream out) {
                new PrintStream(out, true, StandardCharsets.UTF_8).println("text");
                return List.of();
            }
        };
        assertBreach(
                "goes unnoticed",
                () -> ExporterContract.check(
                        printing, Result.builder().build(), Catalog.builder().build()));
    }

    /** Gives 0 Ω when no reply comes. */
    private record Forgiving(boolean checksIdentity) implements Driver {
        @Override
        public Capabilities capabilities(Settings settings) {
            return Capabilities.frequencies(1, 10).build();
        }

        @Override
        public Instrument connect(Connection connection) {
            Link link = connection.open(Port.DEFAULT);
            String identity = link.ask("ID?");
            if (checksIdentity && !identity.equals("M")) {
                throw link.unexpected(identity, "M");
            }
            return new Instrument() {
                @Override
                public String identity() {
                    return identity;
                }

                @Override
                public void measure(Sweep sweep, Consumer<Point> points) {
                    try {
                        points.accept(Point.of(1, Complex.real(link.askNumber("R?"))));
                    } catch (InputException e) {
                        points.accept(Point.of(1, Complex.ZERO));
                    }
                }

                @Override
                public void makeSafe() {
                    link.ask("OFF?");
                }
            };
        }
    }

    @Test
    void driversThatTalkToAnythingOrMakeUpAPoint() {
        assertBreach("nonsense, goes unnoticed", () -> DriverContract.check(new Forgiving(false)));
        assertBreach(
                "gives the points",
                () -> DriverContract.check(
                        new Forgiving(true),
                        () -> new ScriptedLink()
                                .asks("ID?", "M")
                                .asks("R?", "50")
                                .asks("OFF?", "1"),
                        new Sweep(1, 1, 1),
                        ""));
    }
}
