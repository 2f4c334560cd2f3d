package org.argand.project.internal;

import static org.argand.project.internal.Nodes.FACTORY;

import java.util.Arrays;
import org.argand.core.Unit;
import org.argand.core.circuit.FittedCircuit;
import org.argand.core.circuit.FittedCircuit.Estimate;
import org.argand.core.workflow.Provenance;
import org.argand.core.workflow.Result;
import org.argand.project.internal.model.EstimateNode;
import org.argand.project.internal.model.FitNode;
import org.argand.project.internal.model.ProvenanceNode;
import org.argand.project.internal.model.ResultNode;
import org.argand.project.internal.model.SourceNode;

/** Whole results as model objects, and back. */
public final class ResultNodes {
    private ResultNodes() {}

    public static ResultNode write(Result result) {
        ResultNode node = FACTORY.createResultNode();
        result.values().forEach((key, entry) -> node.getValue().add(Nodes.entry(key, entry.label(), entry.value())));
        result.fits().forEach(fit -> node.getFit().add(write(fit)));
        result.tables().forEach(table -> node.getTable().add(TableNodes.write(table)));
        result.plots().forEach(plot -> node.getPlot().add(PlotNodes.write(plot)));
        result.notices().forEach(notice -> node.getNotice().add(Nodes.node(notice)));
        result.spectra().forEach(spectrum -> node.getData().add(DataNodes.write(spectrum)));
        result.records().forEach(timeRecord -> node.getData().add(DataNodes.write(timeRecord)));
        result.provenance().ifPresent(provenance -> node.setProvenance(write(provenance)));
        return node;
    }

    public static Result read(ResultNode node) {
        Result.Builder result = Result.builder();
        node.getValue()
                .forEach(entry -> result.value(entry.getKey(), Nodes.text(entry.getLabel()), Nodes.value(entry)));
        node.getFit().forEach(fit -> result.fit(read(fit)));
        node.getTable().forEach(table -> result.table(TableNodes.read(table)));
        result.plots(Nodes.all(node.getPlot(), PlotNodes::read));
        result.notices(Nodes.all(node.getNotice(), Nodes::notice));
        node.getData().forEach(data -> result.measurement(DataNodes.read(data)));
        if (node.getProvenance() != null) {
            result.provenance(read(node.getProvenance()));
        }
        return result.build();
    }

    private static FitNode write(FittedCircuit fit) {
        FitNode node = FACTORY.createFitNode();
        node.setCircuit(fit.circuit());
        node.setModel(fit.model());
        node.setChi2(fit.chi2());
        node.setBic(fit.bic());
        node.setFrequencies(
                fit.frequenciesHz().stream().mapToDouble(Double::doubleValue).toArray());
        for (Estimate estimate : fit.estimates()) {
            EstimateNode stored = FACTORY.createEstimateNode();
            stored.setName(estimate.name());
            stored.setAlias(Nodes.unlessEmpty(estimate.alias()));
            stored.setValue(estimate.value());
            stored.setStderr(estimate.stderr());
            stored.setUnit(estimate.unit().id());
            stored.setStatus(estimate.status());
            node.getEstimate().add(stored);
        }
        return node;
    }

    private static FittedCircuit read(FitNode node) {
        return new FittedCircuit(
                node.getCircuit(),
                node.getModel(),
                Nodes.all(node.getEstimate(), ResultNodes::read),
                node.getChi2(),
                node.getBic(),
                Arrays.stream(node.getFrequencies()).boxed().toList());
    }

    private static Estimate read(EstimateNode node) {
        return new Estimate(
                node.getName(),
                Nodes.text(node.getAlias()),
                node.getValue(),
                node.getStderr(),
                new Unit(node.getUnit()),
                node.getStatus());
    }

    private static ProvenanceNode write(Provenance provenance) {
        ProvenanceNode node = FACTORY.createProvenanceNode();
        node.setWorkflow(provenance.workflow());
        node.setSeed(provenance.seed());
        node.getSetting().addAll(Nodes.properties(provenance.settings()));
        node.getVersion().addAll(Nodes.properties(provenance.versions()));
        for (Provenance.Input input : provenance.inputs()) {
            SourceNode source = FACTORY.createSourceNode();
            source.setOrigin(Nodes.node(input.origin()));
            source.setChecksum(input.checksum());
            node.getSource().add(source);
        }
        return node;
    }

    private static Provenance read(ProvenanceNode node) {
        return new Provenance(
                node.getWorkflow(),
                Nodes.map(node.getSetting()),
                node.getSeed(),
                Nodes.all(
                        node.getSource(),
                        source -> new Provenance.Input(Nodes.origin(source.getOrigin()), source.getChecksum())),
                Nodes.map(node.getVersion()));
    }
}
