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
        /** The cause in one line. */
        public String cause() {
            return ArgandException.describe(failure);
        }
    }
}
