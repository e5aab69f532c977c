package io.hypoloc.hypo71.internal.engine;

import java.time.Duration;

/** Something that runs a deck: the bundled binary, a user's binary, or the user's SeisComP script. */
public interface Engine extends AutoCloseable {
    /** How much of the print file is needed. An engine may print more. */
    enum Detail {
        SUMMARIES,
        TABLES,
        FULL
    }

    /**
     * What a run left. Files are decoded as Latin-1, which keeps every byte and every column.
     *
     * @param print empty if there is none
     */
    record Printout(String print, String punch, ProcessRunner.Exit exit) {}

    /**
     * Runs a deck. A run that fails is a printout like any other.
     *
     * @throws EngineException if the engine cannot be started or its files cannot be written
     */
    Printout run(String deck, Detail detail, Duration timeLimit);

    /** Whether it has the limits and faults of the classic program, as any engine but ours must be assumed to. */
    boolean isClassic();

    /** Its path, for messages. */
    String name();

    @Override
    void close();
}
