package io.hypoloc.formats.internal.isf;

import io.hypoloc.formats.internal.event.BulletinArrivals;
import io.hypoloc.formats.internal.event.PickLetters;
import io.hypoloc.formats.internal.event.StatedOrigin;
import io.hypoloc.formats.internal.io.Losses;
import io.hypoloc.formats.internal.io.TimeFields;
import io.hypoloc.model.Pick;
import io.hypoloc.model.SensorId;
import io.hypoloc.model.internal.Durations;
import io.hypoloc.model.internal.card.Field;
import io.hypoloc.model.internal.event.Amplitude;
import io.hypoloc.model.internal.event.EventArrival;
import io.hypoloc.model.internal.event.EventPick;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.regex.Pattern;

/** A line of an ISF bulletin's phase block: an arrival, an amplitude, or both. */
record ArrivalLine(String line) {
    private static final Field STATION = new Field("station", 1, 5);
    private static final Field DISTANCE = new Field("distance", 7, 12);
    private static final Field AZIMUTH = new Field("azimuth", 14, 18);
    private static final Field PHASE = new Field("phase", 20, 27);
    private static final Field CLOCK = new Field("time", 29, 40);
    private static final Field RESIDUAL = new Field("residual", 42, 46);
    private static final Field ARRAY_READINGS = new Field("back azimuth and slowness", 48, 72);
    private static final Field USE = new Field("flags of use", 74, 76);
    private static final Field AMPLITUDE = new Field("amplitude", 84, 92);
    private static final Field PERIOD = new Field("period", 94, 98);
    private static final Field POLARITY = new Field("polarity", 101, 101);
    private static final Field ONSET = new Field("onset", 102, 102);
    private static final Field MAGNITUDE_TYPE = new Field("magnitude type", 104, 108);
    private static final Field MAGNITUDE = new Field("magnitude", 110, 113);
    private static final Field ID = new Field("arrival ID", 115, 126);

    private static final Pattern TITLE = Pattern.compile("(?i)Sta\\s+Dist\\b");
    private static final Pattern TIME = Pattern.compile("[ \\d]\\d:\\d\\d:");
    private static final double DAY_S = 86_400;

    static boolean isTitle(String line) {
        return TITLE.matcher(line).lookingAt();
    }

    static boolean hasTime(String line) {
        return TIME.matcher(CLOCK.raw(line)).lookingAt();
    }

    /** The ISC's blocks of further readings have a time in other columns, and no flags. */
    static boolean isOne(String line) {
        return !STATION.isBlank(line) && (hasTime(line) || USE.raw(line).matches("[T_][A_][S_]"));
    }

    String station() {
        TimeFields.refuseTabs(line);
        if (STATION.isBlank(line)) {
            throw STATION.refusal(line, "a code");
        }
        return STATION.cut(line);
    }

    boolean isTimed() {
        return !CLOCK.isBlank(line);
    }

    boolean timeWasUsed() {
        return USE.raw(line).regionMatches(true, 0, "T", 0, 1);
    }

    /** The line has no date, so it is of the day that puts it nearest to the origin time. */
    EventArrival arrival(Instant originTime) {
        Instant onOriginDay =
                Durations.plusSeconds(originTime.truncatedTo(ChronoUnit.DAYS), OriginLine.secondsOfDay(CLOCK, line));
        Instant time = onOriginDay.plus(
                Math.round(Durations.secondsBetween(onOriginDay, originTime) / DAY_S), ChronoUnit.DAYS);
        return BulletinArrivals.of(pick(time), phase(), PickLetters.onset(ONSET.cut(line)), amplitudes())
                .withFit(
                        new EventArrival.Fit(DISTANCE.read(line), AZIMUTH.read(line), null, RESIDUAL.read(line), null));
    }

    Pick pick(Instant time) {
        return new Pick(
                new SensorId("", station(), ""),
                "",
                time,
                Pick.TimeUncertainty.NONE,
                PickLetters.polarity(POLARITY.cut(line)));
    }

    private String phase() {
        String name = PHASE.cut(line);
        return name.matches("_+") ? "" : name;
    }

    /** None or one. It is meant for ML only if its phase or its magnitude says so; any other is named after its phase. */
    List<Amplitude> amplitudes() {
        Double valueNm = StatedOrigin.ifPositive(AMPLITUDE.read(line));
        if (valueNm == null) {
            return List.of();
        }
        String phase = phase();
        String hint = MAGNITUDE_TYPE.cut(line);
        String type = phase.matches("(?i)I?AML")
                ? Amplitude.LOCAL
                : EventPick.namesMeasurement(phase) ? phase : Amplitude.UNSPECIFIED + (hint.isEmpty() ? phase : "");
        return List.of(new Amplitude(
                type,
                phase.matches("(?i)I?VM.*") ? "nm/s" : "nm",
                valueNm,
                StatedOrigin.ifPositive(PERIOD.read(line)),
                "",
                "",
                hint,
                false));
    }

    void countUnread(Losses unread) {
        unread.dropIf(!ARRAY_READINGS.isBlank(line), "back azimuths and slownesses");
        unread.dropIf(!MAGNITUDE.isBlank(line), "station magnitudes");
        unread.dropIf(!ID.isBlank(line), "arrival IDs");
    }
}
