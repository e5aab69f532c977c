package io.hypoloc.formats.internal.csv;

import static java.util.Objects.requireNonNull;

import io.hypoloc.formats.internal.event.LoosePicks;
import io.hypoloc.formats.internal.event.PickLetters;
import io.hypoloc.formats.internal.event.PlainCatalog;
import io.hypoloc.formats.internal.io.Labels;
import io.hypoloc.formats.internal.io.TextFile;
import io.hypoloc.formats.internal.io.Timestamps;
import io.hypoloc.model.InputException;
import io.hypoloc.model.Pick;
import io.hypoloc.model.internal.Durations;
import io.hypoloc.model.internal.Log;
import io.hypoloc.model.internal.Numbers;
import io.hypoloc.model.internal.Text;
import io.hypoloc.model.internal.card.WeightCodes;
import io.hypoloc.model.internal.event.Amplitude;
import io.hypoloc.model.internal.event.Conventions;
import io.hypoloc.model.internal.event.EventOrigin;
import io.hypoloc.model.internal.event.EventPick;
import io.hypoloc.model.internal.event.OriginErrors;
import io.hypoloc.model.internal.event.Position;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads a table with a row per pick, or per station and event. The rows of an event need not be together. */
public final class PickCsv {
    /** No pick is this uncertain in seconds. */
    private static final double WIDEST_S = 9.99;
    /** No earthquake is this deep in km. */
    private static final double DEEPEST_KM = 1000;

    /** So many whole seconds in a row are no chance. */
    private static final int TELLING_PICKS = 4;

    private static final Pattern SPREADSHEET_ROUNDED = Pattern.compile("\\d[.,]\\d+E\\+\\d+");
    private static final Pattern SPREADSHEET_WHOLE = Pattern.compile("-?\\d+[.,]0");

    private final CsvRows rows;
    private final PickColumnScan scan;
    private final PickColumnScan.Weights weights;
    private final Conventions conventions;
    private final PlainCatalog catalog;
    private final Log log;
    private final Map<String, PlainCatalog.Draft> events = new HashMap<>();
    private final LoosePicks loose = new LoosePicks();
    private final boolean grouped;
    private final boolean wide;
    private final boolean split;
    private final String headerUnit;
    private long unassociated;
    private long picks;
    private boolean hasFractions;

    private PickCsv(CsvRows rows, PlainCatalog catalog) {
        this.rows = rows;
        this.catalog = catalog;
        conventions = catalog.conventions();
        log = catalog.log();
        scan = new PickColumnScan(rows, conventions.dateOrder());
        weights = scan.weights();
        grouped = rows.has(scan.eventColumn()) || rows.has("origin_id") || rows.has("origin_time");
        wide = PickColumns.isWide(rows.header().columns().keySet());
        split = PickColumns.isSplit(rows.header().columns().keySet());
        headerUnit = PickColumns.amplitudeUnit(rows.header());
    }

    static boolean recognises(List<TextFile.Line> lines) {
        return CsvHeader.find(lines, PickColumns.NAMES, PickColumns::suffice) != null;
    }

    /** For a file that is nearly a table of picks, what it lacks; otherwise null. */
    public static @Nullable String explainRefusal(List<TextFile.Line> lines) {
        List<String> needed = List.of("station", "phase", PickColumns.TIME);
        CsvHeader header = CsvHeader.find(
                lines,
                PickColumns.NAMES,
                columns -> needed.stream().filter(columns::contains).count() == 2);
        return header == null
                ? null
                : ":" + header.line() + ": found the columns " + String.join(", ", header.names())
                        + ", but none for the "
                        + needed.stream()
                                .filter(name -> !header.columns().containsKey(name))
                                .findFirst()
                                .orElseThrow()
                        + "; expected station, phase and time";
    }

    static void read(TextFile file, PlainCatalog catalog) {
        Log log = catalog.log();
        CsvRows rows = requireNonNull(CsvRows.find(file, PickColumns.NAMES, PickColumns::suffice));
        PickCsv reader = new PickCsv(rows, catalog);
        rows.forEach(reader::read);
        for (String name : rows.header().otherNames()) {
            catalog.unread().drop("the column " + name);
            if (name.matches(".*(uncert|sigma|timezone|utcoffset|traveltime).*|tz|zone|tt|timestamp|datetime")) {
                log.warn(
                        "columns",
                        rows.place() + ": the column " + name + " is not read; docs/formats.md lists those that are");
            }
        }
        if (!reader.hasFractions && reader.picks >= TELLING_PICKS) {
            log.warn(
                    "rounded times",
                    file.name() + ": no pick has a fraction of a second; a spreadsheet may have rounded the times");
        }
        if (reader.unassociated > 0) {
            log.warn(
                    "picks without an event",
                    file.name() + ": " + Text.count(reader.unassociated, "row")
                            + " without an event (empty or -1) left out");
        }
    }

    private void read(CsvRows.Row row) {
        String eventId = identifier(row.value(scan.eventColumn()));
        String originId = identifier(row.value("origin_id"));
        String id = originId.isEmpty() ? eventId : originId;
        String key = rows.has(scan.eventColumn()) || rows.has("origin_id") ? id : row.value("origin_time");
        if (grouped && (key.isEmpty() || key.equals("-1"))) {
            unassociated++;
            catalog.unread().drop("rows without an event");
            return;
        }
        boolean hasPick = !row.text(scan.stationColumn()).isEmpty()
                || !row.text("phase").isEmpty()
                || !row.value(PickColumns.TIME).isEmpty();
        if (!hasPick
                && row.value("origin_time").isEmpty()
                && row.value("preferred").isEmpty()) {
            log.warn("rows without a pick", row.place() + ": the row has neither a pick nor an origin, and is ignored");
            return;
        }
        PlainCatalog.Draft event = events.computeIfAbsent(key + "\n" + eventId, unseen -> start(row, id, eventId));
        if (wide) {
            add(event, row, "P", "p_time");
            add(event, row, "S", "s_time");
        } else if (hasPick) {
            add(event, row, row.value("phase"), PickColumns.TIME);
        }
    }

    /** A program that met an empty cell writes the other IDs as decimals. */
    private static String identifier(String text) {
        if (text.contains("E+") && SPREADSHEET_ROUNDED.matcher(text).matches()) {
            throw new IllegalArgumentException("the ID " + text
                    + " was rounded by a spreadsheet, so events cannot be told apart; save the column as text");
        }
        return text.endsWith("0") && SPREADSHEET_WHOLE.matcher(text).matches()
                ? text.substring(0, text.length() - 2)
                : text;
    }

    private PlainCatalog.Draft start(CsvRows.Row row, String id, String eventId) {
        PlainCatalog.Draft event =
                id.isEmpty() ? catalog.start("", row.place()) : catalog.start(id, eventId, row.place());
        try {
            Double metres = row.number("origin_depth_m");
            Double depthKm = metres != null ? Double.valueOf(metres / 1000) : row.number("origin_depth_km");
            if (depthKm != null && Math.abs(depthKm) >= DEEPEST_KM) {
                throw new InputException(row.place() + ": "
                        + row.refusal("origin_depth_km", "km, or a column named origin_depth_m")
                                .getMessage());
            }
            String time = row.value("origin_time");
            event.preferred(flag(row, "preferred", true));
            Position position = new Position(
                    time.isEmpty() ? null : scan.times().exact("origin_time", time, row.value("date")),
                    row.number("origin_latitude"),
                    row.number("origin_longitude"),
                    depthKm);
            OriginErrors errors =
                    OriginErrors.standard(row.number("horizontal_error_km"), row.number("depth_error_km"));
            Double magnitude = row.number("magnitude");
            event.origin(EventOrigin.of(position, flag(row, "depth_fixed", false), errors, row.number("rms_s")), null);
            if (magnitude != null) {
                event.magnitude(row.value("magnitude_type"), magnitude);
            }
        } catch (IllegalArgumentException e) {
            log.warn("unreadable origins", row.place() + ": " + e.getMessage() + "; the event has only its picks");
        }
        return event;
    }

    private void add(PlainCatalog.Draft event, CsvRows.Row row, String phase, String timeColumn) {
        if (wide && row.value(timeColumn).isEmpty()) {
            return;
        }
        EventPick stated;
        try {
            stated = pick(row, phase.length() == 1 ? phase.toUpperCase(Locale.ROOT) : phase, timeColumn);
        } catch (Timestamps.AmbiguousDate e) {
            throw e;
        } catch (IllegalArgumentException e) {
            event.addUnreadable(row.place(), e);
            return;
        }
        Pick pick = requireNonNull(stated.pick());
        String conflict = grouped ? null : loose.conflict(stated.phaseHint(), pick);
        if (conflict != null) {
            throw new IllegalArgumentException("the picks are not of one event, since " + conflict
                    + "; expected a column event_id that groups them");
        }
        hasFractions |= pick.time().toEpochMilli() % 1000 != 0;
        picks++;
        event.add(stated);
    }

    private EventPick pick(CsvRows.Row row, String phase, String timeColumn) {
        if (row.text(scan.stationColumn()).isEmpty()) {
            throw row.refusal(scan.stationColumn(), "a station's code");
        }
        Labels.Stream stream = StationCsv.stream(row, scan.stationColumn());
        Integer code = weightCode(row);
        Pick.TimeUncertainty uncertainty = uncertainty(row);
        Pick pick = new Pick(
                stream.sensor(),
                stream.channel(),
                time(row, timeColumn),
                code != null && uncertainty.equals(Pick.TimeUncertainty.NONE)
                        ? conventions.uncertainty(code, phase)
                        : uncertainty,
                wide && phase.equals("S") ? Pick.Polarity.UNKNOWN : PickLetters.polarity(row.text("polarity")),
                code,
                probability(row, phase));
        return EventPick.of(
                wide ? "" : row.value("pick_id"),
                pick,
                phase,
                flag(row, "used", true) && (code == null || code < 4),
                PickLetters.onset(row.text("onset")),
                amplitudes(row, phase));
    }

    private List<Amplitude> amplitudes(CsvRows.Row row, String phase) {
        List<Amplitude> measured =
                Amplitude.of(measure(row, "duration_s"), measure(row, "amplitude"), measure(row, "period_s"));
        if (!measured.isEmpty() && !measured.get(0).isDuration()) {
            Amplitude peak = measured.get(0);
            String unit = row.value("amplitude_unit").isEmpty() ? headerUnit : row.value("amplitude_unit");
            measured.set(0, new Amplitude(amplitudeType(row, phase), unit, peak.value(), peak.periodS()));
        }
        return measured;
    }

    private static String amplitudeType(CsvRows.Row row, String phase) {
        String stated = row.value("amplitude_type");
        String type = stated.isEmpty() && EventPick.namesMeasurement(phase) ? phase : stated;
        return type.isEmpty() ? Amplitude.UNSPECIFIED : type.matches("(?i)I?AML") ? Amplitude.LOCAL : type;
    }

    private Instant time(CsvRows.Row row, String column) {
        if (wide || !split) {
            String date = rows.has("date") || !rows.has("day") ? row.value("date") : date(row);
            return scan.times().exact(column, row.value(column), date);
        }
        Instant day = scan.times().parse(rows.has("date") ? row.value("date") : date(row));
        return Durations.plusSeconds(
                day, 3600 * part(row, "hour", 24) + 60 * part(row, "minute", 99) + part(row, "second", 999));
    }

    private String date(CsvRows.Row row) {
        int year = (int) part(row, "year", 9999);
        return (year < 100 ? conventions.year(year) : year) + "-" + (int) part(row, "month", 12) + "-"
                + (int) part(row, "day", 31);
    }

    private static double part(CsvRows.Row row, String column, int most) {
        Double value = row.number(column);
        if (value == null || value < 0 || value > most) {
            throw row.refusal(column, "0 to " + most);
        }
        return value;
    }

    private @Nullable Integer weightCode(CsvRows.Row row) {
        Double weight = weights == PickColumnScan.Weights.NONE ? null : row.number(scan.weightColumn());
        if (weight == null) {
            return null;
        }
        boolean isCode = weights == PickColumnScan.Weights.CODES;
        if (isCode ? weight < 0 || weight > 9 || weight != Math.rint(weight) : Math.abs(weight) > 1) {
            throw row.refusal(scan.weightColumn(), isCode ? "a code from 0 to 4" : "0 to 1");
        }
        return isCode ? Math.min(weight.intValue(), 4) : WeightCodes.ofWeight(Math.abs(weight));
    }

    private static Pick.TimeUncertainty uncertainty(CsvRows.Row row) {
        Double milliseconds = stated(row, "uncertainty_ms");
        Double seconds = stated(row, "uncertainty_s");
        if (seconds != null
                && seconds > WIDEST_S
                && !row.spelling("uncertainty_s").matches(".*(tys|sec|ors|mas)")) {
            throw new InputException(row.place() + ": the unit of the uncertainty " + row.text("uncertainty_s")
                    + " is ambiguous; name the column uncertainty_s or uncertainty_ms");
        }
        return new Pick.TimeUncertainty(
                seconds != null || milliseconds == null ? seconds : Double.valueOf(milliseconds / 1000),
                stated(row, "lower_uncertainty_s"),
                stated(row, "upper_uncertainty_s"));
    }

    /** One that cannot be meant costs only itself. A row with a P and an S has a column for each. */
    private @Nullable Double probability(CsvRows.Row row, String phase) {
        String own = phase.equals("S") ? "s_probability" : "p_probability";
        String column = wide && rows.has(own) ? own : "probability";
        if (row.value(column).isEmpty()) {
            return null;
        }
        Double value = Numbers.parse(row.value(column).replace(',', '.'));
        if (value != null && value >= 0 && value <= 1) {
            return value;
        }
        if (value == null || value != -1) {
            catalog.unread().drop("unreadable probabilities");
            log.warn(
                    "unreadable probabilities",
                    row.place() + ": " + row.refusal(column, "0 to 1").getMessage() + "; the pick is used without it");
        }
        return null;
    }

    /** Pickers write -1 for "unknown". */
    private static @Nullable Double stated(CsvRows.Row row, String column) {
        Double value = row.number(column);
        return value == null || value < 0 ? null : value;
    }

    /** What no locator uses must not cost a pick. */
    private @Nullable Double measure(CsvRows.Row row, String column) {
        Double value = Numbers.parse(row.text(column).replace(',', '.'));
        catalog.unread()
                .dropIf(value == null && !row.value(column).isEmpty(), "unreadable amplitudes, periods and durations");
        return value;
    }

    private static boolean flag(CsvRows.Row row, String column, boolean ifEmpty) {
        return Text.flag(column, row.value(column), ifEmpty);
    }
}
