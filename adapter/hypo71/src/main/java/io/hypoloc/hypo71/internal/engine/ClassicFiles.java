package io.hypoloc.hypo71.internal.engine;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import io.hypoloc.model.EngineException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;

/** The files through which one talks to Hypo71PC. */
public final class ClassicFiles {
    public static final String DECK = "HYPO71.INP";
    public static final String PRINT = "HYPO71.PRT";
    public static final String PUNCH = "HYPO71.OUT";
    /** Holds the six lines for standard input. */
    public static final String NAMES = "input";

    /** Only an engine that has run away prints so much for one batch. */
    private static final int MOST_HELD_BYTES = 1_000_000_000;
    /** A file lock belongs to the process, so its threads must take turns by other means. */
    private static final Object ONE_THREAD = new Object();

    private ClassicFiles() {}

    /** Work on files that other processes share. */
    public interface Job<T> {
        T run() throws IOException;
    }

    static String names(String deck, String print) {
        return deck + "\n" + print + "\n" + PUNCH + "\n\n\n\n";
    }

    /** Runs a job under a lock on the file {@code input} beside the print file, which is written if it is absent. */
    public static <T> T underLock(Path deck, Path print, Job<T> job) throws IOException {
        Path folder = requireNonNull(print.toAbsolutePath().getParent());
        Files.createDirectories(folder);
        synchronized (ONE_THREAD) {
            try (FileChannel names =
                    FileChannel.open(folder.resolve(NAMES), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
                names.lock();
                if (names.size() == 0) {
                    String lines = names(
                            folder.relativize(deck.toAbsolutePath()).toString(), String.valueOf(print.getFileName()));
                    names.write(ByteBuffer.wrap(lines.getBytes(UTF_8)));
                }
                return job.run();
            }
        }
    }

    static String readIfPresent(Path file) throws IOException {
        if (!Files.isRegularFile(file)) {
            return "";
        }
        if (Files.size(file) > MOST_HELD_BYTES) {
            throw new IOException(file.getFileName() + " is over the limit of " + MOST_HELD_BYTES + " bytes");
        }
        return new String(Files.readAllBytes(file), ISO_8859_1);
    }

    static void requireExecutable(Path program, String kind) {
        if (!Files.isRegularFile(program)) {
            throw new EngineException(
                    "the " + kind + " " + program + (Files.exists(program) ? " is not a file" : " does not exist"));
        }
        if (!Files.isExecutable(program)) {
            throw new EngineException("the " + kind + " " + program + " is not executable; run chmod +x on it");
        }
    }
}
