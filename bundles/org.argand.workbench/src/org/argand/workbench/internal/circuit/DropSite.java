package org.argand.workbench.internal.circuit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.argand.circuit.Node;
import org.argand.report.Schematic;
import org.argand.workbench.internal.circuit.CircuitEdits.Place;
import org.argand.workbench.internal.circuit.CircuitEdits.Placement;

/**
 * A point of a circuit's drawing at which a dragged element can be let go.
 *
 * @param around the room that the place's anchor takes in the drawing
 */
public record DropSite(Place place, int x, int y, Extent around) {
    /** How far inside its cell an element's own ends lie, and how far outside its branches a parallel group's. */
    private static final int INSET = 9;

    /** A rectangle of the drawing. */
    public record Extent(int left, int top, int right, int bottom) {
        private Extent with(Extent other) {
            return new Extent(
                    Math.min(left, other.left),
                    Math.min(top, other.top),
                    Math.max(right, other.right),
                    Math.max(bottom, other.bottom));
        }
    }

    /** All sites. An element that is being moved offers none of its own, and takes no other's place. */
    public static List<DropSite> of(Node root, Schematic drawing, Optional<Node.Element> moved) {
        List<DropSite> sites = new ArrayList<>();
        collect(root, drawing, sites);
        moved.ifPresent(element -> sites.removeIf(site -> site.place.placement() == Placement.INSTEAD
                || CircuitEdits.elements(site.place.anchor())
                        .allMatch(inner ->
                                CircuitEdits.find(element, inner.name()).isPresent())));
        return sites;
    }

    public static Optional<DropSite> nearest(List<DropSite> sites, double x, double y) {
        return sites.stream().min(Comparator.comparingDouble(site -> Math.hypot(site.x - x, site.y - y)));
    }

    private static Extent collect(Node node, Schematic drawing, List<DropSite> sites) {
        Optional<Extent> inner = node.children().stream()
                .map(child -> collect(child, drawing, sites))
                .reduce(Extent::with);
        Extent box = switch (node) {
            case Node.Element element -> cell(element, drawing);
            case Node.Series series -> inner.orElseThrow();
            case Node.Parallel parallel -> {
                Extent branches = inner.orElseThrow();
                yield new Extent(branches.left - INSET, branches.top, branches.right + INSET, branches.bottom);
            }
        };
        int middle = (box.left + box.right) / 2;
        if (node instanceof Node.Series) {
            sites.add(new DropSite(new Place(node, Placement.IN_PARALLEL), middle, box.bottom + 2 * INSET, box));
            return box;
        }
        int wire = (box.top + box.bottom - Schematic.CELL_HEIGHT) / 2 + Schematic.WIRE_Y;
        int inset = node instanceof Node.Element ? INSET : 0;
        sites.add(new DropSite(new Place(node, Placement.BEFORE), box.left + inset, wire, box));
        sites.add(new DropSite(new Place(node, Placement.AFTER), box.right - inset, wire, box));
        if (node instanceof Node.Element) {
            sites.add(new DropSite(new Place(node, Placement.INSTEAD), middle, wire, box));
            sites.add(new DropSite(new Place(node, Placement.IN_PARALLEL), middle, box.bottom + 2, box));
            sites.add(new DropSite(new Place(node, Placement.IN_PARALLEL), middle, box.top + INSET, box));
        }
        return inner.map(box::with).orElse(box);
    }

    private static Extent cell(Node.Element element, Schematic drawing) {
        Schematic.Placed at = drawing.elements().stream()
                .filter(placed -> placed.element().equals(element))
                .findFirst()
                .orElseThrow();
        return new Extent(at.x(), at.y(), at.x() + Schematic.CELL_WIDTH, at.y() + Schematic.CELL_HEIGHT);
    }

    /** Such as "in parallel with R1". */
    public String words() {
        String anchor = place.anchor() instanceof Node.Element element ? element.name() : "these";
        return switch (place.placement()) {
            case BEFORE, AFTER -> "in series with " + anchor;
            case IN_PARALLEL -> "in parallel with " + anchor;
            case INSTEAD -> "instead of " + anchor;
        };
    }
}
