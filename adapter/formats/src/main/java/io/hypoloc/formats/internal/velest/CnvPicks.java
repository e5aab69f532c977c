package io.hypoloc.formats.internal.velest;

import io.hypoloc.formats.internal.event.PlainCatalog;
import io.hypoloc.formats.internal.io.TextFile;
import io.hypoloc.model.Pick;
import io.hypoloc.model.SensorId;
import io.hypoloc.model.internal.Durations;
import io.hypoloc.model.internal.card.Field;
import io.hypoloc.model.internal.card.WeightCodes;
import io.hypoloc.model.internal.event.Conventions;
import io.hypoloc.model.internal.event.EventArrival;
import io.hypoloc.model.internal.event.EventPick;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The columns of a line's first pick. The others follow it without a gap. */
record CnvPicks(Field station, Field phase, Field weightCode, Field travelTime) {
    static final CnvPicks USUAL = withStationsOf(4);

    /** Altered versions of VELEST have longer codes. */
    private static final List<CnvPicks> ALL = List.of(USUAL, withStationsOf(6), withStationsOf(5));

    private static final Pattern AFTER_STATION = Pattern.compile("(?i)[PSM-]\\d *-?[\\d.]+ *");

    private static CnvPicks withStationsOf(int letters) {
        return new CnvPicks(
                new Field("station", 1, letters),
                new Field("phase", letters + 1, letters + 1),
                new Field("weight code", letters + 2, letters + 2),
                new Field("travel time", letters + 3, letters + 8, 2));
    }

    /** The layout that fits most of a line's picks, and this one in a tie. Null if none fits any. */
    @Nullable
    CnvPicks orBetter(String line) {
        CnvPicks best = this;
        for (CnvPicks other : ALL) {
            best = other.fitting(line) > best.fitting(line) ? other : best;
        }
        return best.fitting(line) > 0 ? best : null;
    }

    private int width() {
        return travelTime.last();
    }

    private int fitting(String line) {
        int count = 0;
        for (int start = 0; start + station.last() < line.length(); start += width()) {
            Matcher rest = AFTER_STATION
                    .matcher(line)
                    .region(start + station.last(), Math.min(start + width(), line.length()));
            count += rest.matches() ? 1 : 0;
        }
        return count;
    }

    /** A bad pick costs only itself. */
    void read(TextFile.Line line, Instant originTime, PlainCatalog.Draft event, PlainCatalog catalog) {
        String text = line.text().stripTrailing();
        for (int start = 0; start < text.length(); start += width()) {
            CnvPicks next = new CnvPicks(
                    station.shifted(start), phase.shifted(start), weightCode.shifted(start), travelTime.shifted(start));
            String kind = next.phase.cut(text).toUpperCase(Locale.ROOT);
            if (kind.equals("M") || kind.equals("-")) {
                String what = kind.equals("M") ? "a reflection" : "an S-P time";
                catalog.log()
                        .warn(
                                "reflections and S-P times",
                                line.place() + ": " + next.station.cut(text) + " has " + what + ", which is left out");
            } else if (!text.substring(start, Math.min(start + width(), text.length()))
                    .isBlank()) {
                try {
                    event.add(next.arrival(text, kind, originTime, catalog.conventions()));
                } catch (IllegalArgumentException e) {
                    event.addUnreadable(line.place(), e);
                }
            }
        }
    }

    private EventArrival arrival(String line, String wave, Instant originTime, Conventions conventions) {
        if (station.isBlank(line)) {
            throw station.refusal(line, "a code");
        }
        if (!wave.equals("P") && !wave.equals("S")) {
            throw phase.refusal(line, "P or S");
        }
        // Implied decimals would make a number that is cut short, or out of its place, a hundred times too small.
        if (!travelTime.raw(line).matches(" *-?(\\d+|(\\d+\\.\\d*|\\.\\d+) *)")) {
            throw travelTime.refusal(line, "seconds after the origin time");
        }
        int code = Math.min(weightCode.wholeValue(line), WeightCodes.UNUSED);
        Pick pick = new Pick(
                new SensorId("", station.cut(line), ""),
                "",
                Durations.plusSeconds(originTime, travelTime.value(line)),
                conventions.uncertainty(code, wave),
                Pick.Polarity.UNKNOWN,
                code);
        boolean isUsed = code < WeightCodes.UNUSED;
        EventArrival arrival =
                EventArrival.of(EventPick.of("", pick, wave, isUsed, EventPick.Onset.UNKNOWN, List.of()), wave);
        return isUsed ? arrival : arrival.unusedBecause("its weight code is 4 or more");
    }
}
