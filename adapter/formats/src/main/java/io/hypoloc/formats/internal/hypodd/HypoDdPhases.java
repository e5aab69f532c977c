package io.hypoloc.formats.internal.hypodd;

import io.hypoloc.formats.internal.event.PlainCatalog;
import io.hypoloc.formats.internal.io.Labels;
import io.hypoloc.formats.internal.io.TextFile;
import io.hypoloc.formats.internal.io.Timestamps;
import io.hypoloc.formats.internal.io.Words;
import io.hypoloc.model.Pick;
import io.hypoloc.model.internal.Durations;
import io.hypoloc.model.internal.Log;
import io.hypoloc.model.internal.Text;
import io.hypoloc.model.internal.card.WeightCodes;
import io.hypoloc.model.internal.event.Conventions;
import io.hypoloc.model.internal.event.EventOrigin;
import io.hypoloc.model.internal.event.EventPick;
import io.hypoloc.model.internal.event.OriginErrors;
import io.hypoloc.model.internal.event.Position;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads hypoDD's phase file: an event line that starts with #, then a line per pick with its travel time. */
final class HypoDdPhases {
    private static final Pattern EVENT_LINE =
            Pattern.compile("[\\s\"]*#[\\s,;]*\\d{1,4}(?:[\\s,;]+\\d\\d?){4}[\\s,;]+-?[\\d.].*");
    /** An event line that is damaged must not pass for a comment, or its picks would join the event before. */
    private static final Pattern MEANT_AS_EVENT =
            Pattern.compile("[\\s\"]*#(?:[\\s,;]*\\d{2,4}[\\s,;]+\\d.*|\\S*(?:\\s+\\S+)?(?:\\s+[-+.\\d]+){8}.*)");

    private static final int FULL_EVENT_LINE = 14;
    private static final double LONGEST_TRAVEL_S = 86_400;

    private final PlainCatalog catalog;
    private final Conventions conventions;
    private final Log log;
    private PlainCatalog.@Nullable Draft event;
    private @Nullable Instant originTime;

    HypoDdPhases(PlainCatalog catalog) {
        this.catalog = catalog;
        conventions = catalog.conventions();
        log = catalog.log();
    }

    static boolean recognises(String line) {
        return EVENT_LINE.matcher(line).matches();
    }

    void read(TextFile.Line line) {
        Words words = new Words(line.text());
        if (words.size() == 0) {
            return;
        }
        boolean marked = words.get(0).startsWith("#");
        if (marked && MEANT_AS_EVENT.matcher(line.text()).matches()) {
            startEvent(
                    new Words(
                            line.text().substring(line.text().indexOf('#') + 1).replaceFirst("^,", "")),
                    line.place());
        } else if (marked || words.get(0).startsWith("*")) {
            catalog.unread().drop("comment lines");
        } else if (words.size() >= FULL_EVENT_LINE - 4 && words.isNumber(0) && words.isNumber(3)) {
            event = catalog.start("", line.place());
            event.spoil(line.place() + ": found an event line without its #");
            originTime = null;
        } else if (event == null) {
            log.warn(
                    "lines above the first event",
                    line.place() + ": " + Text.quote(line.text().strip())
                            + " comes before the first event line, and is ignored");
        } else if (originTime != null) {
            try {
                event.add(pick(words, originTime, line));
            } catch (IllegalArgumentException e) {
                event.addUnreadable(line.place(), e);
            }
        }
    }

    private void startEvent(Words words, String place) {
        event = catalog.start(words.get(FULL_EVENT_LINE - 1), place);
        try {
            int year = words.whole(0, "the year", 0, 9999);
            originTime = Timestamps.of(
                    year < 100 ? conventions.year(year) : year,
                    words.whole(1, "the month", 1, 12),
                    words.whole(2, "the day", 1, 31),
                    words.whole(3, "the hour", 0, 24) * 60 + words.whole(4, "the minute", 0, 60),
                    words.number(5, "the second"));
            double latitudeDeg = words.number(6, "the latitude");
            double longitudeDeg = words.number(7, "the longitude");
            double depthKm = words.number(8, "the depth");
            // The format cannot leave a value out, so its users write 0.
            boolean placed = latitudeDeg != 0 || longitudeDeg != 0;
            Position position =
                    placed ? new Position(originTime, latitudeDeg, longitudeDeg, depthKm) : Position.UNKNOWN;
            event.origin(
                    EventOrigin.of(
                            position,
                            false,
                            OriginErrors.standard(stated(words, 10), stated(words, 11)),
                            stated(words, 12)),
                    stated(words, 9));
        } catch (IllegalArgumentException e) {
            event.spoil(place + ": the event line is unreadable: " + e.getMessage());
            originTime = null;
        }
    }

    private static @Nullable Double stated(Words words, int index) {
        return words.isNumber(index) && words.number(index, "") != 0 ? words.number(index, "") : null;
    }

    private EventPick pick(Words words, Instant origin, TextFile.Line line) {
        double travelS = words.number(1, "the travel time");
        double weight = words.number(2, "the weight");
        String phase = words.get(3).length() == 1 ? words.get(3).toUpperCase(Locale.ROOT) : words.get(3);
        if (Math.abs(travelS) > LONGEST_TRAVEL_S) {
            throw words.refusal(1, "the travel time", "seconds after the origin time");
        }
        if (Math.abs(weight) > 1) {
            throw words.refusal(2, "the weight", "0 to 1");
        }
        if (phase.isEmpty() || words.isNumber(3)) {
            throw words.refusal(3, "the phase", "P or S");
        }
        if (weight != 0 && !WeightCodes.WEIGHTS.contains(Math.abs(weight))) {
            log.warn(
                    "unusual weights",
                    line.fileName()
                            + ": a weight other than 1, 0.5, 0.2 and 0.1 counts as the nearest of them, and one below 0.01 as 0");
        }
        catalog.unread().dropIf(words.size() > 4, "fields after the phase");
        int code = WeightCodes.ofWeight(Math.abs(weight));
        Labels.Stream stream = Labels.parse(words.get(0));
        Pick pick = new Pick(
                stream.sensor(),
                stream.channel(),
                Durations.plusSeconds(origin, travelS),
                conventions.uncertainty(code, phase),
                Pick.Polarity.UNKNOWN,
                code);
        return EventPick.of("", pick, phase, code < WeightCodes.UNUSED, EventPick.Onset.UNKNOWN, List.of())
                .withWeight(weight);
    }
}
