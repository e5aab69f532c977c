package io.hypoloc.pipeline.internal.inputs;

import io.hypoloc.database.internal.DatabaseUrl;
import io.hypoloc.database.internal.SeisCompDatabase;
import io.hypoloc.formats.internal.catalog.InventoryFolder;
import io.hypoloc.model.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/**
 * Tells whether stations that were read are still those of their sources, without reading them again. Files are known by
 * their sizes and times, and a database by its checksum. It keeps a connection to each server. Threads may share it.
 */
public final class StationWatch implements AutoCloseable {
    private final Supplier<List<StationSource>> sources;
    private final Map<String, String> environment;
    private final Map<DatabaseUrl, SeisCompDatabase> servers = new HashMap<>();
    private final List<Object> first;
    private boolean isClosed;

    /** The sources are found anew each time, since scmaster's configuration may come to name another database. */
    StationWatch(Supplier<List<StationSource>> sources, Map<String, String> environment) {
        this.sources = sources;
        this.environment = environment;
        try {
            first = state();
        } catch (RuntimeException e) {
            close();
            throw e;
        }
    }

    /** False also if a source cannot be reached; reading it again then tells why. */
    public synchronized boolean isCurrent() {
        try {
            return !isClosed && first.equals(state());
        } catch (InputException e) {
            return false;
        }
    }

    private List<Object> state() {
        List<Object> state = new ArrayList<>();
        for (StationSource source : sources.get()) {
            state.add(source);
            if (source instanceof StationSource.InDatabase stored) {
                state.add(checksum(stored.url()));
            } else if (source instanceof StationSource.OnDisk disk && Files.isDirectory(disk.path())) {
                new InventoryFolder(disk.path()).files().forEach(file -> state.add(stamp(file)));
            } else if (source instanceof StationSource.OnDisk disk) {
                state.add(stamp(disk.path()));
                state.add(StaleDump.newerFile(disk.path(), environment));
            }
        }
        return state;
    }

    private List<String> checksum(DatabaseUrl url) {
        if (!url.isFile()) {
            return servers.computeIfAbsent(url, SeisCompDatabase::new).inventoryChecksum();
        }
        // An open file would not show that another has taken its name.
        try (SeisCompDatabase file = new SeisCompDatabase(url)) {
            return file.inventoryChecksum();
        }
    }

    /** The time of the last change of status also shows a copy that kept the old size and time. */
    private static List<Object> stamp(Path file) {
        try {
            return List.of(file, Files.readAttributes(file, "unix:size,lastModifiedTime,ctime,ino"));
        } catch (IOException missing) {
            return List.of(file);
        }
    }

    @Override
    public synchronized void close() {
        isClosed = true;
        servers.values().forEach(SeisCompDatabase::close);
        servers.clear();
    }
}
