package io.hypoloc.pipeline.internal.inputs;

import static java.util.Objects.requireNonNull;

import io.hypoloc.database.internal.DatabaseUrl;
import io.hypoloc.formats.internal.catalog.Inventories;
import io.hypoloc.formats.internal.catalog.NetworkSetups;
import io.hypoloc.formats.internal.io.InputFile;
import io.hypoloc.model.InputException;
import io.hypoloc.model.internal.Inventory;
import io.hypoloc.model.internal.Log;
import io.hypoloc.model.internal.Setting;
import io.hypoloc.model.internal.Settings;
import io.hypoloc.model.internal.event.DateOrder;
import io.hypoloc.pipeline.internal.session.Session;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Where the stations are. Without sources, they are where the key database.inventory says, or else in SeisComP's database.
 *
 * @param sources files, folders and the URLs of databases; "-" is standard input
 * @param database the URL that -d gives
 */
public record StationInput(
        List<String> sources,
        Inventory.Preference preference,
        @Nullable String database) {

    /** For the library, which reads no configuration. */
    public static Inventory read(List<Path> sources, Log log) {
        Inventories all = new Inventories(DateOrder.UNKNOWN, log);
        sources.forEach(all::add);
        for (Path file : all.paths()) {
            if (NetworkSetups.kind(file) == NetworkSetups.Kind.DELAYS
                    && !requireNonNull(NetworkSetups.read(file, log)).delays().isEmpty()) {
                log.warn(
                        "station delays",
                        file
                                + " has station delays, which a locator takes only if its setting STATION_DELAYS names this file");
            }
        }
        return all.inventory(Inventory.Preference.AUTO);
    }

    /** Whether a program with these settings finds stations by itself. Refuses a database that cannot be named. */
    public static boolean areConfigured(Settings settings, Map<String, String> environment) {
        return settings.find("database.inventory").isPresent()
                || new Databases(settings, environment).find(null).isPresent();
    }

    /** Whether the command line names stations. */
    public boolean isGiven(Session session) {
        return !sources.isEmpty()
                || database != null
                || session.hasKey("database")
                || session.hasKey("database.inventory");
    }

    /** The files and folders among the sources. */
    public List<Path> paths(Session session) {
        return sources.stream()
                .filter(source -> !source.equals("-") && !DatabaseUrl.isOne(source))
                .map(source -> session.path("--inventory-db", InputFile.pathOf(source)))
                .toList();
    }

    /** {@code standardInputIsFree} says whether a source may be "-". */
    public Inventory read(Session session, boolean standardInputIsFree) {
        return read(session, standardInputIsFree, new Inventories(DateOrder.UNKNOWN, session.messages()));
    }

    /** Adds to {@code stations}, which may hold those of a deck. */
    public Inventory read(Session session, boolean standardInputIsFree, Inventories stations) {
        if (!isGiven(session) && !stations.isEmpty()) {
            return stations.inventory(preference);
        }
        if (sources.contains("-") && !standardInputIsFree) {
            throw new InputException("standard input holds the events, so --inventory-db must name a file");
        }
        Databases databases = databases(session);
        for (StationSource source : resolve(databases)) {
            if (source instanceof StationSource.OnDisk disk) {
                stations.add(disk.path());
                StaleDump.warn(disk.path(), session.terminal().environment(), session.messages());
                continue;
            }
            try (InputFile file = source instanceof StationSource.InDatabase stored
                    ? databases.inventory(stored.url())
                    : session.open("-")) {
                stations.add(file);
            }
        }
        stations.paths().forEach(session.guard()::reads);
        return stations.inventory(preference);
    }

    /** Notes the state of the sources. Called before {@link #read}, it misses no change that the reading missed. */
    public StationWatch watch(Session session) {
        Databases databases = databases(session);
        return new StationWatch(() -> resolve(databases), databases.environment());
    }

    static Databases databases(Session session) {
        return new Databases(session.settings(), session.terminal().environment());
    }

    private List<StationSource> resolve(Databases databases) {
        if (!sources.isEmpty()) {
            return sources.stream()
                    .map(source -> source.equals("-")
                            ? new StationSource.StandardInput()
                            : resolve(Setting.of("--inventory-db", source, "option"), databases))
                    .toList();
        }
        Optional<Setting> key = databases.settings().find("database.inventory");
        if (key.isPresent()) {
            return List.of(resolve(key.get(), databases));
        }
        return List.of(new StationSource.InDatabase(databases
                .find(database)
                .orElseThrow(() -> new InputException("--inventory-db (or --stations) is missing; name a file or a"
                        + " folder of stations, or SeisComP's database with -d URL"))));
    }

    private static StationSource resolve(Setting source, Databases databases) {
        return DatabaseUrl.isOne(source.text())
                ? new StationSource.InDatabase(databases.parse(source))
                : new StationSource.OnDisk(databases.path(source, InputFile.pathOf(source.text())));
    }
}
