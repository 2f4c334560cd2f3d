package org.argand.workbench.internal.help;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.Optional;
import java.util.stream.Stream;
import org.argand.core.catalog.Catalog;
import org.argand.workbench.internal.help.HelpTopic.Declaration;
import org.argand.workbench.internal.help.HelpTopic.Place;
import org.argand.workbench.internal.help.HelpTopic.Query;
import org.argand.workbench.internal.results.Workflows;
import org.argand.workbench.internal.widgets.Ui;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;

/** The manual beside the work: contents, search, back and forward, and one page. */
final class ManualWindow {
    private static final int WIDTH = 1040;
    private static final int HEIGHT = 860;
    private static final int MOUSE_BACK = 4;
    private static final int MOUSE_FORWARD = 5;

    /** A topic, and how far it was scrolled when it was left. */
    private record Visit(HelpTopic topic, int top) {}

    private final UserManual manual;
    private final Catalog catalog;
    private final Shell shell;
    private final Button back;
    private final Button forward;
    private final Text search;
    private final Tree contents;
    private final MarkdownView view;
    private final Deque<Visit> earlier = new ArrayDeque<>();
    private final Deque<Visit> later = new ArrayDeque<>();

    private Optional<HelpTopic> current = Optional.empty();

    ManualWindow(Shell parent, UserManual manual, Catalog catalog) {
        this.manual = manual;
        this.catalog = catalog;
        shell = new Shell(parent, SWT.SHELL_TRIM);
        Ui.column(shell);
        Composite bar = Ui.row(shell, 3);
        back = Ui.button(bar, "Back", () -> step(earlier, later));
        back.setToolTipText("Alt+Left");
        forward = Ui.button(bar, "Forward", () -> step(later, earlier));
        forward.setToolTipText("Alt+Right");
        search = Ui.wide(new Text(bar, SWT.SEARCH | SWT.ICON_SEARCH | SWT.ICON_CANCEL));
        search.setMessage("Search the manual");
        SashForm sides = Ui.fill(new SashForm(shell, SWT.HORIZONTAL));
        contents = new Tree(sides, SWT.SINGLE);
        view = new MarkdownView(sides, SWT.V_SCROLL, this::go);
        sides.setWeights(27, 73);
        fillContents();

        contents.addListener(SWT.Selection, event -> {
            if (event.item != null && event.item.getData() instanceof HelpTopic topic && contents.isFocusControl()) {
                go(topic);
            }
        });
        search.addListener(SWT.Modify, event -> searchAsTyped());
        search.addListener(SWT.DefaultSelection, event -> {
            searchAsTyped();
            view.setFocus();
        });
        listenToShortcuts();
        Rectangle screen = parent.getMonitor().getClientArea();
        int width = Math.min(WIDTH, screen.width * 3 / 4);
        int height = Math.min(HEIGHT, screen.height * 9 / 10);
        shell.setBounds(screen.x + screen.width - width - 12, screen.y + (screen.height - height) / 3, width, height);
        shell.layout();
    }

    Shell shell() {
        return shell;
    }

    /** Shows a topic, and brings the window forward. */
    void open(HelpTopic topic) {
        search.setText("");
        shell.setMinimized(false);
        shell.open();
        go(topic);
        view.setFocus();
    }

    private void fillContents() {
        item(new TreeItem(contents, SWT.NONE), "Contents").setData(manual.home());
        manual.contents().forEach((title, pages) -> {
            TreeItem group = item(new TreeItem(contents, SWT.NONE), title);
            pages.forEach(page -> addPage(group, page));
        });
        TreeItem workflows = item(new TreeItem(contents, SWT.NONE), "Each workflow's settings");
        Workflows.fill(
                catalog,
                category -> item(new TreeItem(workflows, SWT.NONE), category),
                (group, workflow) ->
                        item(new TreeItem(group, SWT.NONE), workflow.label()).setData(new Declaration(workflow.id())));
    }

    private static void addPage(TreeItem group, ManualPage page) {
        TreeItem own = item(new TreeItem(group, SWT.NONE), page.title());
        own.setData(new Place(page.file(), ""));
        page.passages().stream()
                .map(ManualPage.Passage::heading)
                .filter(heading -> heading.level() == 2)
                .forEach(heading -> item(
                                new TreeItem(own, SWT.NONE), heading.text().text())
                        .setData(new Place(page.file(), heading.anchor())));
    }

    private static TreeItem item(TreeItem item, String text) {
        item.setText(text);
        return item;
    }

    private static Stream<TreeItem> all(TreeItem[] items) {
        return Arrays.stream(items).flatMap(item -> Stream.concat(Stream.of(item), all(item.getItems())));
    }

    private void listenToShortcuts() {
        Listener shortcuts = event -> {
            if (event.widget instanceof Control control && !control.isDisposed() && control.getShell() == shell) {
                shortcut(event);
            }
        };
        for (int type : new int[] {SWT.KeyDown, SWT.MouseDown}) {
            shell.getDisplay().addFilter(type, shortcuts);
            shell.addListener(SWT.Dispose, event -> shell.getDisplay().removeFilter(type, shortcuts));
        }
    }

    private void shortcut(Event event) {
        int stroke = event.stateMask | event.keyCode;
        if (stroke == (SWT.ALT | SWT.ARROW_LEFT) || event.button == MOUSE_BACK) {
            step(earlier, later);
        } else if (stroke == (SWT.ALT | SWT.ARROW_RIGHT) || event.button == MOUSE_FORWARD) {
            step(later, earlier);
        } else if (stroke == (SWT.MOD1 | 'f')) {
            search.setFocus();
            search.selectAll();
        } else {
            return;
        }
        event.doit = false;
    }

    /** The letters of one query make one step of the history. */
    private void searchAsTyped() {
        boolean searching = current.filter(Query.class::isInstance).isPresent();
        if (search.getText().isBlank()) {
            if (searching) {
                step(earlier, new ArrayDeque<>());
            }
        } else if (searching) {
            show(new Query(search.getText()));
        } else {
            go(new Query(search.getText()));
        }
    }

    private void go(HelpTopic topic) {
        if (!current.equals(Optional.of(topic))) {
            current.ifPresent(left -> earlier.push(new Visit(left, view.top())));
            later.clear();
        }
        show(topic);
    }

    private void step(Deque<Visit> from, Deque<Visit> to) {
        if (!from.isEmpty()) {
            current.ifPresent(left -> to.push(new Visit(left, view.top())));
            Visit visit = from.pop();
            show(visit.topic);
            view.scrollTo(visit.top);
        }
    }

    private void show(HelpTopic topic) {
        current = Optional.of(topic);
        ManualSearch sought = new ManualSearch(topic instanceof Query query ? query.words() : search.getText());
        ManualPage page = switch (topic) {
            case Place place -> manual.page(place.file());
            case Declaration declared -> WorkflowHelp.page(manual, catalog, declared.workflowId());
            case Query query -> sought.page(manual);
        };
        view.show(page, topic instanceof Place place ? place.anchor() : "", sought);
        shell.setText(page.title() + " – Manual");
        back.setEnabled(!earlier.isEmpty());
        forward.setEnabled(!later.isEmpty());
        entry(topic)
                .or(() -> topic instanceof Place place ? entry(new Place(place.file(), "")) : Optional.empty())
                .ifPresentOrElse(contents::setSelection, contents::deselectAll);
    }

    private Optional<TreeItem> entry(HelpTopic topic) {
        return all(contents.getItems())
                .filter(item -> topic.equals(item.getData()))
                .findFirst();
    }
}
