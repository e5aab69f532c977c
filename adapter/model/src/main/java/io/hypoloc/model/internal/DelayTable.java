package io.hypoloc.model.internal;

import io.hypoloc.model.InputException;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads a file of station delays. Users type these too, so only the station and the delay are required. */
public final class DelayTable {
    public static final String NETWORK = "network";
    public static final String STATION = "station";
    public static final String DELAY = "delay_s";

    private static final String LOCATION = "location";
    private static final String PHASE = "phase";
    private static final String S_DELAY = "s_delay_s";
    private static final List<List<String>> COLUMNS = List.of(
            List.of(NETWORK, "net", "network_code"),
            List.of(STATION, "sta", "stn", "station_code", "code", "station_id", "station_name", "name"),
            List.of(LOCATION, "loc", "location_code"),
            List.of(PHASE),
            List.of(
                    DELAY,
                    "p_delay_s",
                    "delay_p_s",
                    "p_delay",
                    "delay_p",
                    "delay",
                    "delay_sec",
                    "p_delay_sec",
                    "delay_seconds",
                    "station_delay",
                    "station_delay_s",
                    "dly"),
            List.of(S_DELAY, "s_delay", "s_delay_sec", "delay_s_s"));

    private static final Pattern OTHER_UNIT =
            Pattern.compile("(?i)\\b(in (ms|msec|milliseconds)\\b|delays? *[(\\[]ms)");
    private static final Pattern LIKE_A_DELAY = Pattern.compile("s|.*(delay|dly|corr|static|term).*");

    /** More than a site explains; perhaps a clock, perhaps milliseconds. */
    private static final double SUSPECT_S = 5;

    private final BiConsumer<String, String> warnings;
    private final List<StationDelays.Entry> entries = new ArrayList<>();
    private final Map<String, StationDelays.Entry> byWaveAndCodes = new HashMap<>();
    private boolean warnedOfPhases;

    private DelayTable(BiConsumer<String, String> warnings) {
        this.warnings = warnings;
    }

    /** Whether a setting that names the file asks for no delays. */
    public static boolean meansNone(String fileName) {
        return fileName.isEmpty() || fileName.equalsIgnoreCase("none");
    }

    /**
     * Throws {@link InputException} at the first fault.
     *
     * @param warnings takes a place and a message
     */
    public static StationDelays read(Table table, BiConsumer<String, String> warnings) {
        DelayTable reader = new DelayTable(warnings);
        if (!table.read(COLUMNS, Set.of(STATION, DELAY), reader::add)) {
            throw new InputException(table.name() + ": found no header with the columns " + STATION + " and " + DELAY
                    + ", but " + Text.quote(table.firstLine())
                    + "; expected CSV that starts like \"network,station,delay_s\", with delays in seconds");
        }
        table.comments().forEach((place, comment) -> {
            if (OTHER_UNIT.matcher(comment).find()) {
                throw new InputException(place + ": found " + Text.quote(comment) + "; expected delays in seconds");
            }
        });
        table.otherColumns().stream()
                .filter(LIKE_A_DELAY.asMatchPredicate())
                .forEach(column -> warnings.accept(
                        table.name(), "the column " + column + " is not used; S delays are read from " + S_DELAY));
        if (reader.entries.isEmpty()) {
            warnings.accept(table.name(), "the file holds no delay");
        }
        return new StationDelays(reader.entries);
    }

    private void add(Table.Row row) {
        StationDelays.Codes codes = codes(row);
        Wave wave = row.text(PHASE).isEmpty() ? Wave.P : Wave.firstArrivalOf(row.text(PHASE));
        if (wave == null) {
            if (!warnedOfPhases) {
                warnings.accept(row.place(), "delays of other phases than P and S are ignored");
            }
            warnedOfPhases = true;
            return;
        }
        Double delayS = row.number(DELAY);
        Double sDelayS = row.number(S_DELAY);
        if (delayS != null) {
            add(row, new StationDelays.Entry(codes, wave, delayS, row.place()));
        }
        if (sDelayS != null) {
            add(row, new StationDelays.Entry(codes, Wave.S, sDelayS, row.place()));
        } else if (delayS == null) {
            warnings.accept(row.place(), codes + " has no value under " + DELAY + ", so the row is ignored");
        }
    }

    private void add(Table.Row row, StationDelays.Entry entry) {
        StationDelays.Codes codes = entry.codes();
        double delayS = entry.delayS();
        StationDelays.Entry earlier = byWaveAndCodes.putIfAbsent(entry.wave() + " " + codes.normal(), entry);
        if (earlier == null) {
            entries.add(entry);
        } else if (earlier.delayS() != delayS) {
            throw new IllegalArgumentException(codes + " has the " + (entry.wave() == Wave.S ? "S delay " : "delay ")
                    + Numbers.format(delayS) + " s here and " + Numbers.format(earlier.delayS()) + " s at "
                    + earlier.place() + "; expected one");
        }
        if (Math.abs(delayS) > SUSPECT_S) {
            warnings.accept(
                    row.place(),
                    "the delay of " + codes + " is " + Numbers.format(delayS)
                            + " seconds, which is more than a site explains");
        }
    }

    private static StationDelays.Codes codes(Table.Row row) {
        StationDelays.Codes named = StationDelays.Codes.parse(code(row, STATION));
        String network = code(row, NETWORK).replaceFirst("[*.]$", "");
        String location = location(code(row, LOCATION));
        if ((!network.isEmpty() && !named.network().isEmpty() && !network.equalsIgnoreCase(named.network()))
                || (location != null && named.location() != null && !location.equalsIgnoreCase(named.location()))) {
            throw new IllegalArgumentException(
                    "the station is " + named + ", but the row gives it another network or location code");
        }
        return new StationDelays.Codes(
                network.isEmpty() ? named.network() : network,
                named.station(),
                location == null ? named.location() : location);
    }

    /** Input methods for Asian scripts give full-width letters. */
    private static String code(Table.Row row, String column) {
        return Normalizer.normalize(row.text(column), Normalizer.Form.NFKC);
    }

    private static @Nullable String location(String cell) {
        if (cell.length() > 8) {
            throw new IllegalArgumentException(
                    LOCATION + " is " + Text.quote(cell) + "; expected a location code, such as 00");
        }
        return cell.isEmpty() || cell.equals("*") ? null : cell.replace("--", "");
    }
}
