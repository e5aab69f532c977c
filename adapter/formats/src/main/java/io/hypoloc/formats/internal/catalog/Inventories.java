package io.hypoloc.formats.internal.catalog;

import io.hypoloc.formats.internal.cards.DeckSetup;
import io.hypoloc.formats.internal.io.FileStart;
import io.hypoloc.formats.internal.io.InputFile;
import io.hypoloc.formats.internal.io.Labels;
import io.hypoloc.formats.internal.io.Losses;
import io.hypoloc.formats.internal.station.StationList;
import io.hypoloc.model.InputException;
import io.hypoloc.model.Station;
import io.hypoloc.model.internal.Inventory;
import io.hypoloc.model.internal.Log;
import io.hypoloc.model.internal.Numbers;
import io.hypoloc.model.internal.event.DateOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Gathers the stations of files in any format. Where two files list a station, the one read later counts. */
public final class Inventories {
    private static final String PASSED_OVER = "files without stations";

    private final DateOrder dateOrder;
    private final Log log;
    private final Deque<List<Inventory.Epoch>> files = new ArrayDeque<>();
    private final List<Path> paths = new ArrayList<>();
    private final Losses unread = new Losses();

    public Inventories(DateOrder dateOrder, Log log) {
        this.dateOrder = dateOrder;
        this.log = log;
    }

    /** A file, or those of a folder that count, where any that hold no stations are passed over. */
    public void add(Path path) {
        if (!Files.isDirectory(path)) {
            paths.add(path);
            try (InputFile file = InputFile.open(path)) {
                add(file);
            }
            return;
        }
        int before = files.size();
        InventoryFolder folder = new InventoryFolder(path);
        for (Path member : folder.members()) {
            String objection = folder.objection(member);
            if (objection != null) {
                log.warn(PASSED_OVER, member + " " + objection);
            } else if (folder.isSeisComPs()) {
                addAsSeisComP(member, folder);
            } else {
                addIfStations(member);
            }
        }
        if (files.size() == before) {
            throw new InputException(path + ": found no file of stations in this folder");
        }
    }

    public void add(InputFile file) {
        FileStart start = new FileStart(file);
        add(start, StationFormat.detect(start));
    }

    /** The stations of a deck that is read for its events. */
    public void add(String fileName, DeckSetup deck) {
        StationList stations = new StationList(fileName, log);
        deck.addStationsTo(stations);
        files.addFirst(stations.finish("station cards"));
    }

    private void addIfStations(Path member) {
        try (InputFile file = InputFile.open(member)) {
            FileStart start = new FileStart(file);
            StationFormat format = StationFormat.find(start);
            if (format == null || (format == StationFormat.SCML && !StationFormat.isAllThatIsIn(start))) {
                log.warn(PASSED_OVER, member + " holds no stations in a known format, and is passed over");
            } else {
                paths.add(member);
                add(start, format);
            }
        }
    }

    /** A file of etc/inventory counts only as SCML, and one that is broken or holds only responses costs no other. */
    private void addAsSeisComP(Path member, InventoryFolder folder) {
        try (InputFile file = InputFile.open(member)) {
            FileStart start = new FileStart(file);
            if (StationFormat.find(start) != StationFormat.SCML) {
                log.warn(PASSED_OVER, member + " is no SCML inventory, and is passed over, as SeisComP does");
                return;
            }
            paths.add(member);
            add(start, StationFormat.SCML);
        } catch (InputException e) {
            log.warn(PASSED_OVER, e.getMessage() + "; the file is passed over");
            return;
        }
        folder.refuseConflicts(member, files.getFirst());
    }

    private void add(FileStart start, StationFormat format) {
        StationList stations = new StationList(start.file().name(), log);
        String further = format.read(start, stations, dateOrder, unread, log);
        unread.dropIf(!further.isEmpty(), further);
        // A locator would have to read the file a second time.
        if (!further.isEmpty() && !Files.isRegularFile(Path.of(start.file().name()))) {
            log.warn("station files", start.file().name() + ": only positions are taken from a pipe, not " + further);
        }
        paths.addAll(stations.included());
        files.addFirst(stations.finish(
                format == StationFormat.SCML ? "an SCML inventory, as scxmldump -I writes it" : format.toString()));
    }

    /** The files that were opened here and hold stations. */
    public List<Path> paths() {
        return List.copyOf(paths);
    }

    public boolean isEmpty() {
        return files.isEmpty();
    }

    /** What the readers passed over, to be told when the stations are written again. */
    public Losses unread() {
        return unread;
    }

    public Inventory inventory(Inventory.Preference preference) {
        List<Inventory.Epoch> epochs = files.stream().flatMap(List::stream).toList();
        warnOfRivals(epochs);
        return new Inventory(epochs, preference);
    }

    private void warnOfRivals(List<Inventory.Epoch> epochs) {
        Map<Labels.Stream, List<Inventory.Epoch>> seen = new HashMap<>();
        for (Inventory.Epoch epoch : epochs) {
            List<Inventory.Epoch> earlier = seen.computeIfAbsent(
                    new Labels.Stream(epoch.station().id(), epoch.channel()), key -> new ArrayList<>(2));
            for (Inventory.Epoch first : earlier) {
                boolean overlaps = first.anyLocation() == epoch.anyLocation()
                        && first.start().isBefore(epoch.end())
                        && epoch.start().isBefore(first.end());
                if (overlaps && StationList.areApart(first.station(), epoch.station())) {
                    Station at = first.station();
                    log.warn(
                            "repeated stations",
                            "station " + at.id() + " is listed at two places, " + Numbers.fixed(first.kmFrom(epoch), 1)
                                    + " km apart, for the same time; using " + Numbers.format(at.latitudeDeg()) + ", "
                                    + Numbers.format(at.longitudeDeg()) + ", " + Numbers.format(at.elevationM())
                                    + " m");
                    break;
                }
            }
            if (earlier.size() < 100) {
                earlier.add(epoch);
            }
        }
    }
}
