package org.argand.analysis.correction.internal;

import java.util.List;
import java.util.Optional;
import org.argand.analysis.correction.Corrections;
import org.argand.core.Conditions;
import org.argand.core.Normalisation;
import org.argand.core.Notice;
import org.argand.core.Si;
import org.argand.core.Spectrum;
import org.argand.core.Unit;
import org.argand.core.plot.SpectrumPlots;
import org.argand.core.settings.Geometry;
import org.argand.core.settings.Setting;
import org.argand.core.workflow.Result;
import org.argand.core.workflow.Run;
import org.argand.core.workflow.Workflow;

/** Scales a spectrum to a reference area. */
public final class AreaWorkflow implements Workflow {
    private static final Setting<Double> REFERENCE = Setting.number(
                    "reference", Unit.SQUARE_METRE, "The area to scale to; 1 cm² gives the numbers of Ω·cm²")
            .positive()
            .byDefault("1cm2")
            .labelled("Reference area");

    @Override
    public List<Setting<?>> settings() {
        return List.of(Geometry.AREA, Geometry.DIAMETER, REFERENCE);
    }

    @Override
    public Result run(Run run) {
        Conditions conditions = run.spectrum().conditions();
        double held = Geometry.area(run.settings(), run.spectrum());
        double reference = run.get(REFERENCE);
        Optional<Double> electrode = conditions
                .size(Normalisation.FROM, Unit.SQUARE_METRE)
                .or(() -> Geometry.givenArea(run.settings()))
                .or(() -> Normalisation.electrodeArea(conditions));
        String done = "Scaled from " + Si.format(held, Unit.SQUARE_METRE) + " to "
                + Si.format(reference, Unit.SQUARE_METRE) + " of electrode.";
        Spectrum scaled = Corrections.toArea(run.spectrum(), electrode.orElse(held), reference)
                .withNotice(Notice.info(done));
        if (electrode.isEmpty()) {
            scaled = scaled.withConditions(
                    scaled.conditions().without(Normalisation.FROM).without(Conditions.AREA));
        }
        return Result.builder()
                .value("area", "Electrode area", electrode.orElse(Double.NaN), Unit.SQUARE_METRE)
                .value("factor", "Z multiplied by", held / reference, Unit.NONE)
                .info(done)
                .measurement(scaled)
                .plots(new SpectrumPlots()
                        .points("For " + Si.format(reference, Unit.SQUARE_METRE), scaled)
                        .all())
                .build();
    }
}
