package org.argand.cli.internal;

import java.io.BufferedOutputStream;
import java.io.BufferedReader;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.ByteBuffer;
import java.nio.channels.Pipe;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import org.argand.core.InputException;
import org.argand.core.Notice;
import org.argand.core.Progress;
import org.argand.report.Json;

/** The user's end of a command: results on stdout, everything else on stderr, and whether anything has failed. */
public final class Terminal implements Progress {
    private static final long QUIET_NANOS = 500_000_000;
    private static final long REDRAW_NANOS = 100_000_000;
    private static final int PROGRESS_WIDTH = 79;
    private static final byte[] LINE_END = System.lineSeparator().getBytes(StandardCharsets.UTF_8);

    private final OutputStream out;
    private final PrintStream err;
    private final InputStream rawIn;
    private final BufferedReader in;
    private final boolean interactive;
    private final long started = System.nanoTime();
    private final TimeLeft timeLeft = new TimeLeft();
    private long nextRedraw = started + QUIET_NANOS;
    private boolean progressShown;
    private volatile boolean cancelled;
    private volatile boolean failed;
    private boolean outClosed;
    private volatile boolean outLost;

    /** A terminal on these streams, in UTF-8. Progress is shown only if it is interactive. */
    public Terminal(OutputStream out, OutputStream err, InputStream in, boolean interactive) {
        this.out = out;
        rawIn = in;
        this.err = new PrintStream(err, true, StandardCharsets.UTF_8);
        this.in = new BufferedReader(new InputStreamReader(in, StandardCharsets.UTF_8));
        this.interactive = interactive;
    }

    /** The process's own streams. The start script says whether stderr is a terminal, which Java cannot tell. */
    static Terminal system() {
        return new Terminal(
                new BufferedOutputStream(new FileOutputStream(FileDescriptor.out), 1 << 16),
                new FileOutputStream(FileDescriptor.err),
                // Not System.in, which asks how much is waiting: under Wine a pipe cannot say.
                new FilterInputStream(new FileInputStream(FileDescriptor.in)) {},
                Boolean.getBoolean("argand.terminal"));
    }

    /**
     * Prints a line of the result. When nobody reads any more, as after {@code | head}, the work is cancelled. Any
     * other failure to write, such as a full disk, is an error too.
     */
    void print(String text) {
        write(List.of(text.getBytes(StandardCharsets.UTF_8)));
    }

    /** As {@link #print}, a line for each object. */
    void printJson(List<Map<String, Object>> objects) {
        List<byte[]> lines = new ArrayList<>();
        for (Map<String, Object> object : objects) {
            lines.add(Json.utf8(object));
        }
        write(lines);
    }

    private synchronized void write(List<byte[]> lines) {
        clearProgress();
        if (outClosed) {
            return;
        }
        try {
            for (byte[] line : lines) {
                out.write(line);
                out.write(LINE_END);
            }
            out.flush();
        } catch (IOException e) {
            outClosed = true;
            cancelled = true;
            outLost = !isBrokenPipe(e);
            if (outLost) {
                fail(InputException.of("cannot write the output", e).getMessage());
            }
        }
    }

    /** Java gives only the system's words, in the user's language, so a pipe is broken here to learn them. */
    private static boolean isBrokenPipe(IOException failure) {
        String cause = String.valueOf(failure.getMessage());
        try {
            Pipe pipe = Pipe.open();
            pipe.source().close();
            try (Pipe.SinkChannel sink = pipe.sink()) {
                sink.write(ByteBuffer.allocate(1));
            }
        } catch (IOException e) {
            if (cause.equals(e.getMessage())) {
                return true;
            }
        }
        return cause.toLowerCase(Locale.ROOT).contains("pipe");
    }

    /** Whether output was lost that somebody wanted. */
    boolean hasLostOutput() {
        return outLost;
    }

    /** The bytes of stdin. */
    InputStream input() {
        return rawIn;
    }

    /** Prints a remark on stderr. */
    synchronized void remark(String text) {
        clearProgress();
        err.println("argand: " + printable(text));
    }

    void remark(String about, Notice notice) {
        remark((about.isEmpty() ? "" : about + ": ")
                + (notice.level() == Notice.Level.WARNING ? "warning: " : "")
                + notice.text());
    }

    @Override
    public void caution(String risk) {
        remark("", Notice.warning(risk));
    }

    /** Reports a failed input. The command goes on, and ends with status 1. */
    void fail(String cause) {
        failed = true;
        remark(cause);
    }

    boolean hasFailed() {
        return failed;
    }

    /** Text from a file must not be able to move the cursor or break a table. */
    static String printable(String text) {
        return text.chars().anyMatch(Character::isISOControl) ? text.replaceAll("\\p{Cc}", " ") : text;
    }

    void cancel() {
        cancelled = true;
    }

    @Override
    public boolean isCancelled() {
        return cancelled;
    }

    @Override
    public synchronized void report(double fraction, String activity) {
        long now = System.nanoTime();
        if (interactive && now >= nextRedraw) {
            nextRedraw = now + REDRAW_NANOS;
            OptionalDouble estimate = timeLeft.after((now - started) / 1e9, fraction);
            long left = Math.round(estimate.orElse(0));
            String time = estimate.isPresent() && !activity.contains("left")
                    ? String.format(Locale.ROOT, ", %d:%02d left", left / 60, left % 60)
                    : "";
            String line = String.format(Locale.ROOT, "%3.0f %%  %s%s", 100 * fraction, printable(activity), time);
            err.print(String.format(Locale.ROOT, "\r%-" + PROGRESS_WIDTH + "." + PROGRESS_WIDTH + "s", line));
            progressShown = true;
        }
    }

    synchronized void clearProgress() {
        if (progressShown) {
            err.print("\r" + " ".repeat(PROGRESS_WIDTH) + "\r");
            progressShown = false;
        }
    }

    @Override
    public boolean confirm(String request) {
        remark(request + " [Enter goes on, n stops]");
        try {
            return await(this::readsYes) && !cancelled;
        } catch (CancellationException e) {
            return false;
        }
    }

    /** Waits for what may never come, such as an answer or a pipe's end. It is read on another thread, so that Ctrl-C ends the wait. */
    <T> T await(Supplier<T> reading) {
        CompletableFuture<T> read = CompletableFuture.supplyAsync(
                reading, task -> Thread.ofPlatform().daemon().start(task));
        while (!read.isDone()) {
            checkCancelled();
            LockSupport.parkNanos(REDRAW_NANOS / 5);
        }
        try {
            return read.join();
        } catch (CompletionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }

    private boolean readsYes() {
        try {
            String line = in.readLine();
            return line != null && line.strip().toLowerCase(Locale.ROOT).matches("|y|yes");
        } catch (IOException e) {
            return false;
        }
    }
}
