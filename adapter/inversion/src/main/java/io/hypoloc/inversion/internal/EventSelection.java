package io.hypoloc.inversion.internal;

import io.hypoloc.model.LocationRequest;
import io.hypoloc.model.internal.Statistics;
import io.hypoloc.traveltime.internal.curve.SpherePoint;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Chooses the events of an inversion from a catalogue of any size, in bounded memory. A first sample is spread over the
 * pairs of stations that the waves reached first, which needs no location. That sample is located, and thinned again
 * over cells in space.
 */
final class EventSelection {
    private static final long MOST_PICKS = 500_000;

    /** Cells are this share of the median path wide, and half as deep. */
    private static final double CELL_SHARE = 0.2;

    private final Network network;
    private final PickRule rule;
    private final int leastPicks;
    private final EvenSample<EventPicks> sample;
    private @Nullable EventPicks waiting;
    private long offered;

    EventSelection(Network network, PickRule rule, int leastPicks, int mostCandidates) {
        this.leastPicks = leastPicks;
        this.network = network;
        this.rule = rule;
        sample = new EvenSample<>(mostCandidates, MOST_PICKS);
    }

    void offer(LocationRequest request) {
        EventPicks event = EventPicks.of(request, network, rule.usesS());
        offered++;
        if (event.size() < leastPicks || !event.isInformative()) {
            return;
        }
        // The origins of an earthquake mostly come in a row, and would fill the sample with copies.
        if (waiting == null || !event.sharesMostWith(waiting.pickKeys().collect(Collectors.toSet()))) {
            admitWaiting();
        }
        waiting = waiting != null && waiting.size() >= event.size() ? waiting : event;
    }

    private void admitWaiting() {
        if (waiting != null) {
            List<Network.Sensor> first = waiting.firstSensors(2);
            sample.offer(waiting, List.of(first.get(0).site(), first.get(1).site()), waiting.size(), waiting.size());
        }
        waiting = null;
    }

    long offered() {
        return offered;
    }

    /** The candidates that can be located, with their picks weighted by distance. */
    List<EventFit> locate(Earth earth, Workers workers) {
        admitWaiting();
        return workers
                .map(distinct(sample.items()), event -> {
                    EventFit fit = HypocenterSearch.search(event, earth, ErrorModel.FIRST, null);
                    return fit.under(rule, earth, ErrorModel.FIRST);
                })
                .stream()
                .filter(fit -> fit != null && fit.isCredible(ErrorModel.FIRST))
                .map(Objects::requireNonNull)
                .toList();
    }

    /**
     * Of the origins of one earthquake, that with the most picks. The others would count its picks again, and could be
     * held out from a solution that has seen them.
     */
    private static List<EventPicks> distinct(List<EventPicks> events) {
        Set<EventPicks.PickKey> taken = new HashSet<>();
        BitSet kept = new BitSet();
        IntStream.range(0, events.size())
                .boxed()
                .sorted(Comparator.comparingInt(i -> -events.get(i).size()))
                .forEachOrdered(i -> {
                    if (!events.get(i).sharesMostWith(taken)) {
                        events.get(i).pickKeys().forEach(taken::add);
                        kept.set(i);
                    }
                });
        return kept.stream().mapToObj(events::get).toList();
    }

    /** At most so many, evenly in space. Within a cell, those with many picks from all sides go first. */
    static List<EventFit> thin(List<EventFit> fits, int most) {
        if (fits.size() <= most) {
            return fits;
        }
        double cellKm = Math.max(
                0.01,
                CELL_SHARE
                        * Statistics.median(fits.stream()
                                .flatMap(fit -> fit.event().onsets().stream())
                                .mapToDouble(EventPicks.Onset::pathKm)));
        SpherePoint origin = fits.get(0).epicentre();
        EvenSample<EventFit> even = new EvenSample<>(most, Long.MAX_VALUE);
        for (EventFit fit : fits) {
            List<Long> cell = List.of(
                    Math.round(origin.eastKm(fit.epicentre()) / cellKm),
                    Math.round(origin.northKm(fit.epicentre()) / cellKm),
                    Math.round(2 * fit.depthKm() / cellKm));
            even.offer(fit, cell, fit.event().size() * (360 - fit.gapDeg()), 0);
        }
        return even.items();
    }
}
