package org.argand.report.internal.layout;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.argand.core.settings.Settings;
import org.argand.report.Viewport;
import org.argand.report.figure.FigureStyle;
import org.argand.report.figure.FigureStyle.Place;
import org.argand.report.figure.FigureStyle.When;
import org.argand.report.internal.draw.Box;
import org.argand.report.internal.draw.Canvas;
import org.argand.report.internal.draw.RichText;
import org.argand.report.internal.layout.OverlayPlacement.Wish;

/**
 * Lays one panel out in its cell. If the legend, the circuit or the inset would cover data, the vertical range grows a
 * little. If that is not enough, what was left to the figure moves above the frame.
 */
final class PanelLayout {
    private static final double[] GROWTH = {1, 1.1, 1.2, 1.35, 1.5};
    /** The widths that are tried for an inset, as shares of the frame's. */
    private static final double[] INSET_SHARES = {0.47, 0.38};

    private static final double LEAST_FRAME = 20;
    private static final String LEGEND = "legend";
    private static final String CIRCUIT = "circuit";
    private static final String NOTE = "note";
    private static final String INSET = "inset";

    /** The room at the left of the frame and above it. Panels that stand in line take the largest. */
    record Margins(double left, double top) {
        static final Margins LEAST = new Margins(0, 0);
    }

    private final StyledPlot styled;
    private final Design design;
    private final Box cell;
    private final String letter;
    private final String title;
    private final AxisLimits limits;
    private final Optional<AxisLimits> insetLimits;
    private final Map<String, Place> places = new LinkedHashMap<>();
    private final Map<String, Place> wished;
    private final OverlayPlacement arrangement;
    private final Optional<FrequencyLabels> labels;
    private Margins margins;
    private double growth = 1;
    private boolean madeWay;

    /** @param keyed false if an earlier panel's legend explains this one too */
    PanelLayout(StyledPlot styled, Design design, Box cell, String letter, boolean keyed, Margins least) {
        this.styled = styled;
        this.design = design;
        this.cell = cell;
        this.letter = letter;
        margins = least;
        Settings style = styled.style();
        title = style.find(FigureStyle.TITLE)
                .orElse(design.paper() ? "" : RichText.escape(styled.plot().title()));
        Viewport whole = AxisLimits.whole(styled.plot(), design);
        limits = new AxisLimits(styled, design, whole, FigureStyle.X, FigureStyle.Y);
        boolean zoomed = style.isGiven(FigureStyle.X.max);
        insetLimits = design.paper()
                        && StyledPlot.holds(style.get(FigureStyle.INSET), !zoomed && Inset.isNeeded(styled, whole))
                ? Optional.of(new AxisLimits(
                        styled,
                        design,
                        Inset.usualPart(styled, design, whole),
                        FigureStyle.INSET_X,
                        FigureStyle.INSET_Y))
                : Optional.empty();
        Place legend = style.get(FigureStyle.LEGEND);
        places.put(LEGEND, legend != Place.AUTO ? legend : !design.paper() ? Place.ABOVE : keyed ? legend : Place.NONE);
        places.put(CIRCUIT, styled.circuit().isPresent() ? style.get(FigureStyle.CIRCUIT) : Place.NONE);
        places.put(NOTE, style.isGiven(FigureStyle.NOTE) ? style.get(FigureStyle.NOTE_PLACE) : Place.NONE);
        Place inset = style.get(FigureStyle.INSET_PLACE);
        places.put(INSET, insetLimits.isEmpty() ? Place.NONE : inset == Place.ABOVE ? Place.AUTO : inset);
        wished = Map.copyOf(places);
        arrangement = arrange(least);
        labels = arrangement.free().map(free -> new FrequencyLabels(styled, arrangement.axes(), free, design));
    }

    private OverlayPlacement arrange(Margins least) {
        while (true) {
            for (double factor : limits.canGrow() ? GROWTH : new double[] {1}) {
                OverlayPlacement tried = attempt(factor, least);
                if (tried.covering().isEmpty()) {
                    return tried;
                }
            }
            if (!makeWay()) {
                return attempt(1, least);
            }
            madeWay = true;
        }
    }

    /** Moves the next thing out of the frame that the user has not put there; false if there is none. */
    private boolean makeWay() {
        for (String name : List.of(CIRCUIT, LEGEND, NOTE)) {
            if (places.replace(name, Place.AUTO, Place.ABOVE)) {
                return true;
            }
        }
        if (styled.style().get(FigureStyle.INSET) != When.AUTO || !places.replace(INSET, Place.AUTO, Place.NONE)) {
            return false;
        }
        // Without the inset the others may fit after all.
        wished.forEach((name, place) -> places.put(name, name.equals(INSET) ? Place.NONE : place));
        return true;
    }

    private OverlayPlacement attempt(double factor, Margins least) {
        growth = factor;
        double top = Math.max(least.top, heading() + heightAbove());
        double height = Math.max(LEAST_FRAME, cell.height() - top - Axes.below(design, true));
        // The labels decide the margins, and the margins the labels; twice round is enough.
        double left = 4 * design.font();
        double right = 0;
        Axes axes = axes(left, top, right, height);
        for (int round = 0; round < 2; round++) {
            left = Math.max(round == 0 ? least.left : left, axes.left(true));
            right = Math.max(right, design.paper() ? axes.right() : 1.6 * design.font());
            axes = axes(left, top, right, height);
        }
        margins = new Margins(left, top);
        List<Wish> wishes = new ArrayList<>();
        for (Map.Entry<String, Place> wish : places.entrySet()) {
            if (wish.getValue() != Place.NONE && wish.getValue() != Place.ABOVE) {
                shapes(wish.getKey(), axes)
                        .ifPresent(shapes -> wishes.add(new Wish(wish.getKey(), shapes, wish.getValue())));
            }
        }
        return new OverlayPlacement(axes, styled, design, wishes);
    }

    private double heading() {
        return (letter.isEmpty() && title.isEmpty() ? 0.5 : 1.75) * design.font();
    }

    /** Of all that stands above the frame. */
    double heightAbove() {
        return above().stream().mapToDouble(this::stacked).sum();
    }

    private Axes axes(double left, double top, double right, double height) {
        AxisLimits.Fitted fitted = limits.fit(Math.max(LEAST_FRAME, cell.width() - left - right), height, growth);
        return new Axes(
                styled,
                design,
                fitted.view(),
                new Box(cell.left() + left, cell.top() + top, fitted.width(), fitted.height()),
                false);
    }

    /** The ways to draw something inside the frame; nothing for a legend without entries. */
    private Optional<List<Insert>> shapes(String name, Axes axes) {
        double room = axes.area().width() - 2 * design.font();
        if (name.equals(INSET)) {
            return insetLimits.map(part -> DoubleStream.of(INSET_SHARES)
                    .<Insert>mapToObj(share -> new Inset(styled, design, part, axes, share))
                    .toList());
        } else if (!name.equals(LEGEND)) {
            return Optional.of(List.of(outside(name, room)));
        }
        LegendInsert column = new LegendInsert(styled.curves(), design, room, 1);
        return Optional.of(Stream.<Insert>concat(
                                Stream.of(column),
                                IntStream.rangeClosed(2, Math.min(4, column.entries()))
                                        .mapToObj(columns -> new LegendInsert(styled.curves(), design, room, columns))
                                        .filter(wide -> wide.width() <= room))
                        .toList())
                .filter(all -> column.height() > 0);
    }

    private Insert outside(String name, double room) {
        return switch (name) {
            case LEGEND -> new LegendInsert(styled.curves(), design, room, 0);
            case CIRCUIT -> new CircuitInsert(styled.circuit().orElseThrow(), design, room);
            default -> Insert.of(design.text(styled.style().get(FigureStyle.NOTE)));
        };
    }

    /** What stands above the frame, from the bottom up. */
    private List<Insert> above() {
        return places.entrySet().stream()
                .filter(wish -> wish.getValue() == Place.ABOVE)
                .map(wish -> outside(wish.getKey(), Math.max(LEAST_FRAME, cell.width() - 6 * design.font())))
                .filter(insert -> insert.height() > 0)
                .toList();
    }

    private double stacked(Insert insert) {
        return insert.height() + 0.3 * design.font();
    }

    Margins margins() {
        return margins;
    }

    Box cell() {
        return cell;
    }

    /** Whether the data fill the frame's width, and all that may stand beside them does. */
    boolean isRoomy() {
        Box frame = arrangement.axes().area();
        return !madeWay && growth == 1 && limits.aspect() <= 1.03 * frame.height() / frame.width();
    }

    /** Whether the limits had to grow, to make room beside the data. */
    boolean hasGrown() {
        return growth > 1;
    }

    /** Whether something had to leave the frame. */
    boolean hasMadeWay() {
        return madeWay;
    }

    /** The height that the cell needs for a frame of this shape, with nothing above it. */
    double heightFor(double aspect) {
        return heading() + aspect * (cell.width() - margins.left - design.font()) + Axes.below(design, true);
    }

    Axes axes() {
        return arrangement.axes();
    }

    Optional<Axes> insetAxes() {
        return arrangement
                .inserts()
                .filter(Inset.class::isInstance)
                .map(inset -> ((Inset) inset).axes())
                .findFirst();
    }

    /** What the user should know. */
    List<String> remarks() {
        List<String> remarks = new ArrayList<>(limits.remarks());
        insetLimits.ifPresent(part -> remarks.addAll(part.remarks()));
        int leftOut = Viewport.leftOut(styled.plot());
        if (leftOut > 0 && design.paper()) {
            remarks.add(leftOut + (leftOut == 1 ? " point is" : " points are")
                    + " at or below zero, and cannot be shown on a logarithmic axis.");
        }
        if (design.paper()
                && Stream.concat(arrangement.inserts(), above().stream())
                        .anyMatch(insert -> insert instanceof LegendInsert legend && legend.isCut())) {
            remarks.add("A label is too long for the legend, and is cut short.");
        }
        arrangement
                .covering()
                .forEach(name -> remarks.add("The " + name + " covers something; move it, or change the limits."));
        labels.filter(all -> !all.crowdedOut().isEmpty())
                .ifPresent(all -> remarks.add("There is no room to name " + String.join(", ", all.crowdedOut()) + "."));
        return remarks;
    }

    void paint(Canvas canvas) {
        Axes axes = arrangement.axes();
        Box frame = axes.area();
        axes.paintGrid(canvas);
        new CurvePainter(canvas, axes, design).paint(styled.curves());
        axes.paintFrame(canvas);
        axes.paintTitles(canvas, margins.left);
        arrangement.paint(canvas);
        labels.ifPresent(all -> all.paint(canvas));
        double bottom = frame.top();
        for (Insert insert : above()) {
            bottom -= stacked(insert);
            insert.paint(canvas, new Box(frame.left(), bottom, insert.width(), insert.height()));
        }
        double baseline = cell.top() + 1.1 * design.font();
        if (!letter.isEmpty()) {
            canvas.text(design.bold(letter), cell.left() + 0.2 * design.font(), baseline, Canvas.Anchor.START);
        }
        if (!title.isEmpty()) {
            canvas.text(
                    design.paper() ? design.text(title) : design.bold(title),
                    frame.left(),
                    baseline,
                    Canvas.Anchor.START);
        }
        int leftOut = design.paper() ? 0 : Viewport.leftOut(styled.plot());
        if (leftOut > 0) {
            canvas.text(
                    design.text(leftOut + " at or below zero not shown"),
                    frame.right() - design.font() / 2,
                    frame.top() + 1.25 * design.font(),
                    Canvas.Anchor.END);
        }
    }
}
