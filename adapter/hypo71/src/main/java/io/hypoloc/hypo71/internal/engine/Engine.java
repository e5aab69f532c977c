package io.hypoloc.hypo71.internal.engine;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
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

    /** The files that a run left, which need not exist. */
    record LeftFiles(Path print, Path punch, ProcessRunner.Exit exit) {}

    /** Work on the files of a run, which last only until it returns. */
    interface Reader<T> {
        T read(LeftFiles files) throws IOException;
    }

    /**
     * Runs a deck. A run that fails is a printout like any other.
     *
     * @throws EngineException if the engine cannot be started or its files cannot be written
     */
    default Printout run(String deck, Detail detail, Duration timeLimit) {
        return run(
                new ByteArrayInputStream(deck.getBytes(ISO_8859_1)),
                detail,
                timeLimit,
                left -> new Printout(
                        left.exit().timedOut() ? "" : ClassicFiles.readIfPresent(left.print()),
                        detail == Detail.FULL ? ClassicFiles.readIfPresent(left.punch()) : "",
                        left.exit()));
    }

    /** The same for a deck of any size, of which nothing is held in memory. */
    <T> T run(InputStream deck, Detail detail, Duration timeLimit, Reader<T> reader);

    /** Whether it has the limits and faults of the classic program, as any engine but ours must be assumed to. */
    boolean isClassic();

    /** Its path, for messages. */
    String name();

    @Override
    void close();
}
