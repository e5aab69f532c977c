package io.hypoloc.formats.internal.scml;

import static java.util.Objects.requireNonNull;

import io.hypoloc.formats.internal.event.Catalog;
import io.hypoloc.formats.internal.event.EventFormat;
import io.hypoloc.formats.internal.io.InputFile;
import io.hypoloc.formats.internal.io.TempBuffer;
import io.hypoloc.formats.internal.xml.Cursor;
import io.hypoloc.formats.internal.xml.Reference;
import io.hypoloc.formats.internal.xml.Span;
import io.hypoloc.model.InputException;
import io.hypoloc.model.Outcome;
import io.hypoloc.model.Prior;
import io.hypoloc.model.internal.CatalogEntry;
import io.hypoloc.model.internal.Limits;
import io.hypoloc.model.internal.Log;
import io.hypoloc.model.internal.Refusals;
import io.hypoloc.model.internal.Stated;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * An SCML catalogue, read in one pass. All picks come before all origins, so picks, arrivals and the copy of the
 * document wait in temporary buffers; memory holds little more than the IDs.
 */
public final class ScmlCatalog implements Catalog {
    private final TempBuffer document = new TempBuffer();
    private final TempBuffer originValues = new TempBuffer();
    private final PickStore picks = new PickStore();
    private final List<StoredOrigin> origins = new ArrayList<>();
    private final Map<String, StoredOrigin> originsById = new HashMap<>();
    private final List<EventElement> events = new ArrayList<>();
    private final Map<String, String> eventOfOrigin = new HashMap<>();
    private final Set<String> preferredIds = new HashSet<>();
    private final List<Reference> references = new ArrayList<>();
    private final UnassociatedPicks unassociated = new UnassociatedPicks();
    private final Schema schema;
    private long afterOrigins;
    private String prefix = "";
    private boolean indented;

    /** An origin, whose values are in the temporary buffer at {@code position}. */
    record StoredOrigin(
            String id, Span span, long position, List<String> magnitudeIds, Outcome.@Nullable NotLocated defect) {}

    /** {@code progress} is called now and then while the file is read. */
    public ScmlCatalog(InputFile file, Copy copy, Runnable progress, Log log) {
        try {
            Cursor in = new Cursor(file, copy == Copy.NONE ? null : document, copy == Copy.INDENTED);
            schema = Schema.of(in);
            boolean found = false;
            while (in.nextChild()) {
                if (in.name().equals("EventParameters")) {
                    found = true;
                    readEventParameters(in, progress, log);
                } else {
                    in.skip();
                }
            }
            in.finish();
            if (!found) {
                throw new InputException(
                        file.name() + ": found no EventParameters; expected an SCML catalogue with picks and origins");
            }
        } catch (RuntimeException e) {
            close();
            throw e;
        }
    }

    private void readEventParameters(Cursor in, Runnable progress, Log log) {
        prefix = in.prefix();
        for (int elements = 0; in.nextChild(); elements++) {
            String name = in.name();
            switch (name) {
                case "pick" -> readPick(in, log);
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
                progress.run();
            }
        }
    }

    private void readPick(Cursor in, Log log) {
        String id = in.attribute("publicID");
        PickStore.Stored pick = PickReader.read(in);
        PickStore.Stored earlier = picks.add(id, pick);
        if (earlier == null) {
            unassociated.add(id, pick.eventId());
        } else if (!earlier.equals(pick)) {
            log.warn(
                    "repeated pick IDs",
                    in.place(in.line()) + ": a different pick already has the ID " + id + "; the first one counts");
        }
    }

    private void readOrigin(Cursor in) {
        Span opened = in.opened();
        String place = in.place(in.line());
        OriginElement origin = new OriginElement(in);
        Outcome.NotLocated defect = null;
        if (origin.id().isEmpty() || originsById.containsKey(origin.id())) {
            defect = new Outcome.NotLocated(
                    Outcome.Reason.BAD_INPUT,
                    place
                            + (origin.id().isEmpty()
                                    ? ": the origin has no publicID"
                                    : ": an earlier origin has the same ID"));
        } else if (origin.arrivalCount() > Limits.ARRIVALS_PER_ORIGIN) {
            defect = Refusals.tooManyArrivals(origin.arrivalCount());
        }
        StoredOrigin stored = new StoredOrigin(
                origin.id(), in.closed(opened), originValues.size(), List.copyOf(origin.magnitudeIds()), defect);
        origins.add(stored);
        originsById.putIfAbsent(origin.id(), stored);
        references.addAll(origin.references());
        indented = opened.start() - opened.lead() > 2;
        StatedCodec.write(origin.stated(place), originValues);
        buffer(origin, defect == null ? origin.arrivals() : List.of());
    }

    private void buffer(OriginElement origin, List<OriginElement.Link> arrivals) {
        PriorCodec.write(origin.prior(), originValues);
        originValues.write(origin.depthFixed() ? 1 : 0);
        originValues.writeNumber(arrivals.size());
        for (OriginElement.Link arrival : arrivals) {
            originValues.writeText(arrival.pickId());
            originValues.writeText(arrival.phase());
            originValues.write(arrival.used() ? 1 : 0);
            originValues.writeText(arrival.defect());
        }
    }

    private void readEvent(Cursor in) {
        EventElement event = EventElement.read(in, references);
        events.add(event);
        event.originIds().forEach(id -> eventOfOrigin.putIfAbsent(id, event.id()));
        Reference preferred = event.preferred();
        if (preferred != null) {
            preferredIds.add(preferred.id());
        }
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

    public Schema schema() {
        return schema;
    }

    @Override
    public EventFormat format() {
        return EventFormat.SCML;
    }

    @Override
    public List<Supplier<CatalogEntry>> entries(Set<String> ids, boolean preferredOnly) {
        List<Supplier<CatalogEntry>> entries =
                entries(id -> (ids.isEmpty() || ids.contains(id)) && (!preferredOnly || isPreferred(id)));
        if (ids.isEmpty()) {
            entries.addAll(eventsWithoutOrigin());
        }
        return entries;
    }

    @Override
    public boolean hasOrigin(String id) {
        return originsById.containsKey(id);
    }

    @Override
    public boolean isPreferred(String originId) {
        return preferredIds.contains(originId);
    }

    /** The chosen origins in the order of the file. Each is read from the temporary buffers when it is asked for. */
    public List<Supplier<CatalogEntry>> entries(Predicate<String> chosen) {
        List<Supplier<CatalogEntry>> entries = new ArrayList<>();
        origins.stream().filter(origin -> chosen.test(origin.id())).forEach(origin -> entries.add(() -> entry(origin)));
        return entries;
    }

    /** The events that have no origin in the file. A file of picks alone is one. */
    public List<Supplier<CatalogEntry>> eventsWithoutOrigin() {
        List<Supplier<CatalogEntry>> entries = new ArrayList<>();
        for (EventElement event : events) {
            if (event.originIds().stream().noneMatch(this::hasOrigin)) {
                entries.add(() -> withoutOrigin(event.id(), event.id()));
            }
        }
        if (events.isEmpty()
                && origins.isEmpty()
                && !unassociated.of(null, true).isEmpty()) {
            entries.add(() -> withoutOrigin("1", null));
        }
        return entries;
    }

    private CatalogEntry withoutOrigin(String id, @Nullable String eventId) {
        Outcome.NotLocated noPicks = new Outcome.NotLocated(
                Outcome.Reason.TOO_FEW_PICKS, "the event has no origin in the file, and so no picks");
        return unassociated.complete(
                new CatalogEntry(id, eventId, null, false, List.of(), noPicks),
                origins.isEmpty() && events.size() <= 1,
                picks);
    }

    private CatalogEntry entry(StoredOrigin origin) {
        TempBuffer.Reader in = originValues.at(origin.position());
        Stated stated = StatedCodec.read(in);
        Prior prior = PriorCodec.read(in);
        boolean depthFixed = in.read() == 1;
        int count = (int) in.number();
        List<CatalogEntry.Phase> phases = new ArrayList<>(count);
        for (int i = 0; i < count; i++) {
            OriginElement.Link arrival = new OriginElement.Link(
                    requireNonNull(in.text()), requireNonNull(in.text()), in.read() == 1, in.text());
            phases.add(arrival.phase(picks.find(arrival.pickId())));
        }
        CatalogEntry entry = new CatalogEntry(
                origin.id(), eventOfOrigin.get(origin.id()), prior, depthFixed, phases, origin.defect(), stated);
        return count == 0 && origin.defect() == null && origins.size() == 1 && events.size() <= 1
                ? unassociated.complete(entry, true, picks)
                : entry;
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

    List<EventElement> events() {
        return events;
    }

    /** Those to origins and magnitudes, apart from an event's to its origins. */
    List<Reference> references() {
        return references;
    }

    @Override
    public void close() {
        document.close();
        originValues.close();
        picks.close();
    }
}
