package org.argand.cli.internal;

import java.nio.file.InvalidPathException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import org.argand.core.ArgandException;
import org.argand.core.UsageException;
import org.argand.core.catalog.Catalog;
import org.argand.registry.Installation;
import org.argand.registry.Registry;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/** Runs one command line and returns its exit status. */
public final class Cli {
    private static final int INPUT_FAILED = 1;
    private static final int WRONG_CALL = 2;
    private static final int INTERRUPTED = 130;
    private static final int HELP_WIDTH = 110;

    private final Catalog catalog;
    private final Terminal terminal;

    public Cli(Catalog catalog, Terminal terminal) {
        this.catalog = catalog;
        this.terminal = terminal;
    }

    /** The launcher's entry. On Ctrl-C the work is cancelled and awaited, so that an instrument is left safe. */
    public static int run(String[] args) {
        System.setProperty("picocli.disable.closures", "true");
        System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");

        Terminal terminal = Terminal.system();
        CountDownLatch finished = new CountDownLatch(1);
        Runtime.getRuntime().addShutdownHook(new Thread(() -> {
            terminal.cancel();
            try {
                finished.await();
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
            }
        }));
        try {
            return args[0].equals(Rehearsal.OPTION)
                    ? Rehearsal.run(Registry.catalog(), args[1])
                    : new Cli(Registry.catalog(), terminal).execute(List.of(args));
        } finally {
            finished.countDown();
        }
    }

    public int execute(List<String> args) {
        int status;
        try {
            dispatch(args);
            status = terminal.hasFailed() ? INPUT_FAILED : 0;
        } catch (CancellationException e) {
            status = terminal.hasLostOutput() ? INPUT_FAILED : INTERRUPTED;
        } catch (InvalidPathException e) {
            terminal.fail("'" + e.getInput() + "' cannot be a file's name here (" + e.getReason()
                    + "); rename it, or use a UTF-8 locale");
            status = WRONG_CALL;
        } catch (OutOfMemoryError e) {
            terminal.fail("out of memory; allow more, as with ARGAND_JAVA_OPTS=-Xmx8g");
            status = INPUT_FAILED;
        } catch (RuntimeException | LinkageError | StackOverflowError e) {
            terminal.fail(ArgandException.describe(e));
            status = e instanceof UsageException ? WRONG_CALL : INPUT_FAILED;
        }
        terminal.clearProgress();
        catalog.problems().forEach(problem -> terminal.remark("warning: " + problem));
        return status;
    }

    private void dispatch(List<String> args) {
        List<String> rest = new ArrayList<>(args);
        if (rest.getFirst().equals("help")) {
            rest.removeFirst();
            rest.add("--help");
        }
        int position = commandPosition(rest);
        if (position < 0) {
            if (rest.contains("--version") || rest.contains("-V")) {
                terminal.print(Installation.title());
            } else if (rest.contains("--help") || rest.contains("-h")) {
                terminal.print(Commands.OVERVIEW);
            } else {
                throw new UsageException("a command is needed; 'argand --help' lists them");
            }
            return;
        }
        String name = rest.remove(position);
        Commands commands = new Commands(catalog, terminal);
        if (name.equals("run")) {
            int workflow = commandPosition(rest);
            if (workflow < 0) {
                commands.listWorkflows(rest.contains("--help") || rest.contains("-h"));
            } else {
                String id = rest.remove(workflow);
                parseAndRun("run " + id, commands.run(id), rest);
            }
        } else {
            parseAndRun(name, commands.named(name), rest);
        }
    }

    /** The first word, which may stand after the options that all commands have. */
    private static int commandPosition(List<String> args) {
        int position = 0;
        while (position < args.size() && args.get(position).startsWith("-")) {
            position += List.of("--threads", "--seed").contains(args.get(position)) ? 2 : 1;
        }
        return position < args.size() ? position : -1;
    }

    private void parseAndRun(String name, Command command, List<String> args) {
        CommandSpec spec = CommandSpec.create().name("argand " + name);
        spec.usageMessage()
                .width(HELP_WIDTH)
                .longOptionsMaxWidth(30)
                .sortOptions(false)
                .abbreviateSynopsis(true);
        command.declare(spec);
        spec.addOption(OptionSpec.builder("-h", "--help")
                .usageHelp(true)
                .description("Show this help")
                .build());
        spec.addOption(OptionSpec.builder("-V", "--version")
                .versionHelp(true)
                .hidden(true)
                .build());
        command.declareFor(args, spec);
        CommandLine line = new CommandLine(spec)
                .setExpandAtFiles(false)
                .setInterpolateVariables(false)
                .setSeparator("=");
        ParseResult parsed;
        try {
            parsed = line.parseArgs(Switches.resolved(args, spec));
        } catch (ParameterException e) {
            throw new UsageException(explain(e, spec), e);
        }
        if (parsed.isUsageHelpRequested()) {
            terminal.print(line.setSeparator(" ")
                    .getUsageMessage(CommandLine.Help.Ansi.OFF)
                    .stripTrailing());
            command.footer().forEach(terminal::print);
        } else if (parsed.isVersionHelpRequested()) {
            terminal.print(Installation.title());
        } else {
            command.run(parsed);
        }
    }

    private static String explain(ParameterException mistake, CommandSpec spec) {
        String help = "see '" + spec.name() + " --help'";
        if (!(mistake instanceof UnmatchedArgumentException stray)
                || stray.getUnmatched().isEmpty()) {
            return mistake.getMessage() + "; " + help;
        }
        String word = stray.getUnmatched().getFirst();
        if (!word.startsWith("-")) {
            return "'" + word + "' belongs to no option, and no FILE is taken there; " + help;
        }
        String option = word.split("=", 2)[0];
        List<String> known = spec.options().stream()
                .filter(each -> !each.hidden())
                .map(OptionSpec::longestName)
                .toList();
        return "unknown option '" + option + "'" + Spelling.hint(option, known, help);
    }
}
