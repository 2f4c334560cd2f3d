package org.argand.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.argand.core.Spectrum;
import org.argand.core.Sweep;
import org.argand.core.catalog.Contribution;
import org.argand.core.catalog.ExtensionPoint;
import org.argand.core.fit.Fitter;
import org.argand.core.instrument.Driver;
import org.argand.core.io.Exporter;
import org.argand.core.workflow.Result;
import org.argand.tests.Checkout;
import org.argand.tests.Lab;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** What is built in keeps the same contracts as an outsider's plug-in. The elements do so in their own tests. */
class OwnContributionsTest {
    private static final Spectrum ARC =
            Lab.circuit("R0-p(R1,C1)").simulate(new double[] {10, 100, 1e-5}, new Sweep(1e5, 1, 5).frequenciesHz());

    static List<Contribution<Fitter>> fitters() {
        return Lab.CATALOG.list(ExtensionPoint.FITTERS);
    }

    static List<Contribution<Driver>> linkedDrivers() {
        return Lab.CATALOG.list(ExtensionPoint.DRIVERS).stream()
                .filter(driver -> driver.bundle().equals("org.argand.drivers"))
                .toList();
    }

    static List<Contribution<Exporter>> exporters() {
        return Lab.CATALOG.list(ExtensionPoint.EXPORTERS);
    }

    @Test
    void everyDeclaration() {
        PluginContract.check(Lab.CATALOG);
    }

    @ParameterizedTest
    @MethodSource("fitters")
    void fitter(Contribution<Fitter> fitter) {
        FitterContract.check(fitter.get());
    }

    @ParameterizedTest
    @MethodSource("linkedDrivers")
    void driver(Contribution<Driver> driver) {
        DriverContract.check(driver.get());
    }

    @ParameterizedTest
    @MethodSource("exporters")
    void exporter(Contribution<Exporter> exporter) {
        Result fit = Lab.run("fit", ARC, "circuit=R0-p(R1,C1)");
        Result data = Result.builder().measurement(ARC).build();
        ExporterContract.check(exporter.get(), exporter.get().accepts(data) ? data : fit, Lab.CATALOG);
    }

    @Test
    void theProjectImporter() throws IOException {
        byte[] sample = Files.readAllBytes(Checkout.fixture("project/version-1.argand"));
        assertEquals(
                2,
                ImporterContract.check(
                                Lab.CATALOG
                                        .require(ExtensionPoint.IMPORTERS, "argand")
                                        .get(),
                                sample)
                        .size());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"fit | circuit=R0-p(R1,C1)", "validate |", "analyze | circuit=R0-p(R1,C1)", "drt |"})
    void workflow(String id, String setting) {
        WorkflowContract.check(Lab.CATALOG, id, List.of(ARC), setting == null ? new String[0] : new String[] {setting});
    }
}
