package io.hypoloc.pipeline.internal.inputs;

import io.hypoloc.catalog.internal.selection.TimeSpan;
import io.hypoloc.database.internal.EventSelection;
import io.hypoloc.formats.internal.io.InputFile;
import io.hypoloc.formats.internal.io.Timestamps;
import io.hypoloc.model.InputException;
import io.hypoloc.model.internal.Text;
import io.hypoloc.model.internal.event.DateOrder;
import io.hypoloc.pipeline.internal.session.Session;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The events that are asked of SeisComP's database, as the user wrote it.
 *
 * @param eventIds each may be a list with commas, or "-" for the lines of standard input
 */
public record DatabaseEvents(
        List<String> eventIds,
        @Nullable String begin,
        @Nullable String end) {
    private static final Pattern BETWEEN_IDS = Pattern.compile("[,\\r\\n]");
    /** A million IDs. */
    private static final int MOST_ID_BYTES = 64 << 20;

    private static final int LAST_YEAR = 9999;

    public boolean isGiven() {
        return !eventIds.isEmpty() || begin != null || end != null;
    }

    boolean takesStandardInput() {
        return eventIds.contains("-");
    }

    /** Reads them, or else the events of {@code originIds}. {@code database} is what -d gives. */
    InputFile read(@Nullable String database, Set<String> originIds, DateOrder dateOrder, Session session) {
        if (!eventIds.isEmpty() && (begin != null || end != null)) {
            throw new InputException("-E cannot be combined with --begin or --end; select events by ID or by time");
        }
        TimeSpan span = span(begin, end, dateOrder);
        Databases databases = StationInput.databases(session);
        return databases.events(
                databases
                        .find(database)
                        .orElseThrow(() -> new InputException("--ep (or --events) is missing, and no database is"
                                + " configured; name a catalogue, or SeisComP's database with -d URL")),
                new EventSelection(ids(session), span.first(), span.last(), List.copyOf(originIds)),
                session.messages());
    }

    /** What {@code --begin} and {@code --end} say. */
    public static TimeSpan span(@Nullable String begin, @Nullable String end, DateOrder dateOrder) {
        return new TimeSpan(time("--begin", begin, dateOrder), time("--end", end, dateOrder));
    }

    private List<String> ids(Session session) {
        List<String> ids = new ArrayList<>();
        for (String list : eventIds) {
            BETWEEN_IDS
                    .splitAsStream(list.equals("-") ? standardInput(session) : list)
                    .map(String::strip)
                    .filter(id -> !id.isEmpty())
                    .forEach(ids::add);
        }
        if (ids.isEmpty() && !eventIds.isEmpty()) {
            throw new InputException("-E names no event; expected IDs with commas between, or - and an ID per line");
        }
        return ids;
    }

    private static String standardInput(Session session) {
        try (InputFile input = session.open("-")) {
            return Text.decode(input.bytes(MOST_ID_BYTES));
        }
    }

    private static @Nullable Instant time(String option, @Nullable String text, DateOrder dateOrder) {
        try {
            Instant time =
                    text == null ? null : Timestamps.parse(Text.plain(text).strip(), dateOrder);
            int year = time == null ? 1 : time.atOffset(ZoneOffset.UTC).getYear();
            if (year < 1 || year > LAST_YEAR) {
                throw new IllegalArgumentException("the year " + year + " is outside 1.." + LAST_YEAR);
            }
            return time;
        } catch (IllegalArgumentException e) {
            throw new InputException(option + ": " + e.getMessage(), e);
        }
    }
}
