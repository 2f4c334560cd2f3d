package org.argand.materials.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.argand.analysis.trend.Arrhenius;
import org.argand.core.Phrases;
import org.argand.core.Unit;
import org.argand.core.Value;
import org.argand.core.plot.Series;
import org.argand.core.workflow.Result;

/** How conductivities follow the temperature: by Arrhenius' law, or where that plot bends by Vogel, Fulcher and Tammann's. */
final class ConductivityLaws {
    /** What follows which law. The first two give way to VFT for σ where the plot bends. */
    enum Law {
        SIGMA_T,
        SIGMA,
        VFT,
        VFT_ROOT_T
    }

    /** A VFT law that misses by more than this share has not explained the bend. */
    private static final double POOR = 0.1;

    private final Law law;
    private final Result.Builder result;
    private final List<Series> series = new ArrayList<>();
    private final List<String> energies = new ArrayList<>();
    private String vogelSentence = "";

    ConductivityLaws(Law law, Result.Builder result) {
        this.law = law;
        this.result = result;
    }

    /**
     * Fits one conductivity. A value whose error is larger than itself is left out.
     *
     * @param sum whether it is of several parts, whose different energies bend its plot with no VFT law behind that
     */
    void add(String key, String label, boolean sum, double[] temperatures, List<Value.Quantity> conductivities) {
        int[] used = IntStream.range(0, temperatures.length)
                .filter(i ->
                        conductivities.get(i).stderr() < conductivities.get(i).value())
                .toArray();
        if (used.length < temperatures.length) {
            result.warning(label + ": " + (temperatures.length - used.length) + " of " + temperatures.length
                    + " conductivities are not determined, and are left out of the activation energy.");
        }
        double[] kelvin = Arrays.stream(used).mapToDouble(i -> temperatures[i]).toArray();
        double[] values = Arrays.stream(used)
                .mapToDouble(i -> conductivities.get(i).value())
                .toArray();
        if (Arrays.stream(kelvin).distinct().count() < 2) {
            return;
        }
        boolean hopping = law == Law.SIGMA_T;
        Arrhenius line =
                Arrhenius.fit(kelvin, values, hopping ? Arrhenius.Law.RATE_TIMES_TEMPERATURE : Arrhenius.Law.RATE);
        result.value(
                "activation_energy_" + key,
                "Activation energy of " + (hopping ? "σT: " : "σ: ") + label,
                line.energy());
        energies.add(label.toLowerCase(Locale.ROOT) + " " + Phrases.of(line.energy()));
        boolean asked = law == Law.VFT || law == Law.VFT_ROOT_T;
        Optional<Vogel> vogel = asked || line.bends() && !sum
                ? Vogel.of(kelvin, values, law == Law.VFT_ROOT_T ? 0.5 : 0)
                        .filter(found -> asked || found.isDetermined())
                : Optional.empty();
        series.addAll(vogel.map(found -> found.series(label)).orElse(line.series(label)));
        vogel.ifPresent(found -> addVogel(key, label, found));
        if (vogel.isEmpty() && asked) {
            result.warning(label + ": a VFT law needs four temperatures, and a conductivity that rises with them.");
        } else if (vogel.isEmpty() && line.bends()) {
            result.warning(label + ": " + SampleSeries.BENT);
        }
    }

    private void addVogel(String key, String label, Vogel vogel) {
        boolean root = law == Law.VFT_ROOT_T;
        result.value("vft_b_" + key, "VFT B: " + label, vogel.slope())
                .value("vft_t0_" + key, "VFT T₀: " + label, vogel.vogelTemperature())
                .value(
                        "vft_prefactor_" + key,
                        "VFT A: " + label,
                        vogel.prefactor(root ? new Unit("S*K^0.5/m") : Unit.SIEMENS_PER_METRE));
        vogelSentence =
                "The " + label.toLowerCase(Locale.ROOT) + " conductivity follows the VFT law " + (root ? "σ√T" : "σ")
                        + " = A·exp(−B/(T − T₀)) with " + vogel.phrase() + ", so an activation energy is only a mean.";
        if (vogel.misfit() > POOR) {
            result.warning(label + ": the VFT law misses by " + Phrases.percent(vogel.misfit())
                    + ". Look for a kink, as at melting, and fit each side by itself.");
        }
    }

    /** Adds the plot, and gives the sentences for the answer. */
    List<String> finish() {
        if (energies.isEmpty()) {
            return List.of();
        }
        result.plot(Arrhenius.plot("arrhenius", "Conductivity", Unit.SIEMENS_PER_METRE, series));
        String sentence = "The activation energies of " + (law == Law.SIGMA_T ? "σT" : "σ") + " are: "
                + String.join(", ", energies) + ".";
        return vogelSentence.isEmpty() ? List.of(sentence) : List.of(vogelSentence, sentence);
    }
}
