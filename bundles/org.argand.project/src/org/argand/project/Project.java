package org.argand.project;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.argand.core.Conditions;
import org.argand.core.Measurement;
import org.argand.core.Normalisation;
import org.argand.core.Spectrum;
import org.argand.core.circuit.CurrentFit;
import org.argand.core.circuit.FittedCircuit;
import org.argand.project.StoredResult.Freshness;

/** A project's content at one moment. It is immutable, so any thread may read it while the document is edited. */
public final class Project {
    private final String notes;
    private final Map<String, String> properties;
    private final List<Sample> samples;
    private final List<Dataset> datasets;
    private final List<StoredCircuit> circuits;
    private final List<StoredResult> results;
    private final Map<String, Item> byId = new HashMap<>();
    private final Map<String, List<StoredResult>> resultsByInput = new HashMap<>();

    Project(String notes, Map<String, String> properties, List<Item> items) {
        this.notes = notes;
        this.properties = Map.copyOf(properties);
        samples = only(Sample.class, items);
        datasets = only(Dataset.class, items);
        circuits = only(StoredCircuit.class, items);
        results = only(StoredResult.class, items);
        for (Item item : items) {
            if (byId.put(item.id(), item) != null) {
                throw new IllegalArgumentException("two items have the id " + item.id());
            }
        }
        for (StoredResult result : results) {
            result.inputIds().stream()
                    .distinct()
                    .forEach(input -> resultsByInput
                            .computeIfAbsent(input, id -> new ArrayList<>())
                            .add(result));
        }
    }

    private static <T> List<T> only(Class<T> kind, List<Item> items) {
        return items.stream().filter(kind::isInstance).map(kind::cast).toList();
    }

    /** The notes on the project as a whole. */
    public String notes() {
        return notes;
    }

    /** Text that a plug-in or view keeps with the project. */
    public Optional<String> property(String key) {
        return Optional.ofNullable(properties.get(key));
    }

    public List<Sample> samples() {
        return samples;
    }

    /** All spectra and time records, in the order added. */
    public List<Dataset> datasets() {
        return datasets;
    }

    public List<Dataset> datasetsOf(String sampleId) {
        return datasets.stream()
                .filter(dataset -> dataset.sampleId().filter(sampleId::equals).isPresent())
                .toList();
    }

    public List<StoredCircuit> circuits() {
        return circuits;
    }

    /** All results, oldest first. */
    public List<StoredResult> results() {
        return results;
    }

    /** The results that a dataset went into, oldest first. */
    public List<StoredResult> resultsOf(String datasetId) {
        return List.copyOf(resultsByInput.getOrDefault(datasetId, List.of()));
    }

    /** All fits of a spectrum, by itself or in a series, oldest first. */
    public List<SpectrumFit> fits(Dataset dataset) {
        List<SpectrumFit> fits = new ArrayList<>();
        for (StoredResult result : resultsByInput.getOrDefault(dataset.id(), List.of())) {
            List<FittedCircuit> all = result.result().fits();
            if (!all.isEmpty()) {
                FittedCircuit own = result.links().size() == 1
                        ? all.getFirst()
                        : SeriesFits.of(result).get(dataset.id());
                if (own != null && !isInMeasuredOhms(own, result, dataset)) {
                    fits.add(new SpectrumFit(dataset, result, own));
                }
            }
        }
        return List.copyOf(fits);
    }

    /** A run may take a spectrum per area in ohms, as among others that are. Its fit then has another scale than the spectrum. */
    private static boolean isInMeasuredOhms(FittedCircuit fit, StoredResult result, Dataset dataset) {
        Conditions conditions = dataset.conditions();
        return Normalisation.reference(conditions).isPresent()
                && result.result().provenance().isPresent()
                && fit.estimates().stream()
                        .map(FittedCircuit.Estimate::unit)
                        .anyMatch(unit -> !Normalisation.unit(conditions, unit).equals(unit));
    }

    /**
     * The one fit that tables, trends, figures and applications read. It is the one {@linkplain Editor#setCurrentFit chosen}, or
     * else the newest. A fit that an application made on its way counts only while there is no other.
     */
    public Optional<SpectrumFit> currentFit(Dataset dataset) {
        List<SpectrumFit> newestFirst = fits(dataset).reversed();
        return dataset.choices()
                .fitId()
                .flatMap(id -> newestFirst.stream()
                        .filter(fit -> fit.result().id().equals(id))
                        .findFirst())
                .or(() -> newestFirst.stream()
                        .filter(fit -> SpectrumFit.isMadeToFit(fit.result().result()))
                        .findFirst())
                .or(() -> newestFirst.stream().findFirst());
    }

    /**
     * How a spectrum is to be fitted next, as settings of the workflow {@code fit}: those last {@linkplain Editor#setSetup set},
     * or else those of its current fit. It is empty if there are neither.
     */
    public Map<String, String> setup(Dataset dataset) {
        return dataset.choices().setup().isEmpty()
                ? currentFit(dataset).map(SpectrumFit::setup).orElse(Map.of())
                : dataset.choices().setup();
    }

    /**
     * A dataset as a workflow gets it: its {@linkplain Dataset#used unmasked points}, which carry its current fit and set-up.
     * A fit that an application made on its way is not passed on, so that running it again gives the same result.
     */
    public Measurement input(Dataset dataset) {
        return currentFit(dataset)
                .filter(fit -> SpectrumFit.isMadeToFit(fit.result().result()))
                .map(fit -> new CurrentFit(dataset.name(), fit.circuit(), fit.setup(), setup(dataset)))
                .map(fit -> dataset.used() instanceof Spectrum points ? points.withCurrentFit(fit) : dataset.used())
                .orElse(dataset.used());
    }

    public Optional<Item> find(String id) {
        return Optional.ofNullable(byId.get(id));
    }

    /** The item with this id, if it is there and of this kind. */
    public <T extends Item> Optional<T> find(Class<T> kind, String id) {
        return find(id).filter(kind::isInstance).map(kind::cast);
    }

    /** Whether a fit's own spectrum has changed since it was made. */
    public Freshness freshness(SpectrumFit fit) {
        return find(Dataset.class, fit.dataset().id())
                .flatMap(dataset -> fit.result().linkTo(dataset.id()).map(link -> link.compareWith(dataset)))
                .orElse(Freshness.INPUT_DELETED);
    }

    /** Whether a result's inputs have changed since it was made. */
    public Freshness freshness(StoredResult result) {
        return result.links().stream()
                .map(link -> find(Dataset.class, link.datasetId())
                        .map(link::compareWith)
                        .orElse(Freshness.INPUT_DELETED))
                .max(Comparator.naturalOrder())
                .orElse(Freshness.CURRENT);
    }
}
