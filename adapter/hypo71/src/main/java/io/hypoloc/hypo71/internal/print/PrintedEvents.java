package io.hypoloc.hypo71.internal.print;

import io.hypoloc.model.Hypocenter;
import io.hypoloc.model.Origin;
import io.hypoloc.model.internal.Geodesy;
import io.hypoloc.model.internal.Statistics;
import io.hypoloc.model.internal.card.Field;
import io.hypoloc.model.internal.event.Conventions;
import io.hypoloc.model.internal.event.EventArrival;
import io.hypoloc.model.internal.event.EventOrigin;
import io.hypoloc.model.internal.event.Magnitude;
import io.hypoloc.model.internal.event.OriginErrors;
import io.hypoloc.model.internal.event.Position;
import io.hypoloc.model.internal.event.StationMagnitude;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The solutions of a print file as a catalogue has them, with their picks and magnitudes. */
public final class PrintedEvents {
    private static final String CONTROL_HEADING = "KS Z XNEAR";
    private static final Field IMAG = new Field("IMAG", 42, 46);
    private static final Field AMPLITUDE_COUNT = new Field("NM", 106, 108);
    private static final Field AMPLITUDE_MEAN = new Field("AVXM", 109, 113);
    private static final Field DURATION_COUNT = new Field("NF", 119, 121);
    private static final Field DURATION_MEAN = new Field("AVFM", 122, 126);
    private static final Origin.Method METHOD = new Origin.Method("Hypo71", "");

    private final String name;
    private final Conventions conventions;
    private final Receiver receiver;
    private final CardDates dates;
    /** The control card's choice for MAG: 0 for the amplitudes' mean, 1 for the durations', 2 for the mean of both. */
    private int choice = -1;

    private boolean followsControlHeading;
    private List<String> lastReadings = List.of();
    private int events;
    private int solutions;

    /** Hears what a print file holds, in its order. */
    public interface Receiver {
        /** {@code origin} has its arrivals. One that was run again has the event's ID, but not as its own. */
        void solution(String eventId, EventOrigin origin, List<Magnitude> magnitudes);

        /** {@code what} is a plural noun for things of its kind. */
        void leftOut(String what);

        void unreadable(String place, String cause);
    }

    private PrintedEvents(String name, Conventions conventions, Receiver receiver) {
        this.name = name;
        this.conventions = conventions;
        this.receiver = receiver;
        dates = new CardDates(conventions.pivotYear());
    }

    /** Events are numbered from 1, with those that the engine did not locate. */
    public static void read(String name, Stream<String> lines, Conventions conventions, Receiver receiver) {
        PrintedEvents reader = new PrintedEvents(name, conventions, receiver);
        PrintFile.scan(name, lines.map(reader::noteChoice).iterator(), part -> {
            part.deletedCards().forEach(card -> receiver.leftOut("cards that the engine deleted"));
            part.events().forEach(reader::add);
        });
    }

    private String noteChoice(String line) {
        if (followsControlHeading) {
            choice = "012".indexOf(IMAG.isBlank(line) ? "?" : IMAG.cut(line));
        }
        followsControlHeading = line.stripLeading().startsWith(CONTROL_HEADING);
        return line;
    }

    private void add(Printed event) {
        if (!(event instanceof Printed.Solved solved)) {
            events++;
            lastReadings = List.of();
            receiver.leftOut("events that the engine did not locate");
            return;
        }
        List<PrintedCard> cards = StationLine.withLostWeights(
                        solved.table(), solved.summary().usedReadings())
                .stream()
                .map(PrintedCard::new)
                .toList();
        List<String> readings = cards.stream()
                .map(card -> solved.summary().date() + card.reading())
                .sorted()
                .toList();
        boolean runsAgain = !readings.isEmpty() && readings.equals(lastReadings);
        lastReadings = readings;
        events += runsAgain ? 0 : 1;
        solutions = runsAgain ? solutions + 1 : 1;
        try {
            add(solved, cards, readings);
        } catch (IllegalArgumentException e) {
            receiver.unreadable(name + ":" + solved.line(), String.valueOf(e.getMessage()));
        }
    }

    private void add(Printed.Solved solved, List<PrintedCard> cards, List<String> readings) {
        Summary summary = solved.summary();
        Hypocenter at = summary.hypocenter(dates.hourStart(summary));
        if (at == null) {
            throw new IllegalArgumentException("the solution has asterisks or NaN for its time or place");
        }
        String id = events + (solutions == 1 ? "" : "." + solutions);
        List<EventArrival> arrivals = new ArrayList<>();
        List<StationMagnitude> local = new ArrayList<>();
        List<StationMagnitude> duration = new ArrayList<>();
        List<@Nullable String> unnumbered = new ArrayList<>(readings);
        for (PrintedCard card : cards) {
            // Another solution may sort the table otherwise, and must give a pick the same ID.
            int number = unnumbered.indexOf(summary.date() + card.reading());
            unnumbered.set(number, null);
            List<EventArrival> own = card.arrivals("Pick/" + events + "/" + (number + 1), at.time(), conventions);
            arrivals.addAll(own);
            if (card.isInterval()) {
                receiver.leftOut("S-P intervals, whose times are marked as unused");
            }
            if (!own.isEmpty()) {
                card.magnitude(false, own.get(0).pick()).ifPresent(local::add);
                card.magnitude(true, own.get(0).pick()).ifPresent(duration::add);
            }
        }
        receiver.solution(
                Integer.toString(events),
                origin(id, solved, at, arrivals),
                magnitudes(solved, local, duration).stream()
                        .map(found -> found.namedAfter(id))
                        .toList());
    }

    private EventOrigin origin(String id, Printed.Solved solved, Hypocenter at, List<EventArrival> arrivals) {
        Summary summary = solved.summary();
        Double gapDeg = summary.gapDeg();
        double[] degrees = solved.table().stream()
                .flatMap(line -> Stream.ofNullable(line.distanceKm()))
                .mapToDouble(km -> km / Geodesy.KM_PER_DEG)
                .sorted()
                .toArray();
        Origin.Quality quality = new Origin.Quality(
                summary.rmsS(),
                gapDeg != null && gapDeg > 360 ? null : gapDeg,
                null,
                degrees.length == 0
                        ? null
                        : new Origin.Distances(
                                degrees[0], Statistics.quantile(degrees, 0.5), degrees[degrees.length - 1]),
                stations(solved.table().stream()),
                stations(solved.table().stream().filter(StationLine::hasWeight)),
                0,
                summary.quality().isEmpty() ? null : summary.quality());
        EventOrigin origin = EventOrigin.of(
                        new Position(at.time(), at.latitudeDeg(), at.longitudeDeg(), at.depthKm()),
                        summary.depthFixed(),
                        OriginErrors.standard(summary.erhKm(), summary.erzKm()),
                        null)
                .solvedBy(METHOD, quality)
                .withId(id, name + ":" + solved.line())
                .withArrivals(arrivals);
        return arrivals.isEmpty() ? origin.withStatedPhases(summary.usedReadings()) : origin;
    }

    private static int stations(Stream<StationLine> lines) {
        return (int) lines.map(StationLine::station).distinct().count();
    }

    /** MAG comes first. It has two decimals and is one of the two means, which have one, or else the mean of both. */
    private List<Magnitude> magnitudes(
            Printed.Solved solved, List<StationMagnitude> local, List<StationMagnitude> duration) {
        List<Magnitude> means = new ArrayList<>();
        for (boolean ofDuration : List.of(false, true)) {
            Field count = ofDuration ? DURATION_COUNT : AMPLITUDE_COUNT;
            Double mean = (ofDuration ? DURATION_MEAN : AMPLITUDE_MEAN).read(solved.text());
            if (mean != null && count.value(solved.text()) > 0) {
                means.add(Magnitude.computed(
                        ofDuration ? Magnitude.DURATION : Magnitude.LOCAL, mean, ofDuration ? duration : local));
            }
        }
        Double stated = solved.summary().magnitude();
        if (stated != null) {
            boolean isOneOfThem = means.size() == 1 || (means.size() == 2 && (choice == 0 || choice == 1));
            Magnitude chosen =
                    isOneOfThem ? means.remove(means.size() == 1 ? 0 : choice) : new Magnitude("", "", "M", stated);
            means.add(0, Magnitude.computed(chosen.type(), stated, chosen.stations()));
        }
        return means;
    }
}
