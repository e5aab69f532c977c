package io.hypoloc.model.internal.event;

import static java.util.Objects.requireNonNullElse;

import io.hypoloc.model.Origin;
import io.hypoloc.model.internal.OriginComments;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The weights of an origin's arrivals. Each program has its own scale, so only their ratios mean anything. */
public final class ArrivalWeights {
    /** A weight below this share of the largest is a program's way of leaving a pick out. */
    public static final double NEGLIGIBLE = 0.01;

    /** Weights above this share of the largest differ too little to matter. */
    private static final double FULL = 0.9;

    /** Hypo71 leaves an outlier among a dozen picks about a tenth of its weight. */
    private static final double SET_ASIDE = 0.15;

    private final double largest;

    public ArrivalWeights(EventOrigin origin) {
        double most = 0;
        for (EventArrival arrival : origin.arrivals()) {
            most = arrival.used() ? Math.max(most, requireNonNullElse(arrival.weight(), 0.0)) : most;
        }
        largest = most;
    }

    public boolean isNegligible(EventArrival arrival) {
        return isBelow(arrival, NEGLIGIBLE);
    }

    public boolean isLowered(EventArrival arrival) {
        return isBelow(arrival, FULL);
    }

    private boolean isBelow(EventArrival arrival, double share) {
        Double weight = arrival.weight();
        return arrival.used() && weight != null && weight < share * largest;
    }

    /** The origin's arrivals, with a weight of 0 for those that its locator was given but left next to no weight. */
    public static List<EventArrival> asSolved(EventOrigin origin) {
        ArrivalWeights weights = new ArrivalWeights(origin);
        List<@Nullable Double> solved = OriginComments.read(
                        origin.remarks().comments().stream()
                                .map(Origin.Comment::text)
                                .toList(),
                        origin.arrivals().size())
                .solverWeights();
        List<EventArrival> arrivals = new ArrayList<>();
        for (EventArrival arrival : origin.arrivals()) {
            Double ended = solved.isEmpty() ? null : solved.get(arrivals.size());
            boolean isSetAside = ended == null
                    ? weights.isNegligible(arrival)
                    : arrival.used() && ended < SET_ASIDE * requireNonNullElse(arrival.weight(), 1.0);
            arrivals.add(
                    isSetAside
                            ? new EventArrival(
                                    arrival.pick(), arrival.phase(), true, 0.0, arrival.fit(), arrival.defect())
                            : arrival);
        }
        return arrivals;
    }
}
