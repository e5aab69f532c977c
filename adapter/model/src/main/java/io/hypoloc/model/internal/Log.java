package io.hypoloc.model.internal;

/** Where messages for the user go. Implementations may be shared by threads. */
public interface Log {
    /** Drops every message. */
    Log SILENT = new Log() {
        @Override
        public void warn(String topic, String message) {}

        @Override
        public void info(String message) {}

        @Override
        public boolean wantsInfo() {
            return false;
        }
    };

    /** Warnings on one topic, a plural such as "missing stations", are shown a few times and then counted. */
    void warn(String topic, String message);

    void info(String message);

    boolean wantsInfo();
}
