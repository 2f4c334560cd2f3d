package org.argand.analysis.correction.internal;

import java.util.List;
import org.argand.analysis.correction.Corrections;
import org.argand.core.Conditions;
import org.argand.core.InputException;
import org.argand.core.Notice;
import org.argand.core.Si;
import org.argand.core.Spectrum;
import org.argand.core.Unit;
import org.argand.core.Value;
import org.argand.core.plot.SpectrumPlots;
import org.argand.core.settings.Setting;
import org.argand.core.workflow.Result;
import org.argand.core.workflow.Run;
import org.argand.core.workflow.Workflow;

/** Scales a spectrum to a reference area. */
public final class AreaWorkflow implements Workflow {
    private static final Setting<Double> AREA = Setting.number(
                    "area", Unit.SQUARE_METRE, "The electrode's area, such as 0.196cm2; by default its area condition")
            .positive()
            .optional();
    private static final Setting<Double> REFERENCE = Setting.number(
                    "reference", Unit.SQUARE_METRE, "The area to scale to; 1 cm² gives the numbers of Ω·cm²")
            .positive()
            .byDefault("1cm2");

    @Override
    public List<Setting<?>> settings() {
        return List.of(AREA, REFERENCE);
    }

    @Override
    public Result run(Run run) {
        double area = run.find(AREA).orElseGet(() -> areaOf(run.spectrum()));
        double reference = run.get(REFERENCE);
        String done =
                "Scaled from " + squareCentimetres(area) + " to " + squareCentimetres(reference) + " of electrode.";
        Spectrum scaled = Corrections.toArea(run.spectrum(), area, reference).withNotice(Notice.info(done));
        return Result.builder()
                .value("area", "Electrode area", area, Unit.SQUARE_METRE)
                .value("factor", "Z multiplied by", area / reference, Unit.NONE)
                .info(done)
                .measurement(scaled)
                .plots(new SpectrumPlots()
                        .points("For " + squareCentimetres(reference), scaled)
                        .all())
                .build();
    }

    private static double areaOf(Spectrum spectrum) {
        if (spectrum.conditions().values().get(Conditions.AREA) instanceof Value.Quantity area
                && area.unit().equals(Unit.SQUARE_METRE)
                && area.value() > 0) {
            return area.value();
        }
        throw new InputException("the spectrum has no electrode area; give the setting area, such as 0.196cm2");
    }

    private static String squareCentimetres(double squareMetres) {
        return Si.format(squareMetres * 1e4, Unit.NONE) + " cm²";
    }
}
