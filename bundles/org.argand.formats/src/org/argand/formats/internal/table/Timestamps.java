package org.argand.formats.internal.table;

import java.time.DateTimeException;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.LongSummaryStatistics;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.argand.core.Conditions;
import org.argand.core.Notice;
import org.argand.core.settings.Settings;
import org.argand.formats.internal.ImportOptions;
import org.argand.formats.internal.text.Numbers;
import org.jspecify.annotations.Nullable;

/** Reads dates and clock times. Where day and month could be swapped and nothing settles it, a date stays unknown. */
public final class Timestamps {
    /** The order of day and month in a date of numbers. */
    public enum Order {
        DMY,
        MDY,
        UNKNOWN
    }

    private static final String CLOCK = "(\\d{1,5}):(\\d\\d?)(?::(\\d\\d?(?:[.,:]\\d{1,9})?))?\\s*(?:([ap])\\.?m\\.?)?";
    private static final Pattern ELAPSED = Pattern.compile(CLOCK, Pattern.CASE_INSENSITIVE);
    private static final Pattern STAMP = Pattern.compile(
            "(\\d{1,4}|\\p{L}{3,9})([-./ ]+)(\\d\\d?|\\p{L}{3,9})[-./, ]+(\\d{1,4})[T, ]+" + CLOCK
                    + "(?:Z|UTC|GMT)?(?<offset>[+-]\\d\\d(?::?\\d\\d)?)?",
            Pattern.CASE_INSENSITIVE);
    private static final List<String> MONTHS = List.of("jan feb mar apr may jun jul aug sep oct nov dec".split(" "));

    private Timestamps() {}

    /** The order that the user gave, or else the one that is usual in a format. */
    public static Order order(Settings settings, Order usual) {
        String given = settings.get(ImportOptions.DATES);
        return given.equals("auto") ? usual : Order.valueOf(given.toUpperCase(Locale.ROOT));
    }

    /** The order that the user gave, or that a day past the twelfth shows. */
    public static Order evidentOrder(List<String> stamps, Settings settings) {
        for (String text : stamps) {
            LocalDateTime stamp = parse(text, Order.UNKNOWN);
            if (stamp != null && stamp.getDayOfMonth() > 12) {
                return order(
                        settings, text.startsWith(Integer.toString(stamp.getDayOfMonth())) ? Order.DMY : Order.MDY);
            }
        }
        return order(settings, Order.UNKNOWN);
    }

    /** The evident order, or else the one by which the dates lie closest together. */
    public static Order likelyOrder(List<String> stamps, Settings settings) {
        Order evident = evidentOrder(stamps, settings);
        if (evident != Order.UNKNOWN) {
            return evident;
        }
        return span(stamps, Order.DMY) < span(stamps, Order.MDY) ? Order.DMY : Order.MDY;
    }

    /** A notice if the times between these dates rest on {@link #likelyOrder}. */
    public static List<Notice> assumption(List<String> stamps, Settings settings) {
        if (evidentOrder(stamps, settings) != Order.UNKNOWN || span(stamps, Order.DMY) == span(stamps, Order.MDY)) {
            return List.of();
        }
        boolean dayFirst = likelyOrder(stamps, settings) == Order.DMY;
        return List.of(Notice.warning(
                "dates such as " + stamps.getFirst() + " were read with the " + (dayFirst ? "day" : "month")
                        + " first; if that is wrong, give --read dates=" + (dayFirst ? "mdy" : "dmy")));
    }

    private static long span(List<String> stamps, Order order) {
        LongSummaryStatistics days = new LongSummaryStatistics();
        for (String text : stamps) {
            LocalDateTime stamp = parse(text, order);
            if (stamp != null) {
                days.accept(stamp.toLocalDate().toEpochDay());
            }
        }
        return days.getMax() - days.getMin();
    }

    /** A date with a time of day, or null. */
    public static @Nullable LocalDateTime parse(String text, Order order) {
        return parse(text, order, false);
    }

    /** As {@link #parse(String, Order)}, less any offset from UTC: for differences, which a change to summer time must not alter. */
    static @Nullable LocalDateTime universal(String text, Order order) {
        return parse(text, order, true);
    }

    private static @Nullable LocalDateTime parse(String text, Order order, boolean universal) {
        Matcher stamp = STAMP.matcher(text.strip());
        if (!stamp.matches()) {
            return null;
        }
        try {
            LocalDate date = date(stamp, order);
            String offset = stamp.group("offset");
            int ahead = universal && offset != null ? ZoneOffset.of(offset).getTotalSeconds() : 0;
            return date == null
                    ? null
                    : date.atStartOfDay()
                            .plusNanos(Math.round(seconds(stamp, 5) * 1e9))
                            .minusSeconds(ahead);
        } catch (DateTimeException e) {
            return null;
        }
    }

    private static @Nullable LocalDate date(Matcher stamp, Order order) {
        int first = field(stamp.group(1));
        int second = field(stamp.group(3));
        int third = field(stamp.group(4));
        if (first > 31) {
            return LocalDate.of(first, second, third);
        }
        int year = third < 100 ? third + (third < 80 ? 2000 : 1900) : third;
        boolean monthFirst = Character.isLetter(stamp.group(1).charAt(0)) || second > 12;
        boolean dayFirst = Character.isLetter(stamp.group(3).charAt(0))
                || first > 12
                || stamp.group(2).equals(".");
        if (monthFirst || !dayFirst && order == Order.MDY) {
            return LocalDate.of(year, first, second);
        }
        return dayFirst || order == Order.DMY || first == second ? LocalDate.of(year, second, first) : null;
    }

    private static int field(String text) {
        return Character.isDigit(text.charAt(0))
                ? Integer.parseInt(text)
                : MONTHS.indexOf(text.substring(0, 3).toLowerCase(Locale.ROOT)) + 1;
    }

    /** A span such as 20:20:31.831 in seconds, or NaN. */
    static double elapsed(String text) {
        Matcher clock = ELAPSED.matcher(text);
        return clock.matches() && clock.group(3) != null ? seconds(clock, 1) : Double.NaN;
    }

    private static double seconds(Matcher clock, int group) {
        int hours = Integer.parseInt(clock.group(group));
        String half = clock.group(group + 3);
        if (half != null) {
            hours = hours % 12 + (half.equalsIgnoreCase("p") ? 12 : 0);
        }
        String seconds = clock.group(group + 2);
        return 3600.0 * hours
                + 60 * Integer.parseInt(clock.group(group + 1))
                + (seconds == null ? 0 : Numbers.parse(seconds.replace(':', '.')));
    }

    public static double secondsBetween(LocalDateTime start, LocalDateTime end) {
        Duration span = Duration.between(start, end);
        return span.getSeconds() + span.getNano() / 1e9;
    }

    /** The condition for a start; none if that is unknown. */
    public static Conditions started(@Nullable LocalDateTime start) {
        return start == null
                ? Conditions.NONE
                : Conditions.NONE.with(Conditions.STARTED, DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(start));
    }
}
