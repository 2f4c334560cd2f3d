package org.argand.formats.internal.text;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The cells of one line of text, or of one row of a sheet.
 *
 * @param numbers each cell's number, or NaN
 * @param separator null in a sheet, where cells cannot slip out of their columns
 */
public record Row(
        TextLine line,
        List<String> cells,
        double[] numbers,
        @Nullable Separator separator) {
    private static final List<String> ERROR_VALUES = List.of("#N/A", "#NAME?", "#VALUE!", "#REF!", "#NUM!", "#DIV/0!");
    private static final List<String> COMMENT_MARKS = List.of("#", "%", "!", "//");

    /** A spreadsheet's error values, such as #N/A, start like a comment but are cells. */
    static boolean isComment(String text) {
        int at = 0;
        while (at < text.length() && (text.charAt(at) == ' ' || text.charAt(at) == '"')) {
            at++;
        }
        if (at == text.length() || Numbers.isDigit(text.charAt(at))) {
            return false;
        }
        for (String mark : COMMENT_MARKS) {
            if (text.startsWith(mark, at)) {
                int start = at;
                return ERROR_VALUES.stream().noneMatch(error -> text.startsWith(error, start));
            }
        }
        return false;
    }

    public boolean isComment() {
        return isComment(line.text());
    }

    /** The line without its comment mark, and without the quotes and padding that a spreadsheet adds. */
    public String content() {
        String text = line.text();
        int start = 0;
        int end = text.length();
        while (start < end && " \"#%!/".indexOf(text.charAt(start)) >= 0) {
            start++;
        }
        while (end > start && " \t\",;".indexOf(text.charAt(end - 1)) >= 0) {
            end--;
        }
        return text.substring(start, end);
    }

    public int numberCount() {
        int count = 0;
        for (double number : numbers) {
            count += Double.isNaN(number) ? 0 : 1;
        }
        return count;
    }

    /** The number of cells up to the last that holds a number. */
    public int numericWidth() {
        int width = numbers.length;
        while (width > 0 && Double.isNaN(numbers[width - 1])) {
            width--;
        }
        return width;
    }

    /** The number of cells up to the last that is not empty. */
    public int filledWidth() {
        int width = cells.size();
        while (width > 0 && cells.get(width - 1).isEmpty()) {
            width--;
        }
        return width;
    }

    /** A cell's number; NaN past the end. */
    public double number(int index) {
        return index < numbers.length ? numbers[index] : Double.NaN;
    }

    /** A cell's text; empty past the end. */
    public String cell(int index) {
        return index < cells.size() ? cells.get(index) : "";
    }
}
