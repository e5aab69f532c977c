package io.hypoloc.formats.internal.isf;

import static java.util.Objects.requireNonNullElse;

import io.hypoloc.formats.internal.event.FlatEvents;
import io.hypoloc.formats.internal.event.PlainCatalog;
import io.hypoloc.formats.internal.io.TextFile;
import io.hypoloc.formats.internal.io.Words;
import io.hypoloc.model.internal.card.Field;
import io.hypoloc.model.internal.event.EventArrival;
import io.hypoloc.model.internal.event.EventPick;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An event of an ISF bulletin. Its lines wait for its end, since the prime origin and the use of the T flag show only then. */
final class IsfEvent {
    private static final Field MAGNITUDE_TYPE = new Field("magnitude type", 1, 5);
    private static final Field BOUND = new Field("bound", 6, 6);
    private static final Field MAGNITUDE = new Field("magnitude", 7, 10);
    private static final Field MAGNITUDE_ORIGIN = new Field("origin ID", 31, 42);

    private final String id;
    private final String place;
    private final PlainCatalog catalog;
    private final List<TextFile.Line> origins = new ArrayList<>();
    private final List<TextFile.Line> magnitudes = new ArrayList<>();

    /** By the ID of the origin that they belong to; under an empty one if the bulletin names none. */
    private final Map<String, List<TextFile.Line>> arrivals = new LinkedHashMap<>();

    private String ownerId = "";
    private TextFile.@Nullable Line marked;

    IsfEvent(String id, String place, PlainCatalog catalog) {
        this.id = id;
        this.place = place;
        this.catalog = catalog;
    }

    static boolean isMagnitude(String line) {
        return MAGNITUDE.cut(line).matches("-?\\d?\\.\\d+");
    }

    boolean hasOrigins() {
        return !origins.isEmpty();
    }

    void addOrigin(TextFile.Line line) {
        origins.add(line);
    }

    void preferLastOrigin() {
        marked = origins.isEmpty() ? null : origins.get(origins.size() - 1);
    }

    void addMagnitude(TextFile.Line line) {
        magnitudes.add(line);
    }

    void arrivalsBelongTo(String originId) {
        ownerId = originId;
    }

    void addArrival(TextFile.Line line) {
        arrivals.computeIfAbsent(ownerId, unseen -> new ArrayList<>()).add(line);
    }

    void finish() {
        if (origins.isEmpty()) {
            catalog.start(id, place).spoil(place + ": the event has no origin, which its arrivals need for their date");
            return;
        }
        TextFile.Line prime = requireNonNullElse(marked, origins.get(origins.size() - 1));
        // Where several origins list their arrivals, they list the same ones.
        TextFile.Line owner = Stream.concat(Stream.of(prime), origins.stream())
                .filter(line -> !linesOf(line, prime).isEmpty())
                .findFirst()
                .orElse(prime);
        PlainCatalog.Draft draft = catalog.startWhole(OriginLine.id(owner.text()), id, place);
        Instant time;
        try {
            time = OriginLine.time(owner.text());
            draft.origin(OriginLine.read(owner.text()), null);
        } catch (IllegalArgumentException e) {
            draft.spoil(owner.place() + ": the origin is unreadable: " + e.getMessage());
            return;
        }
        catalog.unread().dropIf(OriginLine.statesKind(prime.text()), "kinds of event");
        addMagnitudes(addOtherOrigins(draft, owner, prime), draft);
        List<TextFile.Line> own = linesOf(owner, prime);
        arrivals.values().stream()
                .flatMap(List::stream)
                .skip(own.size())
                .forEach(line -> catalog.unread().drop("arrivals of other origins"));
        addArrivals(own, time, draft);
    }

    /** The prime origin has those that name no origin of the event. */
    private List<TextFile.Line> linesOf(TextFile.Line origin, TextFile.Line prime) {
        List<TextFile.Line> lines = new ArrayList<>();
        arrivals.forEach((named, block) -> {
            if (origins.stream()
                    .filter(line -> sameId(named, OriginLine.id(line.text())))
                    .findFirst()
                    .orElse(prime)
                    .equals(origin)) {
                lines.addAll(block);
            }
        });
        return lines;
    }

    private static boolean sameId(String one, String other) {
        return !one.isEmpty() && key(one).equals(key(other));
    }

    /** An ID has leading zeros in one block and none in another. */
    private static String key(String id) {
        return id.replaceFirst("^0+(?=.)", "");
    }

    /** Returns every origin's draft, by its ID. */
    private Map<String, PlainCatalog.Draft> addOtherOrigins(
            PlainCatalog.Draft draft, TextFile.Line owner, TextFile.Line prime) {
        Map<String, PlainCatalog.Draft> drafts = new HashMap<>(Map.of(key(OriginLine.id(owner.text())), draft));
        for (TextFile.Line line : origins) {
            if (line.equals(owner)) {
                continue;
            }
            try {
                PlainCatalog.Draft other =
                        draft.addOtherOrigin(OriginLine.id(line.text()), OriginLine.read(line.text()));
                drafts.putIfAbsent(key(OriginLine.id(line.text())), other);
                if (line.equals(prime)) {
                    other.preferred(true);
                    draft.preferred(false);
                }
            } catch (IllegalArgumentException e) {
                catalog.leaveOut("origin", line.place(), e);
            }
        }
        return drafts;
    }

    /** A bulletin of prime origins alone still lists the other agencies' magnitudes. These come after the origin's own. */
    private void addMagnitudes(Map<String, PlainCatalog.Draft> drafts, PlainCatalog.Draft otherwise) {
        Function<TextFile.Line, String> originOf = line -> key(new Words(MAGNITUDE_ORIGIN.cut(line.text())).get(0));
        magnitudes.sort(Comparator.comparing(line -> !drafts.containsKey(originOf.apply(line))));
        for (TextFile.Line line : magnitudes) {
            try {
                Double value = MAGNITUDE.read(line.text());
                if (value == null || BOUND.cut(line.text()).matches("[<>]")) {
                    catalog.unread().drop("magnitudes that are only bounds");
                } else {
                    drafts.getOrDefault(originOf.apply(line), otherwise)
                            .magnitude(MAGNITUDE_TYPE.cut(line.text()), value);
                }
            } catch (IllegalArgumentException e) {
                catalog.leaveOut("magnitude", line.place(), e);
            }
        }
    }

    private void addArrivals(List<TextFile.Line> lines, Instant originTime, PlainCatalog.Draft draft) {
        // An origin that another agency sent has no T at all, and then the flag says nothing.
        boolean flagsCount = lines.stream().anyMatch(line -> new ArrivalLine(line.text()).timeWasUsed());
        List<EventArrival> found = new ArrayList<>();
        for (TextFile.Line line : lines) {
            ArrivalLine stated = new ArrivalLine(line.text());
            try {
                if (stated.isTimed()) {
                    EventArrival arrival = stated.arrival(originTime);
                    boolean measures = EventPick.namesMeasurement(arrival.phase())
                            && !arrival.pick().amplitudes().isEmpty();
                    if (measures) {
                        draft.addMeasurement(EventPick.of(
                                "",
                                FlatEvents.pickOf(arrival),
                                arrival.phase(),
                                true,
                                arrival.pick().onset(),
                                arrival.pick().amplitudes()));
                    } else {
                        found.add(
                                arrival.used() && flagsCount && !stated.timeWasUsed()
                                        ? arrival.unusedBecause("the bulletin did not use its time (no T)")
                                        : arrival);
                    }
                } else if (!attach(stated, found)) {
                    draft.addMeasurement(EventPick.of(
                            "", stated.pick(originTime), "", true, EventPick.Onset.UNKNOWN, stated.amplitudes()));
                }
                stated.countUnread(catalog.unread());
            } catch (IllegalArgumentException e) {
                draft.addUnreadable(line.place(), e);
            }
        }
        found.forEach(draft::add);
    }

    /** An amplitude without a time goes with the station's last pick. False if there is none. */
    private boolean attach(ArrivalLine untimed, List<EventArrival> found) {
        catalog.unread().dropIf(untimed.amplitudes().isEmpty(), "lines with neither a time nor an amplitude");
        for (int i = found.size() - 1; i >= 0; i--) {
            EventArrival arrival = found.get(i);
            if (FlatEvents.pickOf(arrival).sensor().station().equals(untimed.station())) {
                EventPick pick = arrival.pick();
                found.set(
                        i,
                        arrival.withPick(pick.withAmplitudes(
                                Stream.concat(pick.amplitudes().stream(), untimed.amplitudes().stream())
                                        .toList())));
                return true;
            }
        }
        return false;
    }
}
