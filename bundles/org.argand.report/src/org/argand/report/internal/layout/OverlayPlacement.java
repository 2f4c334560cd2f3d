package org.argand.report.internal.layout;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.argand.report.figure.FigureStyle.Place;
import org.argand.report.internal.draw.Box;
import org.argand.report.internal.draw.Canvas;

/** One attempt to place a panel's legend, circuit, note and inset in its frame, the largest first. */
final class OverlayPlacement {
    /**
     * Something to place.
     *
     * @param name for a remark
     * @param shapes the ways to draw it, the best first
     */
    record Wish(String name, List<Insert> shapes, Place place) {}

    private record Placed(Insert insert, Box box, boolean covers) {}

    private final Axes axes;
    private final List<Placed> placed = new ArrayList<>();
    private final List<String> covering = new ArrayList<>();
    private final Optional<FreeSpace> free;

    OverlayPlacement(Axes axes, StyledPlot styled, Design design, List<Wish> wishes) {
        this.axes = axes;
        free = design.paper() ? Optional.of(new FreeSpace(axes, styled.curves(), design)) : Optional.empty();
        // What has a place of the user's choice comes first, so that the others keep clear of it.
        free.ifPresent(space -> wishes.stream()
                .sorted(Comparator.comparing((Wish wish) -> wish.place == Place.AUTO)
                        .thenComparing(wish -> -wish.shapes.getFirst().width()
                                * wish.shapes.getFirst().height()))
                .forEach(wish -> place(wish, space, design.font())));
    }

    private void place(Wish wish, FreeSpace space, double font) {
        List<Placed> tried = wish.shapes.stream()
                .map(shape -> {
                    Box box = space.find(shape.width(), shape.height(), wish.place, 0.75 * font, 0.3 * font);
                    return new Placed(shape, box, !space.isFree(box.grown(0.3 * font)));
                })
                .toList();
        Placed best = tried.stream().filter(one -> !one.covers).findFirst().orElse(tried.getFirst());
        placed.add(best);
        space.take(best.box);
        if (best.covers) {
            covering.add(wish.name);
        }
    }

    Axes axes() {
        return axes;
    }

    /** What is left for frequency labels; nothing is known of a plot for the screen. */
    Optional<FreeSpace> free() {
        return free;
    }

    /** The names of those that found no empty place. */
    List<String> covering() {
        return covering;
    }

    Stream<Insert> inserts() {
        return placed.stream().map(Placed::insert);
    }

    void paint(Canvas canvas) {
        placed.forEach(one -> one.insert.paint(canvas, one.box));
    }
}
