package io.hypoloc.hypo71.internal.engine;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;

/** The process boundary. */
public interface ProcessRunner {
    /** How a process ended, and the lines that it wrote. */
    record Exit(int status, boolean timedOut, List<String> output, List<String> errors) {
        private static final int SIGNALLED = 128;

        public boolean succeeded() {
            return status == 0 && !timedOut;
        }

        /** Completes "the engine ...". */
        public String describe() {
            if (timedOut) {
                return "did not end within its time limit and was stopped";
            }
            String cause = errors.stream()
                    .filter(line -> !line.isBlank() && !line.contains(": warning: "))
                    .findFirst()
                    .map(line -> " (" + line.strip() + ")")
                    .orElse("");
            return (status > SIGNALLED ? "was killed by signal " + (status - SIGNALLED) : "ended with status " + status)
                    + cause;
        }
    }

    /** Runs a command, without a shell. At the time limit it is killed, with its children. */
    Exit run(List<String> command, Path folder, String input, Duration timeLimit) throws IOException;

    /** Kills what is running, and whatever is started later. */
    void stopAll();
}
