package org.argand.workbench.internal.session;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/** Tells listeners on the UI thread that something has changed. */
public final class Notifier {
    private final List<Runnable> listeners = new CopyOnWriteArrayList<>();

    public void add(Runnable listener) {
        listeners.add(listener);
    }

    public void remove(Runnable listener) {
        listeners.remove(listener);
    }

    public void fire() {
        listeners.forEach(Runnable::run);
    }
}
