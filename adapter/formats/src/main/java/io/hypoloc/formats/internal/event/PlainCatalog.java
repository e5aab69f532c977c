package io.hypoloc.formats.internal.event;

import static java.util.Objects.requireNonNullElse;

import io.hypoloc.formats.internal.io.Losses;
import io.hypoloc.formats.internal.io.TempBuffer;
import io.hypoloc.model.InputException;
import io.hypoloc.model.Outcome;
import io.hypoloc.model.internal.Log;
import io.hypoloc.model.internal.event.Conventions;
import io.hypoloc.model.internal.event.Event;
import io.hypoloc.model.internal.event.EventArrival;
import io.hypoloc.model.internal.event.EventOrigin;
import io.hypoloc.model.internal.event.EventPick;
import io.hypoloc.model.internal.event.Magnitude;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The events of plain-text files. Their picks wait in a temporary buffer, and may be added in any order. */
public final class PlainCatalog implements Catalog {

    private final CatalogFormat format;
    private final ReadOptions options;
    private final TempBuffer buffer = new TempBuffer();
    private final EventCodec codec = new EventCodec();
    private final Map<String, Draft> drafts = new LinkedHashMap<>();
    private final Map<String, Integer> repeats = new HashMap<>();
    /** The number of the file that first had an event ID. */
    private final Map<String, Integer> eventFiles = new HashMap<>();

    private final Set<String> otherOriginIds = new HashSet<>();
    private final Losses unread = new Losses();
    private final List<String> linesToName = new ArrayList<>();
    private @Nullable Object companion;
    private long readable;
    private long unreadable;
    private boolean hasOrigins;
    private String firstDefect = "";
    private String source = "";
    private String expected = "";
    private int files;
    private int earlierDrafts;

    /** An origin with its picks, while its file is read. */
    public final class Draft {
        private final String id;
        private final String eventId;
        private long originPosition = -1;
        private long linesPosition = -1;
        private List<Magnitude> magnitudes = List.of();
        private long computedPosition = -1;
        private List<Draft> others = List.of();
        private boolean preferred = true;
        private @Nullable String defect;
        private long[] pickPositions = new long[8];
        private int count;

        private Draft(String id, String eventId) {
            this.id = id;
            this.eventId = eventId;
        }

        /** {@code origin} needs no ID and no arrivals. */
        public Draft origin(EventOrigin origin, @Nullable Double statedMagnitude) {
            hasOrigins |= origin.position().isPlaced();
            originPosition = buffer.size();
            EventCodec.write(origin.withId(id, ""), buffer);
            return statedMagnitude == null ? this : magnitude("", statedMagnitude);
        }

        /** The first is the preferred one. {@code type} is such as ML, Md or mb; empty if unknown. */
        public Draft magnitude(String type, double value) {
            String magnitudeId = "Magnitude/" + id + (magnitudes.isEmpty() ? "" : "/" + (magnitudes.size() + 1));
            magnitudes = Stream.concat(
                            magnitudes.stream(), Stream.of(new Magnitude(magnitudeId, id, type.intern(), value)))
                    .toList();
            return this;
        }

        /**
         * A further origin of the event, such as another agency's. It is kept but not located, and is not preferred unless
         * the draft that is returned is told so. That takes its magnitudes. {@code wantedId} may be empty.
         */
        public Draft addOtherOrigin(String wantedId, EventOrigin origin) {
            String otherId = wantedId;
            for (int n = others.size() + 2; otherId.isEmpty() || isTaken(otherId); n++) {
                otherId = id + "/" + n;
            }
            otherOriginIds.add(otherId);
            Draft other = new Draft(otherId, eventId).origin(origin, null).preferred(false);
            others = others.isEmpty() ? new ArrayList<>(1) : others;
            others.add(other);
            return other;
        }

        /** Magnitudes with their IDs and their station magnitudes, in place of {@link #magnitude}. */
        public Draft computedMagnitudes(List<Magnitude> computed) {
            computedPosition = buffer.size();
            EventCodec.write(computed, buffer);
            return this;
        }

        /** See {@link Event#sourceLines}. */
        public Draft sourceLines(List<String> lines) {
            linesPosition = buffer.size();
            buffer.writeText(String.join("\n", lines));
            return this;
        }

        public Draft preferred(boolean isPreferred) {
            preferred = isPreferred;
            return this;
        }

        /** Says why the event cannot be located. */
        public void spoil(String reason) {
            defect = requireNonNullElse(defect, reason);
            unread.drop("unreadable events");
            noteDefect(reason, "");
        }

        /** A pick without an ID gets one from its place in the event. */
        public void add(EventPick pick) {
            add(pick, null);
        }

        /** A pick with what the origin made of it: its residual, its weight, or why it was not used. */
        public void add(EventArrival arrival) {
            add(arrival.pick(), arrival);
        }

        private void add(EventPick pick, @Nullable EventArrival use) {
            readable += pick.pick() == null ? 0 : 1;
            pickPositions = count < pickPositions.length ? pickPositions : Arrays.copyOf(pickPositions, 2 * count);
            pickPositions[count++] = buffer.size();
            buffer.writeText(pick.id());
            codec.write(pick, buffer);
            buffer.writeOptional(use, arrival -> EventCodec.writeUse(arrival, buffer));
        }

        /** An amplitude or a coda on a line of its own. It is no arrival, so no locator sees or counts it. */
        public void addMeasurement(EventPick pick) {
            if (!pick.amplitudes().isEmpty()) {
                add(pick.asMeasurement());
            }
        }

        /** A bad line costs its own pick, which comes out again with the reason. */
        public void addUnreadable(String place, IllegalArgumentException cause) {
            String reason = place + ": " + cause.getMessage();
            unreadable++;
            noteDefect(reason, "; the pick is left out");
            add(EventPick.unreadable("", reason));
        }

        /** The origin that a locator starts from, and that names its result. */
        private Draft located() {
            return preferred
                    ? this
                    : others.stream()
                            .filter(other -> other.preferred)
                            .findFirst()
                            .orElse(this);
        }

        /** An event whose preferred origin has no magnitude prefers the first of another. */
        private Event event() {
            Event event = others.stream().map(Draft::alone).reduce(alone(), Event::joinedWith);
            return others.isEmpty()
                            || event.magnitudes().isEmpty()
                            || !event.preferredMagnitudeId().isEmpty()
                    ? event
                    : event.withMagnitudes(
                            event.magnitudes(), event.magnitudes().get(0).id());
        }

        private Event alone() {
            List<EventArrival> arrivals = new ArrayList<>(count);
            List<EventPick> measurements = new ArrayList<>(0);
            int number = 0;
            for (int i = 0; i < count; i++) {
                TempBuffer.Reader in = buffer.at(pickPositions[i]);
                EventPick pick = codec.readPick(in.word(), in);
                if (!pick.amplitudes().isEmpty() && EventPick.namesMeasurement(pick.phaseHint())) {
                    measurements.add(
                            pick.id().isEmpty()
                                    ? pick.withMadeId("Measurement/" + id + "/" + (measurements.size() + 1))
                                    : pick);
                    continue;
                }
                number += pick.pick() == null ? 0 : 1;
                if (pick.id().isEmpty()) {
                    pick = pick.withMadeId(
                            pick.pick() == null ? "Unreadable/" + id + "/" + (i + 1) : "Pick/" + id + "/" + number);
                }
                arrivals.add(in.flag() ? EventCodec.readUse(pick, in) : EventArrival.of(pick, pick.phaseHint()));
            }
            EventOrigin origin =
                    originPosition < 0 ? EventOrigin.blank(id) : EventCodec.readOrigin(buffer.at(originPosition));
            Event event = Event.of(
                            eventId,
                            origin.withArrivals(arrivals),
                            preferred,
                            defect == null ? null : new Outcome.NotLocated(Outcome.Reason.BAD_INPUT, defect))
                    .withMeasurements(measurements)
                    .withSourceLines(
                            linesPosition < 0
                                    ? List.of()
                                    : buffer.at(linesPosition).word().lines().toList());
            List<Magnitude> all =
                    computedPosition < 0 ? magnitudes : EventCodec.readMagnitudes(buffer.at(computedPosition));
            return all.isEmpty()
                    ? event
                    : event.withMagnitudes(all, preferred ? all.get(0).id() : "");
        }
    }

    public PlainCatalog(CatalogFormat format, ReadOptions options) {
        this.format = format;
        this.options = options;
    }

    /** Each file is judged by its own lines. */
    void nextFile(String name, CatalogFormat its) {
        source = name;
        expected = its.toString();
        files++;
        earlierDrafts = drafts.size();
        readable = 0;
        unreadable = 0;
        hasOrigins = false;
        firstDefect = "";
        linesToName.clear();
    }

    public Conventions conventions() {
        return options.conventions();
    }

    /** Whether the events are read to be located again, and not to be shown or converted as they are. */
    public boolean isForLocating() {
        return options.purpose() != ReadOptions.Purpose.INSPECT && options.purpose() != ReadOptions.Purpose.CONVERT;
    }

    public Log log() {
        return options.log();
    }

    /** Starts an event. Without a name it gets its number in the file. */
    public Draft start(String name, String place) {
        return start(name.isEmpty() ? Integer.toString(drafts.size() + 1) : name, "", place);
    }

    /** Starts an origin; {@code eventId} is empty if its event has no name of its own. */
    public Draft start(String wanted, String eventId, String place) {
        String id = wanted;
        while (isTaken(id)) {
            id = wanted + "." + (1 + repeats.merge(wanted, 1, Integer::sum));
        }
        if (!id.equals(wanted)) {
            log().warn(
                            "repeated event IDs",
                            place + ": an earlier event has the ID " + wanted + ", so this one is " + id);
        }
        String event = eventId.isEmpty() || (eventId.equals(wanted) && files > 1) ? id : eventId;
        // Files number their events alike, which does not make them the same.
        while (eventFiles.computeIfAbsent(event, unseen -> files) != files) {
            event += "." + files;
        }
        Draft draft = new Draft(id, event);
        drafts.put(id, draft);
        return draft;
    }

    /** Starts an event that has an ID beside its origin's, and that joins no other of that ID. Either may be empty. */
    public Draft startWhole(String originId, String eventId, String place) {
        if (originId.isEmpty()) {
            return start(eventId, place);
        }
        String event = eventId;
        while (eventFiles.getOrDefault(event, 0) == files) {
            event = eventId + "." + (1 + repeats.merge("event " + eventId, 1, Integer::sum));
        }
        if (!event.equals(eventId)) {
            log().warn(
                            "repeated event IDs",
                            place + ": an earlier event has the ID " + eventId + ", so this one is " + event);
        }
        return start(originId, event, place);
    }

    private boolean isTaken(String originId) {
        return drafts.containsKey(originId) || otherOriginIds.contains(originId);
    }

    /** A bad line that costs no pick, such as that of a magnitude. {@code what} is a noun in the singular. */
    public void leaveOut(String what, String place, IllegalArgumentException cause) {
        log().warn("unreadable lines", place + ": " + cause.getMessage() + "; the " + what + " is left out");
    }

    public void setCompanion(Object other) {
        companion = other;
    }

    private void noteDefect(String reason, String consequence) {
        firstDefect = firstDefect.isEmpty() ? reason : firstDefect;
        if (options.purpose() == ReadOptions.Purpose.CONVERT) {
            linesToName.add(reason + consequence);
        }
    }

    /** Where most lines are bad, the fault is the file's and not theirs. */
    void finish() {
        if (unreadable > readable || (readable == 0 && !hasOrigins && !firstDefect.isEmpty())) {
            throw new InputException(
                    firstDefect + (unreadable > 1 ? " (and so on, for " + unreadable + " picks)" : ""));
        }
        if (drafts.size() == earlierDrafts) {
            throw new InputException(source + ": found no pick; expected some in " + expected);
        }
        linesToName.forEach(line -> log().warn("unreadable lines", line));
    }

    /** Each event where it first appears. */
    @Override
    public Iterable<Event> events() {
        Map<String, List<Draft>> byEvent = new LinkedHashMap<>();
        drafts.values()
                .forEach(draft -> byEvent.computeIfAbsent(draft.eventId, id -> new ArrayList<>(1))
                        .add(draft));
        return () -> byEvent.values().stream()
                .map(origins -> origins.stream()
                        .map(Draft::event)
                        .reduce(Event::joinedWith)
                        .orElseThrow())
                .iterator();
    }

    @Override
    public List<Supplier<Event>> toLocate(Set<String> originIds, boolean preferredOnly) {
        return drafts.values().stream()
                .filter(draft -> (originIds.isEmpty() || originIds.contains(draft.located().id))
                        && (draft.located().preferred || !preferredOnly))
                .<Supplier<Event>>map(draft -> draft::event)
                .toList();
    }

    @Override
    public boolean hasOrigin(String id) {
        return drafts.containsKey(id)
                || (otherOriginIds.contains(id) && !toLocate(Set.of(id), false).isEmpty());
    }

    @Override
    public CatalogFormat format() {
        return format;
    }

    @Override
    public Losses unread() {
        return unread;
    }

    @Override
    public <T> Optional<T> companion(Class<T> type) {
        return Optional.ofNullable(companion).filter(type::isInstance).map(type::cast);
    }

    @Override
    public void close() {
        buffer.close();
    }
}
