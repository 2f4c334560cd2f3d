package org.argand.workbench.internal.session;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Properties;
import java.util.stream.IntStream;

/**
 * What an edition's product file says about the window.
 *
 * @param name the window's title
 * @param perspective the name of the perspective to open with, or the id of a plug-in's; empty for the general one
 * @param fields the workflow categories that come first
 * @param layout where the views lie in the edition's perspective
 */
public record Edition(String name, String perspective, List<String> fields, String layout) {
    private static final String USUAL_LAYOUT = "2 project / field history notes | pages";

    public Edition {
        fields = List.copyOf(fields);
    }

    /** The running edition. */
    public static Edition current() {
        return of(System.getProperties());
    }

    public static Edition of(Properties product) {
        return new Edition(
                product.getProperty("argand.name", "Argand"),
                product.getProperty("argand.perspective", "").strip(),
                Arrays.stream(product.getProperty("argand.fields", "").split(","))
                        .map(String::strip)
                        .filter(field -> !field.isEmpty())
                        .toList(),
                product.getProperty("argand.layout", USUAL_LAYOUT));
    }

    public boolean isField(String category) {
        return rank(category) < fields.size();
    }

    /** Puts the edition's fields first, in their order, and leaves all other categories equal. */
    public Comparator<String> fieldsFirst() {
        return Comparator.comparingInt(this::rank);
    }

    private int rank(String category) {
        return IntStream.range(0, fields.size())
                .filter(i -> fields.get(i).equalsIgnoreCase(category))
                .findFirst()
                .orElse(fields.size());
    }
}
