package io.hypoloc.formats.internal.cards;

import io.hypoloc.formats.internal.io.LineWriter;
import io.hypoloc.formats.internal.io.Losses;
import io.hypoloc.formats.internal.io.TextFile;
import io.hypoloc.formats.internal.station.StationLabels;
import io.hypoloc.formats.internal.station.StationList;
import io.hypoloc.model.SensorId;
import io.hypoloc.model.Station;
import io.hypoloc.model.internal.Log;
import io.hypoloc.model.internal.Text;
import io.hypoloc.model.internal.card.Cards.Site;
import io.hypoloc.model.internal.card.Field;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * A Hypo71 station card.
 *
 * @param elevation in metres, once a deck's TEST(20) is applied
 * @param durationCorrection is added to the station's duration magnitude
 * @param muted the station's picks have no weight
 */
public record StationCard(
        String place,
        String name,
        double latitudeDeg,
        double longitudeDeg,
        double elevation,
        double delayS,
        double clockCorrectionS,
        double durationCorrection,
        boolean muted,
        boolean lacksEastWest) {
    private static final Field MUTE = new Field("mark", 2, 2);
    private static final Angle LATITUDE =
            new Angle(Site.LATITUDE_DEGREES, Site.LATITUDE_MINUTES, new Field("hemisphere", 14, 14), "N", "S");
    private static final Angle LONGITUDE =
            new Angle(Site.LONGITUDE_DEGREES, Site.LONGITUDE_MINUTES, new Field("hemisphere", 23, 23), "E", "W");
    private static final Field DURATION_CORRECTION = new Field("FMAG correction", 38, 42, 2);
    private static final Field CLOCK = new Field("clock correction", 81, 86, 2);
    private static final Pattern SHAPE = Pattern.compile(
            "(?i)[^#].(?! {4}).{4}[ \\d]\\d([ \\d]{2}\\.[ \\d]{2}|[ \\d]{4}\\d)[NS ][ \\d]{2}\\d([ \\d]{2}\\.[ \\d]{0,2}|[ \\d]{4}\\d)([EW ].*)?"
                    + "|[^#].{5}[ \\d]\\d[ \\d.]{5}[NS][ \\d]{3}[ \\d.]{5}[EW].*");

    /** Degrees, minutes and a letter. */
    private record Angle(Field degrees, Field minutes, Field letter, String positive, String negative) {
        double read(String card, String ifBlank) {
            String side = letter.isBlank(card) ? ifBlank : letter.cut(card).toUpperCase(Locale.ROOT);
            if (!side.equals(positive) && !side.equals(negative)) {
                throw letter.refusal(card, positive + " or " + negative);
            }
            if (minutes.value(card) > 60 || minutes.value(card) < 0) {
                throw minutes.refusal(card, "0 to 60");
            }
            double angleDeg = degrees.wholeValue(card) + minutes.value(card) / 60;
            // A deck made from this position cuts minutes off at two decimals, and must come to the same digits.
            double hundredths = Math.floor(minutes.value(card) * 100 + 1e-6) % 6000;
            for (int i = 0; i < 8 && Math.floor((angleDeg - Math.floor(angleDeg)) * 60 * 100) < hundredths; i++) {
                angleDeg = Math.nextUp(angleDeg);
            }
            return side.equals(positive) ? angleDeg : -angleDeg;
        }

        void put(StringBuilder card, double angleDeg) {
            long hundredths = Math.round(Math.abs(angleDeg) * 6000);
            degrees.put(card, Long.toString(hundredths / 6000));
            minutes.put(card, hundredths % 6000 / 100.0, 2);
            letter.put(card, angleDeg < 0 ? negative : positive);
        }
    }

    public static boolean recognises(String line) {
        return SHAPE.matcher(line).matches();
    }

    /** Throws IllegalArgumentException if the card cannot be read. */
    static StationCard read(TextFile.Line line) {
        String card = line.text();
        if (card.length() < LONGITUDE.minutes.first() || card.stripTrailing().indexOf('\t') >= 0) {
            throw new IllegalArgumentException(
                    "found " + Text.quote(card) + "; expected a station card, with blanks between its columns");
        }
        return new StationCard(
                line.place(),
                Site.NAME.cut(card),
                LATITUDE.read(card, "N"),
                LONGITUDE.read(card, "W"),
                Site.ELEVATION.value(card),
                Site.DELAY.value(card),
                CLOCK.value(card),
                durationCorrection(card),
                MUTE.cut(card).equals("*"),
                LONGITUDE.letter.isBlank(card));
    }

    /** Lists of stations often have a name or a remark in these columns, which must not cost the station. */
    private static double durationCorrection(String card) {
        try {
            return DURATION_CORRECTION.value(card);
        } catch (IllegalArgumentException noNumber) {
            return 0;
        }
    }

    StationCard inMetres(double metresPerUnit) {
        return new StationCard(
                place,
                name,
                latitudeDeg,
                longitudeDeg,
                elevation * metresPerUnit,
                delayS,
                clockCorrectionS,
                durationCorrection,
                muted,
                lacksEastWest);
    }

    /** Reads the stations of a deck, or of a file of nothing but station cards. */
    public static void read(TextFile file, boolean isDeck, StationList stations, Log log) {
        List<StationCard> cards =
                isDeck ? new DeckSetup(file.name(), file.lines().iterator(), log).stations() : readAll(file, stations);
        addAll(cards, stations, log);
        if (cards.stream().anyMatch(card -> card.delayS != 0 || card.clockCorrectionS != 0 || card.muted)) {
            log.warn(
                    "station cards",
                    file.name()
                            + (isDeck
                                    ? ": these station cards' delays count only with the deck's crust, and their clock corrections and * marks not at all"
                                    : ": only positions are taken from these station cards, not their delays, clock corrections or * marks"));
        }
    }

    /** Those of a file of nothing but station cards that can be read. */
    public static List<StationCard> readable(TextFile file) {
        List<StationCard> cards = new ArrayList<>();
        for (TextFile.Line line : file.lines()) {
            try {
                if (recognises(line.text())) {
                    cards.add(read(line));
                }
            } catch (IllegalArgumentException unreadable) {
                // Reading the stations names it.
            }
        }
        return cards;
    }

    private static List<StationCard> readAll(TextFile file, StationList stations) {
        List<StationCard> cards = new ArrayList<>();
        for (TextFile.Line line : file.lines()) {
            try {
                if (!line.text().isBlank() && !line.text().startsWith("#")) {
                    cards.add(read(line));
                }
            } catch (IllegalArgumentException e) {
                stations.leaveOut(line.place(), Text.quote(Site.NAME.cut(line.text())), e);
            }
        }
        return cards;
    }

    static void addAll(List<StationCard> cards, StationList stations, Log log) {
        boolean someEast = cards.stream().anyMatch(card -> card.longitudeDeg > 0);
        for (StationCard card : cards) {
            if (card.lacksEastWest && someEast) {
                log.warn(
                        "station cards without E or W",
                        card.place + ": " + card.name + " has no E or W, which means W, though other stations are E");
            }
            try {
                SensorId id = new SensorId("", card.name, "");
                stations.addSite(
                        stations.position(card.place, id, card.latitudeDeg, card.longitudeDeg, card.elevation),
                        StationList.Period.ALWAYS);
            } catch (IllegalArgumentException e) {
                stations.leaveOut(card.place, card.name, e);
            }
        }
    }

    public static void write(List<Station> stations, OutputStream stream, Losses losses) throws IOException {
        LineWriter out = new LineWriter(stream);
        Map<SensorId, String> names = StationLabels.CARDS.ofStations(stations, losses);
        for (Station station : stations) {
            StringBuilder card = new StringBuilder("  ").append(names.get(station.id()));
            LATITUDE.put(card, station.latitudeDeg());
            LONGITUDE.put(card, station.longitudeDeg());
            if (!Site.ELEVATION.put(card, Long.toString(Math.round(station.elevationM())))) {
                losses.drop("elevations below -999 m");
            }
            Site.DELAY.put(card, 0, 2);
            out.left(card.toString(), 0).endLine();
            losses.change("a position is rounded to 0.01 minute of arc and 1 m");
        }
        out.flush();
    }
}
