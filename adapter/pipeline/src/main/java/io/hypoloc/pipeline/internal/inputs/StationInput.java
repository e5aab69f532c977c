package io.hypoloc.pipeline.internal.inputs;

import io.hypoloc.formats.internal.catalog.Inventories;
import io.hypoloc.formats.internal.io.InputFile;
import io.hypoloc.model.InputException;
import io.hypoloc.model.internal.Inventory;
import io.hypoloc.model.internal.Log;
import io.hypoloc.model.internal.event.DateOrder;
import io.hypoloc.pipeline.internal.session.Session;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;

/**
 * Where the stations are.
 *
 * @param sources files and folders; "-" is standard input
 * @param namesDatabase the user asked for SeisComP's database
 */
public record StationInput(List<String> sources, Inventory.Preference preference, boolean namesDatabase) {
    private static final Pattern DATABASE_URL = Pattern.compile("(?!file://)[A-Za-z][A-Za-z0-9+]*://.*");

    /** For the library, which reads no configuration. */
    public static Inventory read(List<Path> sources, Log log) {
        Inventories all = new Inventories(DateOrder.UNKNOWN, log);
        sources.forEach(all::add);
        return all.inventory(Inventory.Preference.AUTO);
    }

    public boolean isGiven() {
        return !sources.isEmpty();
    }

    /** The files and folders among the sources. */
    public List<Path> paths(Session session) {
        return sources.stream()
                .filter(source ->
                        !source.equals("-") && !DATABASE_URL.matcher(source).matches())
                .map(source -> path(source, session))
                .toList();
    }

    private static Path path(String source, Session session) {
        return session.path("--inventory-db", source.replaceFirst("^file://", ""));
    }

    /** {@code standardInputIsFree} says whether a source may be "-". */
    public Inventory read(Session session, boolean standardInputIsFree) {
        return read(session, standardInputIsFree, new Inventories(DateOrder.UNKNOWN, session.messages()));
    }

    /** Adds to {@code stations}, which may hold those of a deck. */
    public Inventory read(Session session, boolean standardInputIsFree, Inventories stations) {
        if (sources.isEmpty() && !stations.isEmpty()) {
            return stations.inventory(preference);
        }
        if (sources.isEmpty() && !namesDatabase && !session.hasKey("database")) {
            throw new InputException("--inventory-db (or --stations) is missing; name a file or a folder of stations");
        }
        // The URL is not repeated, since it holds a password.
        if (sources.isEmpty() || sources.stream().anyMatch(DATABASE_URL.asMatchPredicate())) {
            throw new InputException("hypoloc does not read databases; dump the inventory with "
                    + "\"scxmldump -I -f -d URL -o inventory.xml\" and pass --inventory-db inventory.xml");
        }
        if (sources.contains("-") && !standardInputIsFree) {
            throw new InputException("standard input holds the events, so --inventory-db must name a file");
        }
        for (String source : sources) {
            if (source.equals("-")) {
                try (InputFile file = session.open(source)) {
                    stations.add(file);
                }
            } else {
                stations.add(path(source, session));
            }
        }
        stations.paths().forEach(session.guard()::reads);
        return stations.inventory(preference);
    }
}
