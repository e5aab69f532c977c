package io.hypoloc.formats.internal.event;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.hypoloc.formats.internal.io.Losses;
import io.hypoloc.formats.internal.io.TempBuffer;
import io.hypoloc.model.InputException;
import io.hypoloc.model.Origin;
import io.hypoloc.model.Outcome;
import io.hypoloc.model.SensorId;
import io.hypoloc.model.internal.CatalogEntry;
import io.hypoloc.model.internal.Limits;
import io.hypoloc.model.internal.Log;
import io.hypoloc.model.internal.Refusals;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The events of a plain-text file. Their picks wait in a temporary buffer, and may be added in any order. */
public final class PlainCatalog implements Catalog {
    private final String fileName;
    private final EventFormat format;
    private final Conventions conventions;
    private final Log log;
    private final TempBuffer buffer = new TempBuffer();
    private final PickCodec picks = new PickCodec();
    private final List<Draft> drafts = new ArrayList<>();
    private final Map<String, Draft> byId = new HashMap<>();
    private final Map<String, Integer> repeats = new HashMap<>();
    private final Losses unread = new Losses();
    private long readable;
    private long unreadable;
    private String firstDefect = "";

    /** An event while its file is read. */
    public final class Draft {
        private final String id;
        private final String eventId;
        private PlainOrigin origin = PlainOrigin.NONE;
        private boolean preferred = true;
        private @Nullable String defect;
        private long[] positions = new long[8];
        private int count;

        private Draft(String id, String eventId) {
            this.id = id;
            this.eventId = eventId;
        }

        public Draft origin(PlainOrigin stated) {
            origin = stated;
            return this;
        }

        public Draft preferred(boolean isPreferred) {
            preferred = isPreferred;
            return this;
        }

        /** Says why the event cannot be located. */
        public void spoil(String reason) {
            defect = requireNonNullElse(defect, reason);
            firstDefect = firstDefect.isEmpty() ? reason : firstDefect;
            unread.drop("unreadable events");
        }

        public void add(Reading reading) {
            readable++;
            start(null);
            buffer.writeText(reading.id());
            buffer.writeText(reading.phase());
            picks.write(reading.pick(), buffer);
            buffer.write(reading.used() ? 1 : 0);
            Reading.Notes notes = reading.notes();
            buffer.writeText(notes.onset());
            buffer.writeDecimal(notes.durationS());
            buffer.writeDecimal(notes.amplitude());
            buffer.writeDecimal(notes.periodS());
            buffer.writeDecimal(notes.weight());
        }

        /** A bad line costs its own pick, which comes out again with the reason. */
        public void addUnreadable(String place, IllegalArgumentException cause) {
            String reason = place + ": " + cause.getMessage();
            firstDefect = firstDefect.isEmpty() ? reason : firstDefect;
            unreadable++;
            start(reason);
        }

        private void start(@Nullable String reason) {
            positions = count < positions.length ? positions : Arrays.copyOf(positions, 2 * count);
            positions[count++] = buffer.size();
            buffer.writeText(reason);
        }

        private Reading reading(TempBuffer.Reader in) {
            return new Reading(
                    requireNonNull(in.text()),
                    requireNonNull(in.text()),
                    picks.read(in),
                    in.read() == 1,
                    new Reading.Notes(
                            requireNonNull(in.text()), in.decimal(), in.decimal(), in.decimal(), in.decimal()));
        }

        private PlainEvent event() {
            List<Reading> readings = new ArrayList<>(count);
            for (int i = 0; i < count; i++) {
                TempBuffer.Reader in = buffer.at(positions[i]);
                if (in.text() == null) {
                    readings.add(reading(in));
                }
            }
            return new PlainEvent(id, eventId, preferred, origin, readings);
        }

        private CatalogEntry entry() {
            Outcome.NotLocated refusal = defect != null
                    ? new Outcome.NotLocated(Outcome.Reason.BAD_INPUT, defect)
                    : count > Limits.ARRIVALS_PER_ORIGIN ? Refusals.tooManyArrivals(count) : null;
            List<CatalogEntry.Phase> phases = new ArrayList<>();
            int number = 0;
            for (int i = 0; i < count && count <= Limits.ARRIVALS_PER_ORIGIN; i++) {
                TempBuffer.Reader in = buffer.at(positions[i]);
                String reason = in.text();
                if (reason != null) {
                    phases.add(new CatalogEntry.Phase("Unreadable/" + id + "/" + (i + 1), "", null, false, reason));
                } else {
                    Reading reading = reading(in);
                    phases.add(new CatalogEntry.Phase(
                            pickId(id, reading, number++), reading.phase(), reading.pick(), reading.used(), null));
                }
            }
            return new CatalogEntry(id, eventId, origin.prior(), origin.depthFixed(), phases, refusal);
        }
    }

    public PlainCatalog(String fileName, EventFormat format, Conventions conventions, Log log) {
        this.conventions = conventions;
        this.fileName = fileName;
        this.format = format;
        this.log = log;
    }

    /** A pick's own ID, or one made from its place in the event, counted from 0. */
    public static String pickId(String entryId, Reading reading, int index) {
        return reading.id().isEmpty() ? "Pick/" + entryId + "/" + (index + 1) : reading.id();
    }

    /** Starts an event. Without a name it gets its number in the file. */
    public Draft start(String name, String place) {
        return start(name.isEmpty() ? Integer.toString(drafts.size() + 1) : name, "", place);
    }

    /** Starts an origin; {@code eventId} is empty if its event has no name of its own. */
    public Draft start(String wanted, String eventId, String place) {
        String id = wanted;
        while (byId.containsKey(id)) {
            id = wanted + "." + (1 + repeats.merge(wanted, 1, Integer::sum));
        }
        if (!id.equals(wanted)) {
            log.warn(
                    "repeated event IDs", place + ": an earlier event has the ID " + wanted + ", so this one is " + id);
        }
        Draft draft = new Draft(id, eventId.isEmpty() ? id : eventId);
        drafts.add(draft);
        byId.put(id, draft);
        return draft;
    }

    public void add(PlainEvent event) {
        Draft draft = start(event.id(), event.eventId(), fileName)
                .origin(event.origin())
                .preferred(event.preferred());
        event.readings().forEach(draft::add);
    }

    /** Where most lines are bad, the fault is the file's and not theirs. */
    public void requireReadable() {
        if (unreadable > readable || (readable == 0 && !firstDefect.isEmpty())) {
            throw new InputException(
                    firstDefect + (unreadable > 1 ? " (and so on, for " + unreadable + " picks)" : ""));
        }
        if (drafts.isEmpty()) {
            throw new InputException(fileName + ": found no pick; expected some in " + format);
        }
    }

    /** What the reader passed over, to be told when the events are written again. */
    public Losses unread() {
        return unread;
    }

    /** Names each line that was not understood, for a conversion, in which nothing else would. */
    public void warnOfUnreadableLines() {
        for (Draft draft : drafts) {
            if (draft.defect != null) {
                log.warn("unreadable lines", draft.defect);
            }
            for (int i = 0; i < draft.count && unreadable > 0; i++) {
                String reason = buffer.at(draft.positions[i]).text();
                if (reason != null) {
                    log.warn("unreadable lines", reason + "; the pick is left out");
                }
            }
        }
    }

    /** Each is read from the temporary buffer when it is asked for. */
    public Iterable<PlainEvent> events() {
        return () -> drafts.stream().map(Draft::event).iterator();
    }

    /** The entries by event, each event where it first appears. */
    public Iterable<List<PlainEvent>> byEvent() {
        Map<String, List<Draft>> groups = new LinkedHashMap<>();
        drafts.forEach(draft ->
                groups.computeIfAbsent(draft.eventId, id -> new ArrayList<>(1)).add(draft));
        return () -> groups.values().stream()
                .map(group -> group.stream().map(Draft::event).toList())
                .iterator();
    }

    /** Gives an entry a new origin in place of its own. */
    public void move(String id, Origin origin) {
        Draft draft = requireNonNull(byId.get(id));
        draft.origin(draft.origin.movedTo(origin));
    }

    /** Takes entries out. */
    public void remove(Predicate<String> ids) {
        drafts.removeIf(draft -> ids.test(draft.id));
    }

    public int eventCount() {
        return (int) drafts.stream().map(draft -> draft.eventId).distinct().count();
    }

    public Conventions conventions() {
        return conventions;
    }

    public Set<SensorId> sensors() {
        return picks.sensors();
    }

    @Override
    public EventFormat format() {
        return format;
    }

    @Override
    public boolean hasOrigin(String id) {
        return byId.containsKey(id);
    }

    @Override
    public boolean isPreferred(String id) {
        Draft draft = byId.get(id);
        return draft != null && draft.preferred;
    }

    @Override
    public List<Supplier<CatalogEntry>> entries(Set<String> ids, boolean preferredOnly) {
        List<Supplier<CatalogEntry>> entries = new ArrayList<>();
        for (Draft draft : drafts) {
            if ((ids.isEmpty() || ids.contains(draft.id)) && (draft.preferred || !preferredOnly)) {
                entries.add(draft::entry);
            }
        }
        return entries;
    }

    @Override
    public void close() {
        buffer.close();
    }
}
