package org.argand.spark;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.concurrent.locks.LockSupport;
import org.argand.core.Unit;
import org.argand.core.workflow.Result;
import org.argand.core.workflow.Run;
import org.argand.core.workflow.Workflow;

/** A plug-in's workflow. The first worker that gets the twelfth cell writes down its process id, and waits to be killed. */
public final class Victim implements Workflow {
    static final String NOTE = "victim.note";

    @Override
    public Result run(Run run) {
        String note = System.getProperty(NOTE);
        if (note != null && run.spectrum().origin().name().equals("cell12.csv") && isFirst(Path.of(note))) {
            for (int second = 0; second < 120; second++) {
                LockSupport.parkNanos(1_000_000_000);
            }
        }
        return Result.builder()
                .value("first_real", "First Re Z", run.spectrum().real(0), Unit.OHM)
                .build();
    }

    private static boolean isFirst(Path note) {
        try {
            Files.writeString(note, ProcessHandle.current().pid() + "\n", StandardOpenOption.CREATE_NEW);
            return true;
        } catch (FileAlreadyExistsException e) {
            return false;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
