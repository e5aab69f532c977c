package io.hypoloc.formats.internal.csv;

import static java.util.Objects.requireNonNull;

import io.hypoloc.formats.internal.io.Labels;
import io.hypoloc.formats.internal.io.LineWriter;
import io.hypoloc.formats.internal.io.TextFile;
import io.hypoloc.formats.internal.io.Timestamps;
import io.hypoloc.formats.internal.station.StationComments;
import io.hypoloc.formats.internal.station.StationList;
import io.hypoloc.model.SensorId;
import io.hypoloc.model.Station;
import io.hypoloc.model.internal.Inventory;
import io.hypoloc.model.internal.Numbers;
import io.hypoloc.model.internal.Text;
import io.hypoloc.model.internal.event.DateOrder;
import java.io.IOException;
import java.io.OutputStream;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Stations as CSV, and as FDSN text, which is CSV with bars. */
public final class StationCsv {
    private static final List<List<String>> NAMES = CsvHeader.spellings("""
            network net network_code net_code
            station sta station_code sta_code code station_id sta_id stn stat seed_id trace_id nslc net_sta_loc_cha net_sta label id station_name name site
            location loc location_code loc_code loc_id
            channel cha chan channel_code
            latitude lat latitude_deg lat_deg latitude_n lat_n latitude_dd latitude_degrees station_latitude station_latitude_deg station_lat sta_lat stla latitude_deg_n latitude_north latitude_s lat_s latitude_deg_s latitude_south
            longitude lon long lng longitude_deg lon_deg long_deg longitude_e lon_e longitude_dd longitude_degrees station_longitude station_longitude_deg station_lon sta_lon stlo long_e longitude_deg_e longitude_east longitude_w lon_w long_w longitude_deg_w longitude_west
            latitude_minutes latitude_min lat_min lat_minutes
            longitude_minutes longitude_min lon_min long_min lon_minutes
            latitude_seconds latitude_sec lat_sec lat_seconds
            longitude_seconds longitude_sec lon_sec long_sec lon_seconds
            latitude_side ns lat_ns lat_hemisphere latitude_hemisphere lat_hem lat_dir
            longitude_side ew lon_ew lon_hemisphere longitude_hemisphere lon_hem lon_dir
            elevation_m elev_m ele_m altitude_m alt_m height_m elevation_masl elev_masl station_elevation_m elevation_meters elevation_metres stel
            elevation_km elev_km ele_km altitude_km alt_km height_km station_elevation_km
            elevation elev ele elv altitude alt height station_elevation station_elev sta_elev
            depth_m depth sensor_depth_m sensor_depth local_depth local_depth_m burial burial_m burial_depth burial_depth_m borehole_depth borehole_depth_m stdp
            depth_km sensor_depth_km
            start_time start start_date start_utc ondate from open
            end_time end end_date end_utc offdate to close
            """);
    private static final Pattern WITH_HEMISPHERE =
            Pattern.compile("(?i)([NSEW]?)\\s*([+-]?[\\d.]+(?:E[+-]?\\d+)?)\\s*[\u00B0\u00BA]?\\s*([NSEW]?)");
    /** A column that counts its degrees toward the south or the west. */
    private static final Pattern REVERSED = Pattern.compile("lat(itude)?(deg)?s(outh)?|lon(g|gitude)?(deg)?w(est)?");
    /** What people call coordinates, whether or not they can be read. */
    private static final Pattern COORDINATE =
            Pattern.compile("(?i)(.*[\\W_])?((lat|lon|lng|easting|northing|utm).*|[xy]([^a-z].*)?)");

    private static final List<String> HEADER = List.of(
            "network",
            "station",
            "location",
            "channel",
            "latitude",
            "longitude",
            "elevation_m",
            "start_time",
            "end_time");

    /** Readers of FDSN text need a start. */
    private static final String ALWAYS_SINCE = "1900-01-01T00:00:00";

    private final CsvRows rows;
    private final StationList stations;
    private final CsvTimes times;
    private boolean locationIsPlace;

    private StationCsv(CsvRows rows, StationList stations, DateOrder order) {
        this.rows = rows;
        this.stations = stations;
        times = new CsvTimes(order);
    }

    public static boolean recognises(List<TextFile.Line> lines) {
        CsvHeader header = CsvHeader.find(lines, NAMES, StationCsv::suffice);
        return header != null && !isOfEvents(header);
    }

    private static boolean isOfEvents(CsvHeader header) {
        return header.names().stream().anyMatch(name -> name.matches("(origin)?time(utc)?|mag(nitude)?"));
    }

    /** For a table of positions that are not those of named stations, what it is; otherwise null. */
    public static @Nullable String explainRefusal(List<TextFile.Line> lines) {
        CsvHeader header =
                CsvHeader.find(lines, NAMES, columns -> columns.containsAll(List.of("latitude", "longitude")));
        if (header == null) {
            return explainStrangeHeader(lines);
        }
        if (header.separator() == ' ' && lines.get(header.line() - 1).text().startsWith("#")) {
            return null;
        }
        return ":" + header.line()
                + (isOfEvents(header)
                        ? ": found a table of events without picks"
                        : ": found the columns " + String.join(", ", header.names()) + ", but none for the station");
    }

    /** Without this such a table would pass for hypoDD's, whatever the order and the unit of its coordinates. */
    private static @Nullable String explainStrangeHeader(List<TextFile.Line> lines) {
        for (TextFile.Line line : lines) {
            String layout = StationComments.explainLayout(line);
            if (layout != null) {
                return layout;
            }
            String text = line.text().strip();
            String separator = text.matches(".*[,;|\t].*") ? "[,;|\t]" : " +";
            if (!text.matches("[#*].*|.*\\d\\.\\d.*")
                    && Stream.of(text.split(separator))
                                    .filter(COORDINATE.asMatchPredicate())
                                    .count()
                            == 2) {
                return ":" + line.number() + ": found the header " + Text.quote(text)
                        + ", but no columns named latitude and longitude";
            }
        }
        return null;
    }

    private static boolean suffice(Set<String> columns) {
        return columns.containsAll(List.of("station", "latitude", "longitude"));
    }

    /** Returns the names of the columns that were not read. */
    public static List<String> read(TextFile file, DateOrder order, StationList stations) {
        CsvRows rows = requireNonNull(CsvRows.find(file, NAMES, StationCsv::suffice));
        StationComments.check(file, rows.header().line());
        StationCsv reader = new StationCsv(rows, stations, order);
        rows.forEach(reader::observe);
        rows.forEach(reader::read);
        if (rows.has("elevation")
                && !rows.has("elevation_m")
                && !rows.has("elevation_km")
                && rows.header().quotes()) {
            stations.requireMetres("name the column elevation_m or elevation_km");
        }
        return Stream.concat(
                        Stream.of("depth_m", "depth_km").filter(rows::has).map(column -> "depth"),
                        rows.header().otherNames().stream())
                .toList();
    }

    /** The codes of a row, from their own columns or from one with NET.STA.LOC.CHA. */
    static Labels.Stream stream(CsvRows.Row row, String stationColumn) {
        return stream(row, stationColumn, restored(row.value("location")));
    }

    /** A spreadsheet takes the location code 00 for a number. */
    private static String restored(String location) {
        String digits = location.length() > 2 ? location.replaceFirst("^(\\d\\d?)[.,]0$", "$1") : location;
        return digits.length() == 1 && Character.isDigit(digits.charAt(0)) ? "0" + digits : digits;
    }

    private static Labels.Stream stream(CsvRows.Row row, String stationColumn, String locationCell) {
        Labels.Stream label = Labels.parse(row.text(stationColumn));
        String network = row.text("network");
        String channel = row.value("channel");
        String location = Labels.location(locationCell);
        return new Labels.Stream(
                new SensorId(
                        network.isEmpty() ? label.sensor().network() : network,
                        label.sensor().station(),
                        location.isEmpty() ? label.sensor().location() : location),
                channel.isEmpty() ? label.channel() : channel);
    }

    private void observe(CsvRows.Row row) {
        times.observe(row.text("start_time"), row.place());
        times.observe(row.text("end_time"), row.place());
        locationIsPlace |= !row.value("location").matches(".{0,2}|\\d\\d?[.,]0|(?=.*\\d)[A-Z\\d]{3,8}");
    }

    private void read(CsvRows.Row row) {
        try {
            if (row.text("station").isEmpty()) {
                throw row.refusal("station", "a code");
            }
            // FDSN text comes from a data centre, and has its codes as they are.
            String location = !rows.header().quotes()
                    ? row.text("location")
                    : locationIsPlace ? "" : restored(row.value("location"));
            Labels.Stream stream = stream(row, "station", location);
            Double km = row.number("elevation_km");
            Double metres = km != null
                    ? Double.valueOf(Math.rint(km * 1e6) / 1000)
                    : row.number(rows.has("elevation_m") ? "elevation_m" : "elevation");
            Station position = stations.position(
                    row.place(), stream.sensor(), angle(row, "latitude", "NS"), angle(row, "longitude", "EW"), metres);
            StationList.Period period =
                    new StationList.Period(time(row, "start_time", Instant.MIN), time(row, "end_time", Instant.MAX));
            Double depth = Numbers.parse(
                    row.text(rows.has("depth_m") ? "depth_m" : "depth_km").replace(',', '.'));
            stations.addDepth(position, depth == null || rows.has("depth_m") ? depth : Double.valueOf(depth * 1000));
            // Some lists name all of a station's channels in one cell.
            String channel = stream.channel().matches("\\w{0,3}") ? stream.channel() : "";
            if (stream.sensor().location().isEmpty()
                    && stream.channel().isEmpty()
                    && !row.text("location").equals("--")) {
                stations.addSite(position, period);
            } else {
                stations.addSensor(position, channel, period);
            }
        } catch (Timestamps.AmbiguousDate e) {
            throw e;
        } catch (IllegalArgumentException e) {
            stations.leaveOut(row.place(), row.text("station").isEmpty() ? "the row" : row.text("station"), e);
        }
    }

    private Instant time(CsvRows.Row row, String column, Instant ifEmpty) {
        return row.value(column).isEmpty() ? ifEmpty : times.parse(row.value(column));
    }

    /** Degrees, with a sign or with one of two letters. Minutes, seconds and the letter may have columns of their own. */
    private static @Nullable Double angle(CsvRows.Row row, String column, String letters) {
        if (row.value(column).isEmpty()) {
            return null;
        }
        // No angle is large enough for a mark between thousands.
        Matcher parts = WITH_HEMISPHERE.matcher(row.text(column).replace(',', '.'));
        Double degrees = parts.matches() ? Numbers.parse(parts.group(2)) : null;
        String letter = degrees == null
                ? ""
                : (parts.group(1) + parts.group(3) + row.text(column + "_side")).toUpperCase(Locale.ROOT);
        if (letter.isEmpty() && REVERSED.matcher(row.spelling(column)).matches()) {
            letter = letters.substring(1);
        }
        boolean signed = degrees != null && parts.group(2).startsWith("-");
        if (degrees == null || letter.length() > 1 || !letters.contains(letter) || (signed && !letter.isEmpty())) {
            throw row.refusal(
                    column, "decimal degrees, with either a sign or " + letters.charAt(0) + " or " + letters.charAt(1));
        }
        double size = Math.abs(degrees)
                + sixtieths(row, column + "_minutes") / 60
                + sixtieths(row, column + "_seconds") / 3600;
        return signed || letters.indexOf(letter) == 1 ? -size : size;
    }

    private static double sixtieths(CsvRows.Row row, String column) {
        Double value = row.text(column).isEmpty()
                ? Double.valueOf(0)
                : Numbers.parse(row.text(column).replace(',', '.'));
        if (value == null || value < 0 || value > 60) {
            throw row.refusal(column, "0 to 60");
        }
        return value;
    }

    /** A sensor without a location code has "--", which tells it from the station's own position. */
    public static void write(List<Inventory.Epoch> epochs, OutputStream out) throws IOException {
        CsvTable table = new CsvTable(out, HEADER);
        for (Inventory.Epoch epoch : epochs) {
            Station at = epoch.station();
            boolean unmarked = !epoch.anyLocation()
                    && at.id().location().isEmpty()
                    && epoch.channel().isEmpty();
            table.text(at.id().network())
                    .text(at.id().station())
                    .text(unmarked ? "--" : at.id().location())
                    .text(epoch.channel());
            table.number(at.latitudeDeg()).number(at.longitudeDeg()).number(at.elevationM());
            table.time(epoch.start().equals(Instant.MIN) ? null : epoch.start())
                    .time(epoch.end().equals(Instant.MAX) ? null : epoch.end())
                    .endRow();
        }
        table.flush();
    }

    /** At the level of stations. */
    public static void writeFdsn(List<Inventory.Epoch> sites, OutputStream stream) throws IOException {
        LineWriter out = new LineWriter(stream);
        out.left("#Network|Station|Latitude|Longitude|Elevation|SiteName|StartTime|EndTime", 0)
                .endLine();
        for (Inventory.Epoch site : sites) {
            Station at = site.station();
            out.left(
                            String.join(
                                    "|",
                                    at.id().network().isEmpty()
                                            ? ""
                                            : Labels.word(at.id().network()),
                                    Labels.word(at.id().station()),
                                    Numbers.format(at.latitudeDeg()),
                                    Numbers.format(at.longitudeDeg()),
                                    Numbers.format(at.elevationM()),
                                    "",
                                    site.start().equals(Instant.MIN)
                                            ? ALWAYS_SINCE
                                            : Timestamps.format(site.start()).replace("Z", ""),
                                    site.end().equals(Instant.MAX)
                                            ? ""
                                            : Timestamps.format(site.end()).replace("Z", "")),
                            0)
                    .endLine();
        }
        out.flush();
    }
}
