package io.hypoloc.hypo71.internal.engine;

import io.hypoloc.model.EngineException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.apache.commons.io.FileUtils;
import org.jspecify.annotations.Nullable;

/** A private folder per run. Nothing of it, and no process in it, outlasts {@link #close} or an interrupt. */
final class Workspace {
    private static final long SETTLE_MS = 3000;

    private final ProcessRunner runner;
    private final Path parent;
    private final Thread hook = new Thread(this::shutDown, "hypoloc-clean-up");
    private @Nullable Path root;
    private int folders;
    private int active;
    private boolean closed;

    /** Work that needs a folder. */
    interface Job<T> {
        T run(Path folder) throws IOException;
    }

    Workspace(ProcessRunner runner, Path parent) {
        this.runner = runner;
        this.parent = parent;
        Runtime.getRuntime().addShutdownHook(hook);
    }

    <T> T inNewFolder(Job<T> job) throws IOException {
        Path folder = enter();
        try {
            return job.run(Files.createDirectory(folder));
        } finally {
            FileUtils.deleteQuietly(folder.toFile());
            leave();
        }
    }

    void close() {
        shutDown();
        try {
            Runtime.getRuntime().removeShutdownHook(hook);
        } catch (IllegalStateException alreadyShuttingDown) {
            // The hook finds nothing left to do.
        }
    }

    private synchronized Path enter() throws IOException {
        if (closed) {
            throw new EngineException("stopped");
        }
        // A cleaner of old temporary files may take the folder of a locator that is kept for days.
        if (root == null || !Files.isDirectory(root)) {
            // Creation fails if the name exists. A random name would start SecureRandom, which is slow.
            Path name = parent.resolve(
                    "hypoloc-" + ProcessHandle.current().pid() + "-" + Long.toHexString(System.nanoTime()));
            root = Files.createDirectory(
                    name.toAbsolutePath(),
                    PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")));
        }
        active++;
        return root.resolve(Integer.toString(++folders));
    }

    private synchronized void leave() {
        active--;
        notifyAll();
    }

    private synchronized void shutDown() {
        closed = true;
        runner.stopAll();
        long deadlineMs = System.currentTimeMillis() + SETTLE_MS;
        try {
            while (active > 0 && System.currentTimeMillis() < deadlineMs) {
                wait(SETTLE_MS);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        if (root != null) {
            FileUtils.deleteQuietly(root.toFile());
        }
    }
}
