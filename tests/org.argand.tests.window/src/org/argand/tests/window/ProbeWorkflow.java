package org.argand.tests.window;

import java.util.List;
import org.argand.core.InputException;
import org.argand.core.Unit;
import org.argand.core.settings.Setting;
import org.argand.core.workflow.Result;
import org.argand.core.workflow.Run;
import org.argand.core.workflow.Workflow;
import org.eclipse.swt.widgets.Display;

/** A plug-in's workflow that fails on request, waits on request, and tells where it ran. */
public final class ProbeWorkflow implements Workflow {
    private static final Setting<Double> FACTOR =
            Setting.number("factor", Unit.NONE, "What to scale by").positive().byDefault("1");
    private static final Setting<String> REFUSE =
            Setting.text("refuse", "The file to fail on").optional();
    private static final Setting<String> HANG =
            Setting.text("hang", "The file to work on until it is stopped").optional();

    private static final Setting<Boolean> ASK = Setting.flag("ask", "Ask the operator first");

    @Override
    public List<Setting<?>> settings() {
        return List.of(FACTOR, REFUSE, HANG, ASK);
    }

    @Override
    public Result run(Run run) {
        String name = run.spectrum().origin().name();
        if (run.find(REFUSE).filter(name::equals).isPresent()
                || run.get(ASK) && !run.progress().confirm("Connect the probe")) {
            throw new InputException("refused as asked");
        }
        while (run.find(HANG).filter(name::equals).isPresent()) {
            run.progress().checkCancelled();
            java.util.concurrent.locks.LockSupport.parkNanos(10_000_000);
        }
        return Result.builder()
                .value("scaled", "Scaled", run.get(FACTOR) * run.spectrum().real(0), Unit.OHM)
                .text("thread", "Thread", Display.getCurrent() == null ? "background" : "UI")
                .build();
    }
}
