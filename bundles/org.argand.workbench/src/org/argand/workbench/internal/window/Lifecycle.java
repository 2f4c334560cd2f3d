package org.argand.workbench.internal.window;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.argand.core.catalog.Catalog;
import org.argand.project.Dataset;
import org.argand.project.ProjectDocument;
import org.argand.registry.Installation;
import org.argand.registry.Registry;
import org.argand.workbench.Bench;
import org.argand.workbench.internal.circuit.CircuitEditor;
import org.argand.workbench.internal.circuit.FitRuns;
import org.argand.workbench.internal.help.Help;
import org.argand.workbench.internal.instrument.Measuring;
import org.argand.workbench.internal.instrument.ProjectPlan;
import org.argand.workbench.internal.layout.Layouts;
import org.argand.workbench.internal.project.Imports;
import org.argand.workbench.internal.project.ItemActions;
import org.argand.workbench.internal.project.ProjectFiles;
import org.argand.workbench.internal.results.Runs;
import org.argand.workbench.internal.session.Edition;
import org.argand.workbench.internal.session.Session;
import org.argand.workbench.internal.widgets.Icons;
import org.argand.workbench.internal.widgets.Theme;
import org.argand.workbench.internal.widgets.Ui;
import org.argand.workbench.internal.widgets.Views;
import org.eclipse.e4.core.contexts.IEclipseContext;
import org.eclipse.e4.core.services.events.IEventBroker;
import org.eclipse.e4.ui.internal.workbench.swt.IEventLoopAdvisor;
import org.eclipse.e4.ui.model.application.MApplication;
import org.eclipse.e4.ui.model.application.ui.advanced.MPerspective;
import org.eclipse.e4.ui.model.application.ui.basic.MWindow;
import org.eclipse.e4.ui.workbench.UIEvents;
import org.eclipse.e4.ui.workbench.lifecycle.PostContextCreate;
import org.eclipse.e4.ui.workbench.lifecycle.ProcessRemovals;
import org.eclipse.e4.ui.workbench.modeling.EModelService;
import org.eclipse.e4.ui.workbench.modeling.IWindowCloseHandler;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.DND;
import org.eclipse.swt.dnd.DropTarget;
import org.eclipse.swt.dnd.DropTargetAdapter;
import org.eclipse.swt.dnd.DropTargetEvent;
import org.eclipse.swt.dnd.FileTransfer;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.jspecify.annotations.Nullable;

/** Builds the session and the services that views and commands are given by injection, and ties them to the window. */
public final class Lifecycle {
    private final FinderRequests finder = new FinderRequests();
    private Runnable hideSplash = () -> {};

    @PostContextCreate
    void prepare() {
        finder.listen(Display.getCurrent());
        hideSplash = Branding.showSplash(Display.getCurrent());
        Icons.warmUp();
    }

    @ProcessRemovals
    void start(
            IEclipseContext context,
            MApplication application,
            EModelService models,
            IApplicationContext launch,
            IEventBroker events) {
        Display display = Display.getCurrent();
        MainWindow window = new MainWindow(display, application, models);
        Session session = new Session(Registry.catalog(), Installation.userFolder(), window);
        Branding.setIcon(window.model());
        CircuitEditor circuits = new CircuitEditor(session);
        Runs runs = new Runs(session, circuits);
        Imports imports = new Imports(session, window::shell);
        ProjectPlan plan = new ProjectPlan(session, runs.measuring(), Installation.userFolder());
        ProjectFiles files = new ProjectFiles(session, imports, runs, plan, window::shell);
        Layouts layouts = new Layouts(window.model(), models, session.preferences(), Edition.current());
        Stream.of(window, session, circuits, runs, imports, files, layouts, new ItemActions(session, window::shell))
                .forEach(service -> context.set(service.getClass().getName(), service));
        context.set(FitRuns.class, new FitRuns(session, circuits));
        context.set(Measuring.class, runs.measuring());
        context.set(ProjectPlan.class, plan);
        context.set(Help.class, new Help(session.catalog(), window::shell));
        context.set(Bench.class, new SessionBench(session, files));
        // An unforeseen fault is shown in one line, and the window lives on with its data.
        context.set(IEventLoopAdvisor.class, new Faults(window));
        Views.install(display, session);
        Theme.install(display);
        PageKeys.install(display, window);
        String theme = session.preferences().get("theme");
        (theme.equals(Theme.DARK.name()) || theme.isEmpty() && Display.isSystemDarkTheme() ? Theme.DARK : Theme.LIGHT)
                .activate(display);
        layouts.restore(display.getPrimaryMonitor().getClientArea());
        new Menus(models, window.model()).addWorkflows(session.catalog(), runs);
        Runnable update = () -> showState(window.model(), models, session, files, events);
        session.changes().add(update);
        update.run();
        List<Path> arguments = Arrays.stream((String[]) launch.getArguments().get(IApplicationContext.APPLICATION_ARGS))
                .dropWhile(word -> !word.equals("open"))
                .skip(1)
                .map(Path::of)
                .toList();
        events.subscribe(UIEvents.ElementContainer.TOPIC_SELECTEDELEMENT, event -> {
            if (event != null && event.getProperty(UIEvents.EventTags.OLD_VALUE) instanceof MPerspective) {
                session.commitTyping();
                runs.renewForm();
            }
        });
        events.subscribe(
                UIEvents.UILifeCycle.APP_STARTUP_COMPLETE,
                event -> window.execute(() -> opened(window, session, files, layouts, arguments)));
    }

    private void opened(MainWindow window, Session session, ProjectFiles files, Layouts layouts, List<Path> arguments) {
        hideSplash.run();
        BooleanSupplier mayClose = () -> {
            boolean closing = files.mayLeave();
            if (closing) {
                layouts.save();
                session.close();
            }
            return closing;
        };
        window.model().getContext().set(IWindowCloseHandler.class, closed -> mayClose.getAsBoolean());
        window.shell().getDisplay().addListener(SWT.Close, event -> event.doit = mayClose.getAsBoolean());
        acceptDrops(window, files);

        session.catalog().problems().stream()
                .findFirst()
                .ifPresent(problem -> session.say("⚠ " + problem + " (see Help > Plug-ins)"));
        layouts.problem().ifPresent(problem -> session.say("⚠ " + problem));
        LaboratoryOffers.announceUpdates(session);
        files.open(arguments);
        finder.deliverTo(files, arguments);
    }

    private static void acceptDrops(MainWindow window, ProjectFiles files) {
        DropTarget target = new DropTarget(window.shell(), DND.DROP_COPY | DND.DROP_DEFAULT);
        target.setTransfer(FileTransfer.getInstance());
        target.addDropListener(new DropTargetAdapter() {
            @Override
            public void dragEnter(@Nullable DropTargetEvent event) {
                Objects.requireNonNull(event).detail = DND.DROP_COPY;
            }

            @Override
            public void drop(@Nullable DropTargetEvent event) {
                if (event != null && event.data instanceof String[] names) {
                    // Later, so that a question does not hold up the program that the files came from.
                    window.execute(
                            () -> files.open(Arrays.stream(names).map(Path::of).toList()));
                }
            }
        });
    }

    private static void showState(
            MWindow window, EModelService models, Session session, ProjectFiles files, IEventBroker events) {
        ProjectDocument document = session.document();
        window.setLabel((document.isDirty() ? "*" : "") + files.name() + " – "
                + Edition.current().name());
        Menus menus = new Menus(models, window);
        menus.relabel("undo", "&Undo " + Ui.literal(document.undoLabel().orElse("")));
        menus.relabel("redo", "&Redo " + Ui.literal(document.redoLabel().orElse("")));
        events.post(UIEvents.REQUEST_ENABLEMENT_UPDATE_TOPIC, UIEvents.ALL_ELEMENT_ID);
    }

    private record SessionBench(Session session, ProjectFiles files) implements Bench {
        @Override
        public Catalog catalog() {
            return session.catalog();
        }

        @Override
        public ProjectDocument document() {
            return session.document();
        }

        @Override
        public List<Dataset> selection() {
            return session.selection().datasets();
        }

        @Override
        public void select(List<String> ids) {
            session.select(ids);
        }

        @Override
        public void open(List<Path> paths) {
            files.open(paths);
        }

        @Override
        public void follow(Control view, Runnable refresh) {
            Views.follow(view, session.changes(), refresh);
        }
    }
}
