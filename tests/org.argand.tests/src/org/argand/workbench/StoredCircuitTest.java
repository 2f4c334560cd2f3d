package org.argand.workbench;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.argand.core.Spectrum;
import org.argand.core.circuit.FittedCircuit;
import org.argand.core.plot.Immittance;
import org.argand.core.workflow.Context;
import org.argand.core.workflow.Job;
import org.argand.core.workflow.Result;
import org.argand.project.Dataset;
import org.argand.project.OpenOutcome;
import org.argand.project.ProjectDocument;
import org.argand.tests.Lab;
import org.argand.workbench.internal.circuit.CircuitDraft;
import org.argand.workbench.internal.session.Selection;
import org.argand.workbench.internal.spectra.Overlay;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StoredCircuitTest {
    @Test
    void aTypedElementWithANegativeValueIsDrawnAndRefittedFromASavedProject(@TempDir Path folder) {
        Spectrum data = Lab.circuit("R0-HN1").simulate(new double[] {50, -20, 0.01, 1, 0.6}, Lab.grid());
        Result result = Lab.run("fit", data, "circuit=R0-Skew1", "element=Skew = R/(1+s*tau)^b", "bounds=Skew1_R=:0");
        Path file = folder.resolve("loop.argand");
        ProjectDocument document = ProjectDocument.create();
        document.edit("Import", editor -> editor.addDataset("a", data));
        List<Dataset> inputs = document.project().datasets();
        document.edit("Fit", editor -> editor.addResult("Fit", result, inputs));
        document.saveAs(file);
        ProjectDocument reopened = assertInstanceOf(OpenOutcome.Opened.class, ProjectDocument.open(file))
                .document();
        Selection all = Selection.allData(reopened.project());
        Overlay overlay = new Overlay(all, Immittance.IMPEDANCE, "", Overlay.models(all), Lab.CATALOG);
        assertEquals(List.of(), overlay.remarks());
        assertEquals(2, overlay.plots().getFirst().plot().series().size());

        Result stored = reopened.project().results().getFirst().result();
        FittedCircuit fit = stored.fits().getFirst();
        CircuitDraft draft =
                CircuitDraft.of(Lab.CATALOG, Map.of("circuit", fit.circuit())).after(fit);
        Context context = Context.of(Lab.CATALOG);
        for (Job again : List.of(
                Job.of(context, "fit", draft.settings()),
                Job.of(context, stored.provenance().orElseThrow()))) {
            assertArrayEquals(
                    new double[] {50, -20, 0.01, 0.6},
                    again.run(List.of(data)).fits().getFirst().values(),
                    1e-6);
        }
    }
}
