package io.hypoloc.formats.internal.nonlinloc;

import static java.util.Objects.requireNonNullElse;

import io.hypoloc.formats.internal.event.PlainCatalog;
import io.hypoloc.formats.internal.io.TextFile;
import io.hypoloc.formats.internal.io.Words;
import io.hypoloc.model.internal.Text;
import io.hypoloc.model.internal.event.EventArrival;
import io.hypoloc.model.internal.event.EventPick;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the events of a .hyp file, each from NLLOC to END_NLLOC. */
final class HypReader {
    private static final Pattern START = Pattern.compile("(?i)\\s*NLLOC\\s+\"[^\"]*\"\\s+\"(\\w+)\"");

    // The fields after a pick's >.
    private static final int TRAVEL_TIME = 0;
    private static final int RESIDUAL = 1;
    private static final int WEIGHT = 2;
    private static final int DISTANCE = 6;
    private static final int AZIMUTH = 7;
    private static final int TAKE_OFF = 9;
    private static final int ANGLE_QUALITY = 10;
    private static final int CORRECTION = 11;

    private final PlainCatalog catalog;
    private final PickLine pickLine;
    private final List<TextFile.Line> picks = new ArrayList<>();
    private @Nullable HypOrigin origin;
    private boolean inPhases;
    private boolean inScatter;

    HypReader(PlainCatalog catalog) {
        this.catalog = catalog;
        pickLine = new PickLine(catalog, true);
    }

    /** Such as LOCATED, for the line that starts an event; null for any other. */
    static @Nullable String statusOf(String line) {
        Matcher start = START.matcher(line);
        return start.lookingAt() ? start.group(1).toUpperCase(Locale.ROOT) : null;
    }

    void read(TextFile.Line line) {
        Words words = new Words(line.text());
        // A station may be called like a keyword.
        String key = inPhases && words.isNumber(6) ? "" : words.get(0).toUpperCase(Locale.ROOT);
        if (key.equals("NLLOC")) {
            finishEvent(false);
            origin = new HypOrigin(requireNonNullElse(statusOf(line.text()), "LOCATED"), line.place());
        } else if (words.size() == 0 || words.get(0).startsWith("#")) {
            catalog.unread().dropIf(words.size() > 0, "comment lines");
        } else if (origin != null) {
            readInEvent(key, line, origin);
        } else if (key.equals("GEOGRAPHIC") || key.equals("PUBLIC_ID")) {
            // The event's first line is lost, and with it its status.
            origin = new HypOrigin("LOCATED", line.place());
            origin.add(key, line);
        } else {
            catalog.log()
                    .warn(
                            "lines outside the events",
                            line.place() + ": " + Text.quote(line.text().strip())
                                    + " stands outside NLLOC and END_NLLOC, and is ignored");
        }
    }

    private void readInEvent(String key, TextFile.Line line, HypOrigin open) {
        switch (key) {
            case "END_NLLOC" -> finishEvent(true);
            case "PHASE", "END_PHASE" -> inPhases = key.equals("PHASE");
            case "SCATTER", "END_SCATTER" -> {
                inScatter = key.equals("SCATTER");
                catalog.unread().dropIf(inScatter, "clouds of samples");
            }
            default -> {
                if (inPhases || (!inScatter && NllocObservations.recognises(line.text()))) {
                    picks.add(line);
                } else if (!inScatter && !open.add(key, line)) {
                    catalog.unread().drop("lines on the grid, the search and the like");
                }
            }
        }
    }

    /** {@code isClosed} says that a line marks its end. */
    void finishEvent(boolean isClosed) {
        HypOrigin stated = origin;
        if (stated == null) {
            return;
        }
        if (!isClosed) {
            catalog.log()
                    .warn(
                            "events that end early",
                            stated.place() + ": the event has no END_NLLOC, so it may have been cut short");
        }
        PlainCatalog.Draft event = catalog.start(stated.id(), stated.place());
        stated.addTo(event, catalog);
        for (TextFile.Line line : picks) {
            try {
                event.add(arrival(line, stated));
            } catch (IllegalArgumentException e) {
                event.addUnreadable(line.place(), e);
            }
        }
        origin = null;
        picks.clear();
        inPhases = false;
        inScatter = false;
    }

    private EventArrival arrival(TextFile.Line line, HypOrigin stated) {
        int split = line.text().indexOf('>');
        EventPick pick =
                pickLine.read(new Words(split < 0 ? line.text() : line.text().substring(0, split)), line);
        EventArrival arrival = EventArrival.of(pick, pick.phaseHint());
        Words computed = new Words(split < 0 ? "" : line.text().substring(split + 1));
        if (!computed.isNumber(WEIGHT) || stated.isAborted()) {
            return arrival;
        }
        double weight = computed.number(WEIGHT, "the weight");
        // A pick without a travel time has zeros for all the rest.
        if (weight > 0 || requireNonNullElse(value(computed, TRAVEL_TIME), 0.0) > 0) {
            Double distance = value(computed, DISTANCE);
            arrival = arrival.withFit(new EventArrival.Fit(
                    distance == null ? null : stated.degrees(distance),
                    value(computed, AZIMUTH),
                    requireNonNullElse(value(computed, ANGLE_QUALITY), 0.0) > 0 ? value(computed, TAKE_OFF) : null,
                    value(computed, RESIDUAL),
                    value(computed, CORRECTION)));
        }
        if (!arrival.used()) {
            return arrival;
        }
        return weight > 0
                ? new EventArrival(pick, arrival.phase(), true, weight, arrival.fit(), null)
                : arrival.unusedBecause("NonLinLoc gave it no weight");
    }

    private static @Nullable Double value(Words words, int index) {
        return words.isNumber(index) ? words.number(index, "") : null;
    }
}
