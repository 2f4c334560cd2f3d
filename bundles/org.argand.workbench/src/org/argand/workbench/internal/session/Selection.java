package org.argand.workbench.internal.session;

import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.argand.core.Conditions;
import org.argand.core.Measurement;
import org.argand.core.Spectrum;
import org.argand.project.Dataset;
import org.argand.project.Item;
import org.argand.project.Project;
import org.argand.project.SpectrumFit;
import org.argand.project.StoredResult;

/** Some items of a project at one moment. Ids that are not in it are passed over. It is immutable. */
public record Selection(Project project, List<String> ids) {

    /** Every dataset of a project. */
    public static Selection allData(Project project) {
        return new Selection(project, project.datasets().stream().map(Item::id).toList());
    }

    public List<Item> items() {
        return ids.stream().flatMap(id -> project.find(id).stream()).toList();
    }

    /** The selected datasets, those of selected samples, and the inputs of selected results; in the project's order. */
    public List<Dataset> datasets() {
        Set<String> wanted = new HashSet<>(ids);
        results().forEach(result -> wanted.addAll(result.inputIds()));
        return project.datasets().stream()
                .filter(dataset -> wanted.contains(dataset.id())
                        || dataset.sampleId().filter(wanted::contains).isPresent())
                .toList();
    }

    public List<Dataset> spectra() {
        return datasets().stream()
                .filter(dataset -> dataset.measurement() instanceof Spectrum)
                .toList();
    }

    /** The results that are themselves selected. */
    public List<StoredResult> results() {
        return ids.stream()
                .flatMap(id -> project.find(StoredResult.class, id).stream())
                .toList();
    }

    /** The result to show: the last one selected, or else the newest that was made from just these datasets, or their spectra. */
    public Optional<StoredResult> result() {
        if (!results().isEmpty()) {
            return Optional.of(results().getLast());
        }
        return newestOf(datasets()).or(() -> newestOf(spectra()));
    }

    private Optional<StoredResult> newestOf(List<Dataset> datasets) {
        List<String> inputs = datasets.stream().map(Item::id).toList();
        return inputs.isEmpty()
                ? Optional.empty()
                : project.resultsOf(inputs.getFirst()).reversed().stream()
                        .filter(result -> result.inputIds().equals(inputs))
                        .findFirst();
    }

    /** The results of a dataset by itself, oldest first. */
    public List<StoredResult> ownResults(Dataset dataset) {
        return project.resultsOf(dataset.id()).stream()
                .filter(result -> result.inputIds().size() == 1)
                .toList();
    }

    /** The selected spectra that are ticked. One that is selected by itself is shown in any case. */
    public List<Dataset> shown() {
        List<Dataset> spectra = spectra();
        return spectra.size() == 1
                ? spectra
                : spectra.stream().filter(Dataset::isVisible).toList();
    }

    /** All ticked spectra of the project, whatever is selected. */
    public List<Dataset> series() {
        return project.datasets().stream()
                .filter(dataset -> dataset.isVisible() && dataset.measurement() instanceof Spectrum)
                .toList();
    }

    /** A dataset's colour 0xRRGGBB on every page. */
    public int colour(Dataset dataset) {
        return DatasetColours.of(project, dataset);
    }

    /** The colour of the dataset with this id, which must be in the project. */
    public int colour(String datasetId) {
        return colour(project.find(Dataset.class, datasetId).orElseThrow());
    }

    /** A spectrum's current fit, whatever is selected. */
    public Optional<SpectrumFit> currentFit(Dataset dataset) {
        return project.currentFit(dataset);
    }

    /** The fits to draw with a spectrum: those of its selected results, or else its current one. */
    public List<SpectrumFit> fits(Dataset dataset) {
        List<SpectrumFit> selected = project.fits(dataset).stream()
                .filter(fit -> ids.contains(fit.result().id()))
                .toList();
        return selected.isEmpty() ? currentFit(dataset).stream().toList() : selected;
    }

    /** The last of {@link #fits}, which the tables and the residuals show. */
    public Optional<SpectrumFit> shownFit(Dataset dataset) {
        return fits(dataset).reversed().stream().findFirst();
    }

    /** The unmasked points that the shown fit has left out of its own accord. */
    public BitSet leftOut(Dataset dataset) {
        return shownFit(dataset).map(SpectrumFit::leftOut).orElseGet(BitSet::new);
    }

    /** The masked points, and those that are {@linkplain #leftOut left out}. */
    public BitSet unused(Dataset dataset) {
        BitSet points = leftOut(dataset);
        points.or(dataset.mask());
        return points;
    }

    /** A dataset's conditions, with its sample's name. */
    public Conditions conditions(Dataset dataset) {
        return dataset.sampleId()
                .flatMap(project::find)
                .map(sample -> dataset.conditions().with(Conditions.SAMPLE, sample.name()))
                .orElse(dataset.conditions());
    }

    /** A dataset as a workflow or an exporter gets it: without its masked points, and with its sample and current fit. */
    public Measurement input(Dataset dataset) {
        return project.input(dataset).withConditions(conditions(dataset));
    }

    /** The names of all conditions that any of the datasets has. */
    public List<String> conditionNames() {
        return datasets().stream()
                .flatMap(dataset -> conditions(dataset).values().keySet().stream())
                .distinct()
                .toList();
    }

    /** Why a result may no longer hold; nothing while it does. */
    public Optional<String> staleness(StoredResult result) {
        return switch (project.freshness(result)) {
            case CURRENT -> Optional.empty();
            case CONDITIONS_CHANGED -> Optional.of("The conditions were edited after this result was made.");
            case POINTS_CHANGED -> Optional.of("The mask was changed after this result was made; run it again.");
            case INPUT_DELETED -> Optional.of("An input was deleted after this result was made.");
        };
    }
}
