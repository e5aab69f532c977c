package io.hypoloc.pipeline.internal.resident;

import io.hypoloc.model.internal.Setting;
import io.hypoloc.pipeline.internal.inputs.StationInput;
import io.hypoloc.pipeline.internal.inputs.StationReader;
import io.hypoloc.pipeline.internal.inputs.StationWatch;
import io.hypoloc.pipeline.internal.session.Session;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Stations from earlier calls, for as long as their source is unchanged. What reading them said is said again each time. */
public final class KeptStations implements StationReader {
    private static final int MOST_INVENTORIES = 4;
    private static final List<String> KEY_PREFIXES = List.of("database", "inventory.", "connection.server");
    private static final Pattern VARIABLES = Pattern.compile("HOME|PGPORT|SEISCOMP_.*|HYPOLOC_.*");

    /** The one used longest ago comes first. */
    private final Map<Source, Slot> slots = new LinkedHashMap<>(MOST_INVENTORIES, 1, true);

    /** All of a call that decides which stations it gets. */
    private record Source(StationInput input, List<Setting> keys, Map<String, String> variables) {
        static Source of(StationInput input, Session session) {
            Map<String, String> variables = new HashMap<>(session.terminal().environment());
            variables.keySet().removeIf(VARIABLES.asMatchPredicate().negate());
            Stream<Setting> keys = session.settings().all().stream()
                    .filter(setting -> KEY_PREFIXES.stream().anyMatch(setting.key()::startsWith));
            return new Source(input, keys.toList(), variables);
        }
    }

    private record Kept(StationWatch watch, Read stations, RecordedMessages messages) {}

    /** Calls for the same stations wait for one reading; others do not wait. */
    private static final class Slot {
        private @Nullable Kept kept;

        synchronized Read read(StationInput input, Session session) {
            if (kept != null && kept.watch().isCurrent()) {
                kept.messages().repeatTo(session.messages());
                return kept.stations();
            }
            clear();
            StationWatch watch = input.watch(session);
            RecordedMessages recorded = new RecordedMessages();
            try {
                Read stations = FRESH.read(input, session.withMessages(recorded));
                kept = new Kept(watch, stations, recorded);
                return stations;
            } catch (RuntimeException e) {
                watch.close();
                throw e;
            } finally {
                recorded.repeatTo(session.messages());
            }
        }

        synchronized void clear() {
            if (kept != null) {
                kept.watch().close();
                kept = null;
            }
        }
    }

    @Override
    public Read read(StationInput input, Session session) {
        Source source = Source.of(input, session);
        Slot slot;
        Slot dropped = null;
        synchronized (slots) {
            slot = slots.computeIfAbsent(source, key -> new Slot());
            if (slots.size() > MOST_INVENTORIES) {
                dropped = slots.remove(slots.keySet().iterator().next());
            }
        }
        if (dropped != null) {
            dropped.clear();
        }
        return slot.read(input, session);
    }
}
