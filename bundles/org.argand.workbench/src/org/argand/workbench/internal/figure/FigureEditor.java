package org.argand.workbench.internal.figure;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.argand.core.ArgandException;
import org.argand.core.InputException;
import org.argand.core.UsageException;
import org.argand.core.plot.Immittance;
import org.argand.core.settings.Setting;
import org.argand.project.Dataset;
import org.argand.project.Item;
import org.argand.project.Project;
import org.argand.project.figure.PlotSource;
import org.argand.project.figure.PlotSource.Aspect;
import org.argand.project.figure.ProjectFigures;
import org.argand.project.figure.SavedFigure;
import org.argand.project.figure.SavedPanel;
import org.argand.report.figure.Figure;
import org.argand.report.figure.FigureStyle;
import org.argand.workbench.internal.session.Session;
import org.jspecify.annotations.Nullable;

/**
 * Which figure and which panel are being worked on, and every change to them, each as one step of the undo history. While
 * the project has no figure, the selected spectra are shown as a draft, which the first change or export keeps.
 */
public final class FigureEditor {
    private static final String DRAFT = "draft";

    /** What a new figure of spectra can show. */
    public enum Preset {
        NYQUIST("Nyquist", Aspect.PLANE),
        NYQUIST_AND_BODE("Nyquist and Bode", Aspect.PLANE, Aspect.UPPER, Aspect.LOWER),
        BODE("Bode", Aspect.UPPER, Aspect.LOWER),
        NYQUIST_AND_RESIDUALS("Nyquist and Residuals", Aspect.PLANE, Aspect.RESIDUALS);

        private final String label;
        private final List<Aspect> aspects;

        Preset(String label, Aspect... aspects) {
            this.label = label;
            this.aspects = List.of(aspects);
        }

        public String label() {
            return label;
        }
    }

    private final Session session;
    private String chosenId = "";
    private int panel;
    private @Nullable Project listedFor;
    private List<SavedFigure> listed = List.of();
    private String problem = "";

    public FigureEditor(Session session) {
        this.session = session;
    }

    /** The saved figures; none if they cannot be read. */
    public List<SavedFigure> figures() {
        if (listedFor != session.project()) {
            listedFor = session.project();
            try {
                problem = "";
                listed = ProjectFigures.list(session.project());
            } catch (InputException e) {
                problem = ArgandException.describe(e);
                listed = List.of();
            }
        }
        return listed;
    }

    /** Why the saved figures cannot be read; empty if they can. */
    public String problem() {
        figures();
        return problem;
    }

    /** The figure that was chosen, or else the last, or else the draft. */
    public Optional<SavedFigure> current() {
        return figures().stream()
                .filter(figure -> figure.id().equals(chosenId))
                .findFirst()
                .or(() -> figures().reversed().stream().findFirst())
                .or(() -> selectedIds().isEmpty()
                        ? Optional.empty()
                        : Optional.of(new SavedFigure(DRAFT, freeName(), Map.of(), panels(Preset.NYQUIST))));
    }

    public boolean isDraft() {
        return figures().isEmpty();
    }

    /** The selected spectra, or all that are ticked if none is selected. */
    public List<String> selectedIds() {
        List<Dataset> shown = session.selection().shown();
        return (shown.isEmpty() ? session.selection().series() : shown)
                .stream().map(Item::id).toList();
    }

    private List<SavedPanel> panels(Preset preset) {
        return preset.aspects.stream()
                .map(aspect -> SavedPanel.of(PlotSource.spectra(selectedIds(), Immittance.IMPEDANCE, aspect)))
                .toList();
    }

    private String freeName() {
        Set<String> taken = figures().stream().map(SavedFigure::name).collect(Collectors.toSet());
        return IntStream.iterate(figures().size() + 1, number -> number + 1)
                .mapToObj(number -> "Figure " + number)
                .filter(name -> !taken.contains(name))
                .findFirst()
                .orElseThrow();
    }

    public int panelIndex() {
        return Math.max(
                0,
                Math.min(panel, current().map(figure -> figure.panels().size()).orElse(0) - 1));
    }

    public Optional<SavedPanel> panel() {
        return current()
                .flatMap(figure -> figure.panels().stream().skip(panelIndex()).findFirst());
    }

    public void choose(String figureId, int panelIndex) {
        session.commitTyping();
        chosenId = figureId;
        panel = panelIndex;
        session.changes().fire();
    }

    public void choosePanel(int index) {
        choose(chosenId, index);
    }

    public void create(Preset preset) {
        add(SavedFigure.of(freeName(), panels(preset)));
    }

    public void create(SavedPanel only) {
        add(SavedFigure.of(freeName(), List.of(only)));
    }

    public void duplicate() {
        session.commitTyping();
        current()
                .ifPresent(figure -> add(
                        new SavedFigure(UUID.randomUUID().toString(), freeName(), figure.style(), figure.panels())));
    }

    private void add(SavedFigure figure) {
        session.commitTyping();
        store("New figure", Stream.concat(figures().stream(), Stream.of(figure)).toList());
        choose(figure.id(), 0);
    }

    /** Makes the draft a figure of the project. */
    public void keep() {
        change("New figure", figure -> figure);
    }

    public void delete() {
        session.commitTyping();
        current()
                .ifPresent(gone -> store(
                        "Delete figure",
                        figures().stream().filter(figure -> figure != gone).toList()));
    }

    public void rename(String name) {
        change("Rename figure", figure -> new SavedFigure(figure.id(), name, figure.style(), figure.panels()));
    }

    /**
     * Its spectra get the styles that they have in other panels. A figure of one column that gets a second panel becomes
     * two columns wide, unless its width was chosen.
     */
    public void addPanel(SavedPanel added) {
        if (current()
                .filter(figure -> figure.panels().size() >= Figure.MOST_PANELS)
                .isPresent()) {
            throw new UsageException("a figure has at most " + Figure.MOST_PANELS + " panels; start a new one");
        }
        changePanels("Add panel", panels -> {
            Map<String, Map<String, String>> series = new HashMap<>();
            panels.forEach(other -> other.series().forEach(series::putIfAbsent));
            series.keySet().retainAll(Set.copyOf(added.source().ids()));
            panels.add(new SavedPanel(added.source(), added.style(), series));
        });
        choosePanel(Figure.MOST_PANELS);
        panel = panelIndex();
    }

    /** Adds another plot of the chosen panel's spectra, or of the selected ones, if it shows none. */
    public void addPanel(Immittance representation, Aspect aspect) {
        Optional<SavedPanel> model = panel().filter(FigureEditor::showsSpectra);
        PlotSource source =
                PlotSource.spectra(model.map(one -> one.source().ids()).orElse(selectedIds()), representation, aspect);
        Map<String, String> choices =
                new HashMap<>(model.map(one -> one.source().choices()).orElse(Map.of()));
        choices.putAll(source.choices());
        addPanel(SavedPanel.of(new PlotSource(source.kind(), source.ids(), choices)));
    }

    static boolean showsSpectra(SavedPanel panel) {
        return panel.source().kind().equals(PlotSource.SPECTRA);
    }

    /** The last panel stays. */
    public void removePanel() {
        int index = panelIndex();
        changePanels("Remove panel", panels -> {
            if (panels.size() > 1) {
                panels.remove(index);
            }
        });
    }

    public void movePanel(int places) {
        int from = panelIndex();
        int to = Math.clamp(
                (long) from + places,
                0,
                current().map(figure -> figure.panels().size() - 1).orElse(0));
        changePanels("Move panel", panels -> panels.add(to, panels.remove(from)));
        choosePanel(to);
    }

    /** Gives the chosen panel other data, and keeps its style. */
    public void replaceSource(PlotSource source) {
        int index = panelIndex();
        changePanels(
                "Replace panel",
                panels -> panels.set(
                        index,
                        new SavedPanel(
                                source,
                                panels.get(index).style(),
                                panels.get(index).series())));
    }

    /** Names the spectra by a condition, as {@link PlotSource#NAMED_BY} takes it. */
    public void nameBy(String condition) {
        changeSources("Name spectra", any -> true, source -> source.with(PlotSource.NAMED_BY, condition));
    }

    public void showFits(boolean shown) {
        changeSources(
                "Show fits", FigureEditor::showsSpectra, source -> source.with(PlotSource.FITS, String.valueOf(shown)));
    }

    public void useSelectedSpectra() {
        changeSources("Choose spectra", FigureEditor::showsSpectra, source -> source.withIds(selectedIds()));
    }

    /** Changes the source of all panels that show the chosen one's spectra, so that they go on sharing a legend. */
    private void changeSources(String label, Predicate<SavedPanel> applies, UnaryOperator<PlotSource> change) {
        List<String> ids = panel().map(one -> one.source().ids()).orElse(List.of());
        changePanels(
                label,
                panels -> panels.replaceAll(one -> one.source().ids().equals(ids) && applies.test(one)
                        ? new SavedPanel(change.apply(one.source()), one.style(), one.series())
                        : one));
    }

    /** Sets one of the figure's settings. Empty text gives the default. */
    public void setOfFigure(Setting<?> setting, String text) {
        change(
                "Style of figure",
                figure -> new SavedFigure(
                        figure.id(), figure.name(), with(figure.style(), setting, text), figure.panels()));
    }

    /** As {@link #setOfFigure}, for the chosen panel. */
    public void setOfPanel(Setting<?> setting, String text) {
        int index = panelIndex();
        changePanels("Style of panel", panels -> {
            SavedPanel old = panels.get(index);
            panels.set(index, new SavedPanel(old.source(), with(old.style(), setting, text), old.series()));
        });
    }

    /** As {@link #setOfFigure}, for series of the chosen panel. A spectrum looks the same in all panels, but is hidden in one. */
    public void setOfSeries(List<String> labels, Setting<?> setting, String text) {
        int index = panelIndex();
        changePanels("Style of series", panels -> {
            for (int i = 0; i < panels.size(); i++) {
                SavedPanel old = panels.get(i);
                Set<String> shared = setting == FigureStyle.HIDDEN
                        ? Set.of()
                        : Set.copyOf(old.source().ids());
                Map<String, Map<String, String>> series = new HashMap<>(old.series());
                for (String label : labels) {
                    if (i == index || shared.contains(label)) {
                        series.put(label, with(series.getOrDefault(label, Map.of()), setting, text));
                    }
                }
                panels.set(i, new SavedPanel(old.source(), old.style(), series));
            }
        });
    }

    /** @throws UsageException if the setting does not take the text */
    private static Map<String, String> with(Map<String, String> style, Setting<?> setting, String text) {
        Map<String, String> changed = new HashMap<>(style);
        changed.remove(setting.key());
        if (!text.isBlank()) {
            setting.parse(text);
            changed.put(setting.key(), text.strip());
        }
        return changed;
    }

    private void changePanels(String label, Consumer<List<SavedPanel>> change) {
        change(label, figure -> {
            List<SavedPanel> panels = new ArrayList<>(figure.panels());
            change.accept(panels);
            return new SavedFigure(figure.id(), figure.name(), figure.style(), panels);
        });
    }

    private void change(String label, UnaryOperator<SavedFigure> change) {
        session.commitTyping();
        current().ifPresent(old -> {
            SavedFigure changed = change.apply(old);
            if (isDraft()) {
                store(
                        label,
                        List.of(new SavedFigure(
                                UUID.randomUUID().toString(), changed.name(), changed.style(), changed.panels())));
            } else if (!changed.equals(old)) {
                store(
                        label,
                        figures().stream()
                                .map(figure -> figure == old ? changed : figure)
                                .toList());
            }
        });
    }

    private void store(String label, List<SavedFigure> figures) {
        Project before = session.project();
        session.edit(label, editor -> ProjectFigures.store(figures, before, editor));
    }
}
