package io.hypoloc.model.internal;

import java.util.List;
import java.util.function.Consumer;

/** Where messages for the user go. Implementations may be shared by threads. */
public interface Log {
    /** Drops every message. */
    Log SILENT = of(message -> {});

    /** Hands on every warning, and nothing else. */
    static Log of(Consumer<String> warnings) {
        return new Log() {
            @Override
            public void warn(String topic, String message) {
                warnings.accept(message);
            }

            @Override
            public void info(String message) {}

            @Override
            public boolean wantsInfo() {
                return false;
            }
        };
    }

    /** Warnings on one topic, a plural such as "missing stations", are shown a few times and then counted. */
    void warn(String topic, String message);

    /** A warning that lists things. A terminal gives each item a line of its own. */
    default void warn(String topic, String heading, List<String> items) {
        warn(topic, heading + ": " + String.join(", ", items));
    }

    void info(String message);

    boolean wantsInfo();
}
