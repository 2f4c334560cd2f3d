package org.argand.workbench;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import org.argand.core.Spectrum;
import org.argand.tests.Lab;
import org.argand.workbench.internal.circuit.CircuitEditor;
import org.argand.workbench.internal.circuit.FitRuns;
import org.argand.workbench.internal.results.Runs;
import org.argand.workbench.internal.session.Session;
import org.argand.workbench.internal.session.View;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** The window's logic without the window: the test's thread stands for the UI thread. */
abstract class Desktop implements Session.Front {
    final BlockingQueue<Runnable> events = new LinkedBlockingQueue<>();
    final List<String> warnings = new ArrayList<>();
    Session session;
    CircuitEditor circuits;
    Runs runs;
    FitRuns fits;

    @Override
    public void execute(Runnable event) {
        events.add(event);
    }

    @Override
    public void reveal(View view) {}

    @Override
    public void warn(String message) {
        warnings.add(message);
    }

    @BeforeEach
    void open(@TempDir Path folder) {
        session = new Session(Lab.CATALOG, folder, this);
        circuits = new CircuitEditor(session);
        runs = new Runs(session, circuits);
        fits = new FitRuns(session, circuits);
    }

    @AfterEach
    void close() {
        session.close();
    }

    void settle() throws InterruptedException {
        while (!session.tasks().running().isEmpty() || !events.isEmpty()) {
            events.take().run();
        }
    }

    String addArc(double resistanceOhm) {
        Spectrum arc = Lab.circuit("R0-p(R1,C1)").simulate(new double[] {10, resistanceOhm, 1e-5}, Lab.grid());
        String id =
                session.document().editAndGet("Import", editor -> editor.addDataset("arc " + (int) resistanceOhm, arc));
        session.select(List.of(id));
        return id;
    }

    void fit(String circuit) throws InterruptedException {
        circuits.setText("Edit Circuit", circuit);
        fits.fit();
        settle();
    }

    double shownResistanceOhm() {
        return circuits.lines().get(1).value();
    }
}
