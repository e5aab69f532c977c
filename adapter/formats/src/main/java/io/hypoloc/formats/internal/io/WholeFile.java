package io.hypoloc.formats.internal.io;

import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Locale;
import java.util.zip.GZIPOutputStream;
import org.apache.commons.io.FileUtils;
import org.apache.commons.io.IOUtils;
import org.jspecify.annotations.Nullable;

/** An output that appears whole or not at all: it is written beside its target and then renamed. A name in .gz packs it. */
public final class WholeFile implements Closeable {
    private final Path target;
    private final @Nullable Path draft;
    private final OutputStream stream;
    private final Thread hook = new Thread(this::removeDraft, "hypoloc-draft");

    /** Fails now, not after hours of work, if the target cannot be written. */
    public WholeFile(Path file) throws IOException {
        if (Files.isDirectory(file)) {
            throw new FileSystemException(file.toString(), null, "it is a folder");
        }
        // A device or a pipe cannot be replaced. A symbolic link is kept, and what it points to is replaced.
        boolean exists = Files.exists(file);
        boolean special = exists && !Files.isRegularFile(file);
        target = exists && !special ? file.toRealPath() : file.toAbsolutePath();
        if (exists && !Files.isWritable(target)) {
            throw new AccessDeniedException(file.toString());
        }
        draft = special
                ? null
                : target.resolveSibling(".hypoloc-" + ProcessHandle.current().pid() + "-"
                        + Long.toHexString(System.nanoTime()) + ".part");
        Runtime.getRuntime().addShutdownHook(hook);
        try {
            OutputStream plain = draft == null
                    ? Files.newOutputStream(target)
                    : Files.newOutputStream(draft, StandardOpenOption.CREATE_NEW);
            boolean packed = file.toString().toLowerCase(Locale.ROOT).endsWith(".gz");
            stream = new BufferedOutputStream(packed ? new GZIPOutputStream(plain, 1 << 16) : plain, 1 << 16);
        } catch (IOException e) {
            removeHook();
            throw e;
        }
    }

    public static void save(Path file, byte[] content) throws IOException {
        try (WholeFile whole = new WholeFile(file)) {
            whole.stream().write(content);
            whole.commit();
        }
    }

    public OutputStream stream() {
        return stream;
    }

    public void commit() throws IOException {
        stream.close();
        if (draft == null) {
            return;
        }
        if (Files.exists(target)) {
            try {
                Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(target));
            } catch (IOException | UnsupportedOperationException noPermissionsHere) {
                // Some file systems have none; the content matters more.
            }
        }
        Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
    }

    /** Without {@link #commit}, leaves the target as it was. */
    @Override
    public void close() {
        IOUtils.closeQuietly(stream);
        removeDraft();
        removeHook();
    }

    private void removeDraft() {
        if (draft != null) {
            FileUtils.deleteQuietly(draft.toFile());
        }
    }

    private void removeHook() {
        try {
            Runtime.getRuntime().removeShutdownHook(hook);
        } catch (IllegalStateException alreadyShuttingDown) {
            // The hook finds nothing left to do.
        }
    }
}
