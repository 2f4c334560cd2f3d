package org.argand.formats.internal.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.argand.core.InputException;
import org.argand.core.Notice;
import org.argand.core.Unit;
import org.argand.core.UsageException;
import org.argand.core.Value;
import org.argand.core.settings.Settings;
import org.argand.formats.internal.ImportOptions;

/** What each column of a table is taken to hold: by the user's word, by its title, or by a stated guess. */
public final class Layout {
    /** The three columns of one spectrum. A table may have several side by side. */
    record Triple(int frequency, int first, int second, Form form) {}

    private static final double CONTRADICTED = -0.75;
    /** The parts of another complex quantity, such as M′ or σ″, run much as those of Z do. */
    private static final Pattern OTHER_PRIMED = Pattern.compile("[-−]?(?![Zz])\\p{L}+ ?['\"′″’].*");

    private final Block block;
    private final List<Title> titles;
    private final List<Notice> notices = new ArrayList<>();

    private Layout(Block block, List<Title> titles) {
        this.block = block;
        this.titles = new ArrayList<>(titles);
    }

    /**
     * Decides a table's layout.
     *
     * @param plain whether the file is of no vendor's format, so that its titles may be missing or misleading
     * @param mayGuess whether to go by the numbers where the titles say nothing
     */
    public static Layout of(Block block, Settings settings, boolean plain, boolean mayGuess) {
        List<Notice> reworded = new ArrayList<>();
        if (plain && !settings.isGiven(ImportOptions.COLUMNS) && !block.titles().isEmpty()) {
            block.retitleAll(inContext(block, reworded));
        }
        Layout layout = new Layout(block, block.titles());
        layout.notices.addAll(reworded);
        String sign = settings.get(ImportOptions.SIGN);
        if (settings.isGiven(ImportOptions.COLUMNS)) {
            layout.name(settings.get(ImportOptions.COLUMNS), sign.equals("auto"));
        } else if (layout.holdsData() || layout.numberedPair()) {
            layout.checkTitles(plain, sign.equals("auto"));
            Leftovers.columns(layout).ifPresent(layout.notices::add);
        } else if (mayGuess && block.titles().stream().allMatch(Layout::saysNothing)) {
            List<Title> guessed = ColumnGuess.of(block, sign.equals("auto"), layout.notices);
            layout.titles.clear();
            layout.titles.addAll(guessed);
            CrossChecks.scaleAbove(block, guessed, true).ifPresent(layout.notices::add);
        }
        if (!sign.equals("auto")) {
            layout.titles.replaceAll(title -> title.role().isSigned() ? title.negated(sign.equals("negated")) : title);
        }
        return layout;
    }

    /** A table's titles, with the meanings that show only beside each other. */
    private static List<Title> inContext(Block block, List<Notice> notices) {
        List<Title> titles = new ArrayList<>(block.titles());
        MeterTitles.mend(block, titles, notices);
        if (!new Layout(block, titles).triples().isEmpty()) {
            return titles;
        }
        Layout wordy = new Layout(block, titles);
        WordyTitles.mend(wordy.titles);
        if (wordy.triples().isEmpty()) {
            return titles;
        }
        notices.add(Notice.info("by their units and words, "
                + IntStream.range(0, titles.size())
                        .filter(place ->
                                wordy.isUsed(place) && titles.get(place).role() == Role.OTHER)
                        .mapToObj(place -> titles.get(place).text() + " was read as "
                                + wordy.titles.get(place).meaning())
                        .collect(Collectors.joining(", "))));
        return wordy.titles;
    }

    /** Whether a column is one of the three of some spectrum. */
    boolean isUsed(int place) {
        return triples().stream()
                .anyMatch(triple -> place == triple.frequency || place == triple.first || place == triple.second);
    }

    /** A layout that takes these titles at their word. */
    static Layout titled(Block block, List<Title> titles) {
        return new Layout(block, titles);
    }

    /** Whether titles alone make the table a spectrum or a time record. */
    static boolean isTitled(Block block) {
        return new Layout(block, inContext(block, new ArrayList<>())).holdsData();
    }

    private static boolean saysNothing(Title title) {
        return title.stated() == null
                && (title.role() == Role.OTHER
                        || title.weak()
                        || ColumnGuess.unnumbered(title).length() < 3)
                && title.text().indexOf('(') < 0
                && title.text().indexOf('[') < 0
                && !OTHER_PRIMED.matcher(title.text()).matches()
                && !title.isFunction()
                && !CrossChecks.hintsAtScale(title);
    }

    /** Whether the columns make a spectrum or a time record. */
    public boolean holdsData() {
        return !triples().isEmpty() || isRecord();
    }

    /** Takes Z1 and Z2 as Re Z and Im Z, as Ivium and some laboratories write them. */
    private boolean numberedPair() {
        int first = block.find("Z1");
        int second = block.find("Z2");
        if (first < 0
                || second < 0
                || block.find("Z3") >= 0
                || find(Role.FREQUENCY).isEmpty()) {
            return false;
        }
        titles.set(first, Title.of("re").in(titles.get(first).scale()));
        titles.set(second, Title.of("im").in(titles.get(second).scale()));
        notices.add(Notice.warning("Z1 and Z2 were read as Re Z and Im Z; if that is wrong, give --read columns=…"));
        return true;
    }

    private void name(List<String> items, boolean checkSign) {
        titles.replaceAll(title -> title.role().isCondition() ? title : title.ignored());
        titles.addAll(Collections.nCopies(Math.max(0, block.width() - titles.size()), Title.NONE));
        List<Title> named = new ArrayList<>(Collections.nCopies(titles.size(), Title.NONE));
        for (int i = 0; i < items.size(); i++) {
            String[] parts = items.get(i).split("=", 2);
            Title title = Title.of(parts[0].strip());
            int place = parts.length == 1 ? i : place(parts[1].strip());
            if (title.role() == Role.OTHER && !List.of("_", "-", "skip").contains(title.text())) {
                throw new UsageException("--read columns: '" + title.text() + "' is no known column; use f, omega, re,"
                        + " im, -im, mod, phase, yre, yim, t, i, v or _, each with an optional unit as in f:kHz");
            }
            if (place >= 0 && place < named.size()) {
                named.set(place, title);
                titles.replaceAll(old -> old.role() == title.role() ? old.ignored() : old);
            }
        }
        for (int i = 0; i < titles.size(); i++) {
            if (named.get(i) != Title.NONE) {
                Title written = i < block.titles().size() ? block.titles().get(i) : Title.NONE;
                titles.set(i, inheritingUnit(named.get(i), written));
                CrossChecks.overruled(written, titles.get(i), checkSign).ifPresent(notices::add);
            }
        }
        noteDoubts();
    }

    /** Naming a column {@code f} does not turn the kilohertz of its title into hertz. */
    private static Title inheritingUnit(Title named, Title written) {
        Scale own = written.hasUnreadFactor() ? null : written.stated();
        return named.stated() == null
                        && own != null
                        && own.measures(named.role().unit())
                ? named.in(own)
                : named;
    }

    private void noteDoubts() {
        for (Title title : titles) {
            if (title.role() != Role.OTHER && !title.scale().doubt().isEmpty()) {
                notices.add(Notice.warning(
                        "in the column " + title.text() + ", " + title.scale().doubt()
                                + "; if that is wrong, give the unit as in --read columns=f:MHz,re:mohm,im:1e-3ohm"));
            }
        }
    }

    private int place(String numberOrTitle) {
        return numberOrTitle.matches("\\d{1,5}") ? Integer.parseInt(numberOrTitle) - 1 : block.find(numberOrTitle);
    }

    private void checkTitles(boolean plain, boolean checkSign) {
        if (block.isMisaligned()) {
            throw new InputException("line " + block.line(0) + ": the cells do not match the " + titles.size()
                    + " titles; if the file is not cut off, check its separator and decimal mark, or name the columns as"
                    + " in --read columns=f,re,im");
        }
        noteDoubts();
        for (Triple triple : triples()) {
            if (plain) {
                List<Integer> columns = List.of(triple.frequency, triple.first, triple.second);
                shareUnit(triple, triple.first, triple.second);
                shareUnit(triple, triple.second, triple.first);
                columns.forEach(this::readUnitsInCells);
                settleAngleUnit(triple);
                CrossChecks.scaleAbove(block, columns.stream().map(titles::get).toList(), false)
                        .ifPresent(notices::add);
                CrossChecks.otherModulus(this, triple).ifPresent(notices::add);
            }
            if (checkSign) {
                List.of(triple.first, triple.second).forEach(this::settleLossSign);
                checkSign(triple, plain);
            }
        }
    }

    /** A part without a unit gets that of the other part, unless the SI unit keeps Bode's relation better. */
    private void shareUnit(Triple triple, int from, int to) {
        Title stating = titles.get(from);
        Title bare = titles.get(to);
        if (bare.stated() != null
                || !stating.role().unit().equals(bare.role().unit())
                || stating.scale().equals(bare.scale())) {
            return;
        }
        double apart = Math.abs(agreement(triple));
        titles.set(to, bare.in(stating.scale()));
        if (apart > Math.abs(agreement(triple))) {
            titles.set(to, bare);
        }
        notices.add(Notice.warning("the column " + bare.text() + " has no unit, unlike " + stating.text()
                + ", and was read as " + titles.get(to).meaning() + "; if that is wrong, add its unit"));
    }

    /** Cells such as "10 kHz" or "10k" become numbers in the unit of their column. */
    private void readUnitsInCells(int place) {
        Scale scale = titles.get(place).scale();
        // A bare prefix counts for any unit, also one that takes none, as in a phase of 786m.
        block.column(place)
                .interpret(text -> Notes.quantity(text, scale.unit())
                        .or(() -> scale.factor() == 1 && Blocks.hasBarePrefix(text)
                                ? Notes.quantity(text + "Hz", Unit.HERTZ)
                                        .map(value -> Value.of(value.value(), scale.unit()))
                                : Optional.empty())
                        .filter(value -> value.unit().equals(scale.unit()))
                        .map(value -> value.value() / scale.factor())
                        .orElse(Double.NaN));
    }

    private void settleAngleUnit(Triple triple) {
        Title phase = titles.get(triple.second);
        if (!phase.role().unit().equals(Role.PHASE.unit()) || phase.stated() != null) {
            return;
        }
        if (Arrays.stream(sample(triple.second)).noneMatch(value -> Math.abs(value) > Math.PI)) {
            double asDegrees = Math.abs(agreement(triple));
            titles.set(triple.second, phase.in(Scale.RADIAN));
            boolean radians = Math.abs(agreement(triple)) > Math.max(asDegrees, 0.5);
            titles.set(triple.second, radians ? phase.in(Scale.RADIAN) : phase);
            notices.add(Notice.warning("the column " + phase.text() + " has no unit and was read as "
                    + (radians ? "radians" : "degrees")
                    + "; if that is wrong, give it as in --read columns=f,mod,phase:"
                    + (radians ? "deg" : "rad")));
        }
    }

    /** ε″ and C″ are written as the loss or as the imaginary part, which is its negative. A sample has no gain. */
    private void settleLossSign(int place) {
        Title title = titles.get(place);
        if (title.role() != Role.LOSS && title.role() != Role.LOSS_CAPACITANCE) {
            return;
        }
        if (Arrays.stream(sample(place))
                        .filter(Double::isFinite)
                        .map(Math::signum)
                        .sum()
                < 0) {
            titles.set(place, title.negated(!title.negated()));
            notices.add(Notice.info(
                    "the column " + title.text() + " was read as minus the loss, since a loss is positive"));
        }
    }

    /** A title is believed, unless a phase column contradicts it and the course of |Z| sides with the phase. */
    private void checkSign(Triple triple, boolean plain) {
        Title second = titles.get(triple.second);
        if (!second.role().isSigned()) {
            return;
        }
        double agreement = agreement(triple);
        List<Integer> phases = find(Role.PHASE);
        boolean overruled = triple.form == Form.CARTESIAN
                && !phases.isEmpty()
                && agreement < CONTRADICTED / 3
                && block.likeSigns(Role.IMAGINARY, Role.PHASE)
                                * (second.negated()
                                                == titles.get(phases.getFirst()).negated()
                                        ? 1
                                        : -1)
                        < CONTRADICTED;
        if (!overruled && (!plain || agreement > CONTRADICTED)) {
            return;
        }
        String asTitled = second.negated() ? "negated" : "physical";
        if (overruled) {
            titles.set(triple.second, second.negated(!second.negated()));
            notices.add(Notice.info("the sign of the column " + second.text() + " was reversed to agree with the phase"
                    + " column; --read sign=" + asTitled + " keeps it"));
        } else {
            notices.add(Notice.warning("the column " + second.text()
                    + " was read as titled, but the course of |Z| suggests"
                    + " the opposite sign; if so, give --read sign=" + (second.negated() ? "physical" : "negated")));
        }
    }

    private double agreement(Triple triple) {
        return BodeRelation.agreement(
                sample(triple.frequency), sample(triple.first), sample(triple.second), triple.form);
    }

    /** The first sweep or so of a column. */
    double[] sample(int column) {
        int[] rows = new int[Math.min(block.size(), 100)];
        Arrays.setAll(rows, row -> row);
        return values(column, rows);
    }

    /** A column's numbers in SI units, with their physical sign. */
    double[] values(int column, int[] rows) {
        Title title = titles.get(column);
        Scale scale = title.scale();
        double[] values = block.column(column).numbers(rows);
        if (title.negated() || scale.factor() != 1 || scale.offset() != 0) {
            Arrays.setAll(values, i -> scale.toSi(title.negated() ? -values[i] : values[i]));
        }
        return values;
    }

    /** The columns with this role; those with weak titles only if there are no others. */
    List<Integer> find(Role role) {
        List<Integer> strong = new ArrayList<>();
        List<Integer> weak = new ArrayList<>();
        for (int i = 0; i < titles.size(); i++) {
            if (titles.get(i).role() == role) {
                (titles.get(i).weak() ? weak : strong).add(i);
            }
        }
        return strong.isEmpty() ? weak : strong;
    }

    List<Triple> triples() {
        List<Integer> frequencies = find(Role.FREQUENCY);
        List<Triple> triples = new ArrayList<>();
        for (Form form : Form.values()) {
            if (frequencies.isEmpty() || !triples.isEmpty()) {
                break;
            }
            List<Integer> first = find(form.first());
            List<Integer> second = find(form.second());
            int count =
                    first.size() == second.size() ? first.size() : Math.min(1, Math.min(first.size(), second.size()));
            for (int i = 0; i < count; i++) {
                int frequency = frequencies.size() == count
                        ? frequencies.get(i)
                        : frequencyOf(first.get(i), frequencies, first);
                triples.add(new Triple(frequency, first.get(i), second.get(i), form));
            }
        }
        return triples;
    }

    /** The nearest column of frequencies on the side where the first spectrum has its own. */
    private static int frequencyOf(int place, List<Integer> frequencies, List<Integer> firsts) {
        boolean left = frequencies.getFirst() < firsts.getFirst();
        return (left ? frequencies.reversed() : frequencies)
                .stream()
                        .filter(frequency -> frequency < place == left)
                        .findFirst()
                        .orElse(frequencies.getLast());
    }

    boolean isRecord() {
        return !find(Role.TIME).isEmpty()
                && !find(Role.CURRENT).isEmpty()
                && !find(Role.POTENTIAL).isEmpty();
    }

    public Block block() {
        return block;
    }

    public List<Title> titles() {
        return titles;
    }

    /** What was assumed. */
    public List<Notice> notices() {
        return notices;
    }
}
