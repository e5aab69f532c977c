package io.hypoloc.calibration.internal.decomposition;

import io.hypoloc.model.internal.Log;
import java.util.ArrayList;
import java.util.List;

/** Keeps the warnings of a solution back until it is chosen as the result. */
final class HeldWarnings implements Log {
    private final Log log;
    private final List<Runnable> held = new ArrayList<>();

    HeldWarnings(Log log) {
        this.log = log;
    }

    synchronized void release() {
        held.forEach(Runnable::run);
    }

    @Override
    public synchronized void warn(String topic, String message) {
        held.add(() -> log.warn(topic, message));
    }

    @Override
    public void info(String message) {
        log.info(message);
    }

    @Override
    public boolean wantsInfo() {
        return log.wantsInfo();
    }
}
