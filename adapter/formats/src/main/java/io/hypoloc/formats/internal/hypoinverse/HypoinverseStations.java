package io.hypoloc.formats.internal.hypoinverse;

import io.hypoloc.formats.internal.io.FileStart;
import io.hypoloc.formats.internal.io.TextFile;
import io.hypoloc.formats.internal.station.StationList;
import io.hypoloc.model.SensorId;
import io.hypoloc.model.Station;
import io.hypoloc.model.internal.Inventory;
import io.hypoloc.model.internal.Log;
import io.hypoloc.model.internal.Numbers;
import io.hypoloc.model.internal.StationDelays;
import io.hypoloc.model.internal.Text;
import io.hypoloc.model.internal.Wave;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** HYPOINVERSE's station format 2: a line per channel, without epochs. */
public final class HypoinverseStations {
    private static final Pattern SKIPPED = Pattern.compile("\\s*([#*$!].*)?");

    /** The first line of each channel, in the file's order. */
    private final Map<SensorId, List<ListedChannel>> byStation = new LinkedHashMap<>();

    /** Reads the stations into {@code list}. */
    public HypoinverseStations(TextFile file, StationList list, Log log) {
        for (TextFile.Line line : file.lines()) {
            try {
                if (!SKIPPED.matcher(line.text()).matches()) {
                    add(ListedChannel.read(line, list), list);
                }
            } catch (IllegalArgumentException e) {
                list.leaveOut(line.place(), Text.quote(ListedChannel.code(line.text())), e);
            }
        }
        byStation.values().forEach(channels -> addStation(channels, list));
        byStation.values().forEach(channels -> warnOfWeightsAndDelays(channels, log));
    }

    /** Most lines must be such, since a single one may be chance. */
    public static boolean recognises(FileStart start) {
        long channels = start.countLines(line -> ListedChannel.recognises(line.stripTrailing()));
        return channels > 0 && 2 * channels >= start.countLines(line -> line.matches("[^#*$!].*\\d.*\\d.*"));
    }

    private void add(ListedChannel line, StationList list) {
        List<ListedChannel> channels = byStation.computeIfAbsent(line.stationId(), id -> new ArrayList<>());
        ListedChannel first = channels.stream()
                .filter(other -> other.position().id().equals(line.position().id())
                        && other.channel().equals(line.channel()))
                .findFirst()
                .orElse(null);
        if (first == null) {
            channels.add(line);
        } else {
            list.noteRepeat(line.place(), line.position(), first.place(), first.position());
        }
    }

    /** A pick's channel is often not listed, so channels are kept only where it matters which one is meant. */
    private static void addStation(List<ListedChannel> channels, StationList list) {
        ListedChannel first = preferably(channels, line -> !line.isOff());
        list.add(epoch(first.site(), true, "", first.isOff()));
        if (channels.stream()
                .anyMatch(line -> line.isOff() != first.isOff() || !line.site().equals(first.site()))) {
            channels.forEach(line -> list.add(epoch(line.position(), false, line.channel(), line.isOff())));
        }
    }

    /** Archives often have a station under another network's code than the list has. */
    private static Inventory.Epoch epoch(Station position, boolean isSite, String channel, boolean isOff) {
        Set<Inventory.Mark> marks =
                isOff ? Set.of(Inventory.Mark.ANY_NETWORK, Inventory.Mark.OFF) : Set.of(Inventory.Mark.ANY_NETWORK);
        return new Inventory.Epoch(position, Instant.MIN, Instant.MAX, isSite, channel, marks);
    }

    private static void warnOfWeightsAndDelays(List<ListedChannel> channels, Log log) {
        channels.stream()
                .filter(line -> line.weight() > 0 && line.weight() < 1)
                .findFirst()
                .ifPresent(line -> log.warn(
                        "station weights",
                        line.place() + ": " + line.stationId() + " has the weight " + Numbers.format(line.weight())
                                + ", but counts in full; hypoloc takes weights from the picks"));
        for (List<ListedChannel> sensor : byLocation(channels)) {
            ListedChannel chosen = withDelay(sensor);
            if (sensor.stream().anyMatch(line -> !line.isOff() && line.delayS() != chosen.delayS())) {
                log.warn(
                        "station delays",
                        chosen.place() + ": the channels of "
                                + chosen.position().id() + " have different delays; " + Numbers.format(chosen.delayS())
                                + " s, of " + chosen.channel() + ", serves them all");
            }
        }
    }

    /** Of P. As in HYPOINVERSE, S is delayed by Vp/Vs times as much. */
    public StationDelays delays() {
        List<StationDelays.Entry> entries = new ArrayList<>();
        for (List<ListedChannel> channels : byStation.values()) {
            ListedChannel usual = withDelay(channels);
            entries.add(entry(usual, null));
            byLocation(channels).stream()
                    .map(HypoinverseStations::withDelay)
                    .filter(line -> line.delayS() != usual.delayS())
                    .forEach(
                            line -> entries.add(entry(line, line.position().id().location())));
        }
        return StationDelays.unlessAllZero(entries);
    }

    private static StationDelays.Entry entry(ListedChannel line, @Nullable String location) {
        SensorId id = line.stationId();
        return StationDelays.Entry.stated(
                new StationDelays.Codes(id.network(), id.station(), location), Wave.P, line.delayS(), line.place());
    }

    private static Collection<List<ListedChannel>> byLocation(List<ListedChannel> channels) {
        return channels.stream()
                .collect(Collectors.groupingBy(line -> line.position().id(), LinkedHashMap::new, Collectors.toList()))
                .values();
    }

    /** P is picked on the vertical, so that channel's delay is the one that was fitted. */
    private static ListedChannel withDelay(List<ListedChannel> channels) {
        List<ListedChannel> on = channels.stream().filter(line -> !line.isOff()).toList();
        return preferably(on.isEmpty() ? channels : on, line -> line.channel().endsWith("Z"));
    }

    private static ListedChannel preferably(List<ListedChannel> channels, Predicate<ListedChannel> test) {
        return channels.stream().filter(test).findFirst().orElse(channels.get(0));
    }
}
