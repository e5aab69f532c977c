package io.hypoloc.robust.internal;

import static java.util.Objects.requireNonNull;

import io.hypoloc.model.LocationRequest;
import io.hypoloc.model.Observation;
import io.hypoloc.model.Pick;
import io.hypoloc.model.Station;
import io.hypoloc.model.internal.Durations;
import io.hypoloc.model.internal.Refusals;
import io.hypoloc.model.internal.Wave;
import io.hypoloc.traveltime.internal.curve.StationPhase;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Which picks of a request are used, and why the others are not. */
final class PickSelection {
    /** What weight codes 0 to 3 mean for P, where no reader has turned them into uncertainties. S has twice as much. */
    private static final List<Double> CODE_UNCERTAINTIES_S = List.of(0.02, 0.04, 0.1, 0.2);

    /** Two picks of a phase at one place that are this close are the same onset. */
    private static final double SAME_ONSET_S = 0.2;

    /** Ties are broken by place and phase, so that the order of the input does not count. */
    private static final Comparator<UsedPick> BY_TIME = Comparator.comparing(UsedPick::time)
            .thenComparingDouble(pick -> pick.station().latitudeDeg())
            .thenComparingDouble(pick -> pick.station().longitudeDeg())
            .thenComparingDouble(pick -> pick.station().elevationM())
            .thenComparing(pick -> pick.at().phase());

    private final @Nullable String[] exclusions;
    private final List<UsedPick> candidates = new ArrayList<>();

    PickSelection(LocationRequest request, Predicate<StationPhase> hasTimes) {
        exclusions = new String[request.observations().size()];
        for (int i = 0; i < exclusions.length; i++) {
            Observation observation = request.observations().get(i);
            exclusions[i] = observation.exclusion();
            if (observation.used()) {
                Pick pick = requireNonNull(observation.pick());
                StationPhase at = new StationPhase(observation.phase(), requireNonNull(observation.station()));
                if (Objects.equals(pick.weightCode(), CODE_UNCERTAINTIES_S.size())) {
                    exclusions[i] = "its weight code is 4";
                } else if (!hasTimes.test(at)) {
                    exclusions[i] = Refusals.noTravelTime(at.phase());
                } else {
                    candidates.add(usedPick(i, at, pick));
                }
            }
        }
        candidates.sort(BY_TIME);
        excludeRepeats(request);
    }

    private static UsedPick usedPick(int observation, StationPhase at, Pick pick) {
        boolean isS = Wave.arrivingAs(at.phase()) != Wave.P;
        double statedS = pick.uncertainty().widthS() / 2;
        Integer code = pick.weightCode();
        if (statedS == 0 && code != null) {
            statedS = CODE_UNCERTAINTIES_S.get(code) * (isS ? 2 : 1);
        }
        Double probability = pick.probability();
        return new UsedPick(
                observation,
                at,
                pick.time(),
                isS,
                statedS,
                probability == null ? 0 : ErrorModel.suspicion(probability));
    }

    /**
     * An onset picked on two channels is one observation, and a wrong one must not get two votes. Picks that disagree both
     * stay, and the likelihood judges them.
     */
    private void excludeRepeats(LocationRequest request) {
        for (int i = 0; i < candidates.size(); i++) {
            UsedPick first = candidates.get(i);
            for (int j = i + 1; j < candidates.size() && isUsed(first); j++) {
                UsedPick second = candidates.get(j);
                if (Durations.secondsBetween(first.time(), second.time()) > SAME_ONSET_S) {
                    break;
                }
                if (isUsed(second) && isSameOnset(first, second)) {
                    UsedPick kept = isBetter(second, first) ? second : first;
                    exclude(
                            isBetter(second, first) ? first : second,
                            "it repeats pick "
                                    + request.observations()
                                            .get(kept.observation())
                                            .pickId());
                }
            }
        }
    }

    static boolean isSamePlace(Station one, Station other) {
        return one.latitudeDeg() == other.latitudeDeg()
                && one.longitudeDeg() == other.longitudeDeg()
                && one.elevationM() == other.elevationM();
    }

    private static boolean isSameOnset(UsedPick first, UsedPick second) {
        String phase = first.at().phase();
        String otherPhase = second.at().phase();
        return isSamePlace(first.station(), second.station())
                && (phase.equals(otherPhase)
                        || (Wave.firstArrivalOf(phase) != null
                                && Wave.firstArrivalOf(phase) == Wave.firstArrivalOf(otherPhase)));
    }

    private static boolean isBetter(UsedPick pick, UsedPick other) {
        return pick.statedS() == other.statedS()
                ? pick.suspicion() < other.suspicion()
                : pick.statedS() > 0 && (other.statedS() == 0 || pick.statedS() < other.statedS());
    }

    private boolean isUsed(UsedPick pick) {
        return exclusions[pick.observation()] == null;
    }

    void exclude(UsedPick pick, String reason) {
        exclusions[pick.observation()] = reason;
    }

    @Nullable
    String exclusion(int observation) {
        return exclusions[observation];
    }

    List<String> exclusions() {
        return Arrays.stream(exclusions).filter(Objects::nonNull).toList();
    }

    /** In order of time. */
    List<UsedPick> used() {
        return candidates.stream().filter(this::isUsed).toList();
    }
}
