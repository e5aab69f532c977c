package io.hypoloc.pipeline.internal.session;

import static java.util.Objects.requireNonNullElse;

import io.hypoloc.model.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a run from replacing a file that it reads, under whatever name or link. Inputs and outputs may become known in any
 * order, since no output arrives before the run has read all.
 */
public final class InputGuard {
    /** Each file under what identifies it on its file system. */
    private final Map<Object, Path> inputs = new HashMap<>();

    private final Map<Object, Path> outputs = new HashMap<>();

    /** Refuses a file that is to be replaced. */
    public synchronized void reads(Path file) {
        note(file, inputs, outputs);
    }

    /** Refuses a file that is read. */
    synchronized void replaces(Path file) {
        note(file, outputs, inputs);
    }

    public synchronized boolean isInput(Path file) {
        Object identity = identity(file);
        return identity != null && inputs.containsKey(identity);
    }

    private void note(Path file, Map<Object, Path> own, Map<Object, Path> others) {
        Object identity = identity(file);
        if (identity == null) {
            return;
        }
        own.putIfAbsent(identity, file);
        if (others.containsKey(identity)) {
            throw new InputException(outputs.get(identity) + ": the result would replace the input "
                    + inputs.get(identity) + ", and does not hold all that is in it; name another file");
        }
    }

    /** Null for what cannot be lost: a device, a pipe, or no file at all. */
    static @Nullable Object identity(Path file) {
        try {
            BasicFileAttributes found = Files.readAttributes(file, BasicFileAttributes.class);
            return found.isRegularFile() ? requireNonNullElse(found.fileKey(), file.toRealPath()) : null;
        } catch (IOException absent) {
            return null;
        }
    }
}
