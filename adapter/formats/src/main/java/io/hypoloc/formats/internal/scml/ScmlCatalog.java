package io.hypoloc.formats.internal.scml;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.hypoloc.formats.internal.event.Catalog;
import io.hypoloc.formats.internal.event.CatalogFormat;
import io.hypoloc.formats.internal.event.CatalogUpdate;
import io.hypoloc.formats.internal.event.EventCodec;
import io.hypoloc.formats.internal.event.ReadOptions;
import io.hypoloc.formats.internal.io.InputFile;
import io.hypoloc.formats.internal.io.TempBuffer;
import io.hypoloc.formats.internal.io.TempIndex;
import io.hypoloc.formats.internal.xml.Cursor;
import io.hypoloc.formats.internal.xml.Node;
import io.hypoloc.formats.internal.xml.Reference;
import io.hypoloc.formats.internal.xml.Span;
import io.hypoloc.model.InputException;
import io.hypoloc.model.Outcome;
import io.hypoloc.model.internal.Log;
import io.hypoloc.model.internal.Text;
import io.hypoloc.model.internal.event.Event;
import io.hypoloc.model.internal.event.EventOrigin;
import io.hypoloc.model.internal.event.EventPick;
import io.hypoloc.model.internal.event.Magnitude;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An SCML catalogue, read in one pass. All picks come before all origins, so picks, origins and the copy of the document
 * wait in temporary buffers; memory holds little more than the IDs. Amplitudes are read on request.
 */
public final class ScmlCatalog implements Catalog {
    private static final Outcome.NotLocated NO_PICKS = new Outcome.NotLocated(
            Outcome.Reason.TOO_FEW_PICKS, "the event has no origin in the file, and so no picks");

    private final CatalogFormat format;
    private final TempBuffer document = new TempBuffer();
    private final TempBuffer originValues = new TempBuffer();
    private final TempIndex picks = new TempIndex();
    private final EventCodec codec = new EventCodec();
    private final List<StoredOrigin> origins = new ArrayList<>();
    private final Map<String, StoredOrigin> originsById = new HashMap<>();
    private final List<EventElement> events = new ArrayList<>();
    private final Map<String, EventElement> eventOfOrigin = new HashMap<>();
    private final List<Reference> references = new ArrayList<>();
    private final UnassociatedPicks unassociated = new UnassociatedPicks();
    private final @Nullable ScmlAmplitudes amplitudes;
    private final Schema schema;
    private long afterOrigins;
    private String prefix = "";
    private boolean indented;

    /** An origin, whose values and magnitudes are in the buffer at {@code position}. */
    record StoredOrigin(
            String id, Span span, CommentSite commentSite, long position, Outcome.@Nullable NotLocated defect) {}

    ScmlCatalog(InputFile file, CatalogFormat format, ReadOptions options) {
        this.format = format;
        amplitudes = options.readsAmplitudes() ? new ScmlAmplitudes() : null;
        try {
            Cursor in = options.cursor(file, document);
            schema = Schema.of(in);
            boolean found = false;
            while (in.nextChild()) {
                if (in.name().equals("EventParameters")) {
                    found = true;
                    readEventParameters(in, options);
                } else if (in.name().equals("Origin") && options.purpose() == ReadOptions.Purpose.INSPECT) {
                    // The reply of an external locator.
                    found = true;
                    readOrigin(in);
                } else {
                    in.skip();
                }
            }
            in.finish();
            if (amplitudes != null && amplitudes.loose() > 0 && !hasOneEvent()) {
                options.log()
                        .warn(
                                "amplitudes without an event",
                                file.name() + ": " + Text.count(amplitudes.loose(), "amplitude")
                                        + " left out, since SCML ties an amplitude to its event only by an arrival or a station magnitude; QuakeML keeps the tie");
            }
            if (!found) {
                throw new InputException(
                        file.name() + ": found no EventParameters; expected an SCML catalogue with picks and origins");
            }
        } catch (RuntimeException e) {
            close();
            throw e;
        }
    }

    private void readEventParameters(Cursor in, ReadOptions options) {
        prefix = in.prefix();
        for (int elements = 0; in.nextChild(); elements++) {
            String name = in.name();
            switch (name) {
                case "pick" -> readPick(in, options.log());
                case "amplitude" -> readAmplitude(in);
                case "origin" -> readOrigin(in);
                case "event" -> readEvent(in);
                case "focalMechanism" -> readReferences(in);
                default -> in.skip();
            }
            if (name.equals("origin")
                    || (origins.isEmpty() && !name.equals("event") && !name.equals("focalMechanism"))) {
                afterOrigins = in.position();
            }
            if (elements % 4096 == 0) {
                options.progress().run();
            }
        }
    }

    private void readPick(Cursor in, Log log) {
        PickReader reader = new PickReader(in);
        EventPick pick = reader.pick();
        TempBuffer out = picks.add(pick.id());
        if (out != null) {
            codec.write(pick, out);
            unassociated.add(pick.id(), reader.eventId());
            if (amplitudes != null && reader.eventId() == null && EventPick.namesMeasurement(pick.phaseHint())) {
                amplitudes.addLoosePick(pick.id());
            }
        } else if (!pick.equals(findPick(pick.id()))) {
            log.warn(
                    "repeated pick IDs",
                    in.place() + ": a different pick already has the ID " + pick.id() + "; the first one counts");
        }
    }

    private void readAmplitude(Cursor in) {
        if (amplitudes == null) {
            in.skip();
        } else {
            amplitudes.add(Node.read(in));
        }
    }

    private boolean hasOneEvent() {
        return events.isEmpty()
                ? origins.size() <= 1
                : events.size() == 1 && events.get(0).originIds().containsAll(originsById.keySet());
    }

    private @Nullable EventPick findPick(String id) {
        TempBuffer.Reader in = picks.find(id);
        return in == null ? null : codec.readPick(id, in);
    }

    private void readOrigin(Cursor in) {
        Span opened = in.opened();
        OriginReader reader = new OriginReader(in);
        EventOrigin origin = reader.origin();
        Outcome.NotLocated defect = reader.overLimit();
        if (hasOrigin(origin.id()) || origin.id().isEmpty()) {
            defect = new Outcome.NotLocated(
                    Outcome.Reason.BAD_INPUT,
                    origin.place()
                            + (origin.id().isEmpty()
                                    ? ": the origin has no publicID"
                                    : ": an earlier origin has the same ID"));
        }
        origins.add(
                new StoredOrigin(origin.id(), in.closed(opened), reader.commentSite(), originValues.size(), defect));
        originsById.putIfAbsent(origin.id(), origins.get(origins.size() - 1));
        if (amplitudes != null) {
            amplitudes.addOrigin(origin, reader.amplitudeIds());
        }
        EventCodec.write(reader.magnitudes(), originValues);
        EventCodec.write(origin, originValues);
        references.addAll(reader.references());
        indented = opened.start() - opened.lead() > 2;
    }

    private void readEvent(Cursor in) {
        EventElement event = EventElement.read(in);
        events.add(event);
        event.originIds().forEach(id -> eventOfOrigin.putIfAbsent(id, event));
    }

    private void readReferences(Cursor in) {
        while (in.nextChild()) {
            switch (in.name()) {
                case "triggeringOriginID", "derivedOriginID", "momentMagnitudeID" -> references.add(Reference.read(in));
                case "momentTensor" -> readReferences(in);
                default -> in.skip();
            }
        }
    }

    @Override
    public Iterable<Event> events() {
        OriginGroups<EventElement, StoredOrigin> grouping = new OriginGroups<>();
        events.forEach(event -> grouping.addEvent(event, event.originIds()));
        origins.forEach(origin -> grouping.addOrigin(origin, read(origin, new ArrayList<>())));
        List<OriginGroups.Group<EventElement, StoredOrigin>> groups = grouping.groups();
        return () -> Stream.concat(
                        groups.stream()
                                .map(group ->
                                        event(requireNonNullElse(group.event(), EventElement.NONE), group.origins())),
                        picksAlone().map(Supplier::get))
                .iterator();
    }

    /** Every origin, and then the events that have none in the file. */
    @Override
    public List<Supplier<Event>> toLocate(Set<String> ids, boolean preferredOnly) {
        List<Supplier<Event>> chosen = new ArrayList<>();
        Set<String> preferredIds = events.stream()
                .filter(event -> preferredOnly)
                .map(EventElement::preferredId)
                .collect(Collectors.toSet());
        for (StoredOrigin origin : origins) {
            if ((ids.isEmpty() || ids.contains(origin.id)) && (!preferredOnly || preferredIds.contains(origin.id))) {
                chosen.add(() -> event(eventOfOrigin.getOrDefault(origin.id, EventElement.NONE), List.of(origin)));
            }
        }
        if (ids.isEmpty()) {
            events.stream()
                    .filter(event -> event.originIds().stream().noneMatch(this::hasOrigin))
                    .forEach(event -> chosen.add(() -> event(event, List.of())));
            picksAlone().forEach(chosen::add);
        }
        return chosen;
    }

    /** A file of nothing but picks is one event. */
    private Stream<Supplier<Event>> picksAlone() {
        boolean isOne = events.isEmpty()
                && origins.isEmpty()
                && !unassociated.of("", true).isEmpty();
        return isOne ? Stream.of(() -> event(EventElement.NONE, List.of())) : Stream.empty();
    }

    private EventOrigin read(StoredOrigin origin, List<Magnitude> magnitudes) {
        TempBuffer.Reader in = originValues.at(origin.position);
        magnitudes.addAll(EventCodec.readMagnitudes(in));
        return EventCodec.readOrigin(in);
    }

    private Event event(EventElement element, List<StoredOrigin> members) {
        List<Magnitude> magnitudes = new ArrayList<>(0);
        List<EventOrigin> read = new ArrayList<>(members.size());
        Map<String, EventPick> reached = new LinkedHashMap<>();
        Outcome.NotLocated defect = null;
        for (StoredOrigin member : members) {
            read.add(read(member, magnitudes).withPicks(id -> reached.computeIfAbsent(id, this::findPick)));
            defect = defect != null ? defect : member.defect;
        }
        List<EventPick> own = List.copyOf(reached.values());
        boolean isAlone = origins.size() == members.size() && members.size() <= 1 && events.size() <= 1;
        if (defect == null
                && (read.isEmpty() || (isAlone && read.get(0).arrivals().isEmpty()))) {
            own = unassociated.of(element.id(), isAlone).stream()
                    .map(id -> requireNonNull(findPick(id)))
                    .toList();
            defect = own.isEmpty() && read.isEmpty() ? NO_PICKS : unassociated.conflict(element.id(), own);
        }
        if (members.size() == 1) {
            addPreferredMagnitude(element, members.get(0), magnitudes);
        }
        Event event = new Event(
                element.id(),
                own,
                read,
                magnitudes,
                element.preferredId(),
                element.preferredMagnitudeId(),
                element.comments(),
                defect);
        return amplitudes == null ? event : amplitudes.addTo(event, picksBesideArrivals(element), hasOneEvent());
    }

    /** The picks that a comment gives to the event; and, in a file of one event, those that name an amplitude or a coda. */
    private List<EventPick> picksBesideArrivals(EventElement element) {
        List<String> tied = unassociated.of(element.id(), false);
        return unassociated.of(element.id(), hasOneEvent()).stream()
                .map(id -> requireNonNull(findPick(id)))
                .filter(pick -> !tied.isEmpty() || EventPick.namesMeasurement(pick.phaseHint()))
                .toList();
    }

    /** An event may prefer a magnitude that lies in another of its origins. */
    private void addPreferredMagnitude(EventElement element, StoredOrigin member, List<Magnitude> own) {
        String wanted = element.preferredMagnitudeId();
        if (wanted.isEmpty()
                || own.stream().anyMatch(found -> found.id().equals(wanted))
                || !(own.isEmpty() || member.id.equals(element.preferredId()))) {
            return;
        }
        element.originIds().stream()
                .flatMap(id -> Stream.ofNullable(originsById.get(id)))
                .flatMap(other -> magnitudes(other).stream())
                .filter(found -> found.id().equals(wanted))
                .findFirst()
                .ifPresent(own::add);
    }

    @Override
    public boolean hasOrigin(String id) {
        return originsById.containsKey(id);
    }

    @Override
    public CatalogFormat format() {
        return format;
    }

    @Override
    public CatalogUpdate editInPlace(CatalogUpdate.Policy policy) {
        return new ScmlResult(this, policy);
    }

    public int originCount() {
        return origins.size();
    }

    public Schema schema() {
        return schema;
    }

    /** Where new origins belong. */
    long afterOrigins() {
        return afterOrigins;
    }

    TempBuffer document() {
        return document;
    }

    /** The namespace prefix of SCML's elements. */
    String prefix() {
        return prefix;
    }

    boolean isIndented() {
        return indented;
    }

    List<StoredOrigin> origins() {
        return origins;
    }

    List<Magnitude> magnitudes(StoredOrigin origin) {
        return EventCodec.readMagnitudes(originValues.at(origin.position));
    }

    List<EventElement> eventElements() {
        return events;
    }

    /** Those to origins and magnitudes, apart from an event's. */
    List<Reference> references() {
        return references;
    }

    @Override
    public void close() {
        document.close();
        originValues.close();
        picks.close();
        if (amplitudes != null) {
            amplitudes.close();
        }
    }
}
