package org.argand.core.workflow;

import java.util.List;
import org.argand.core.ArgandException;
import org.argand.core.Measurement;

/** How one run ended. */
public sealed interface Outcome {
    List<Measurement> inputs();

    /** The run gave a result. */
    record Done(List<Measurement> inputs, Result result) implements Outcome {}

    /** The run gave none. */
    record Failed(List<Measurement> inputs, Throwable failure) implements Outcome {
        /** The cause in one line. It does not start with the name of a lone input, which is the caller's to give. */
        public String cause() {
            String cause = ArgandException.describe(failure);
            if (inputs.size() != 1) {
                return cause;
            }
            String name = inputs.getFirst().origin().name();
            if (cause.startsWith(name + ": ") || cause.startsWith(name + ", ")) {
                return cause.substring(name.length() + 2);
            }
            return cause.startsWith(name + " ") ? "it" + cause.substring(name.length()) : cause;
        }
    }
}
