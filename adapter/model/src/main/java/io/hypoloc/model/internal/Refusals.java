package io.hypoloc.model.internal;

import io.hypoloc.model.LocationRequest;
import io.hypoloc.model.Notice;
import io.hypoloc.model.Observation;
import io.hypoloc.model.Outcome;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Causes of failure that several locators share. */
public final class Refusals {
    /** The exclusion of an arrival that refers to no pick. */
    public static final String PICK_NOT_FOUND = "the pick is not in the file";

    private Refusals() {}

    /** As in SeisComP, a reference to no pick fails the event. A pick that is there but unreadable does not. */
    public static Outcome.@Nullable NotLocated missingPick(LocationRequest request) {
        return request.observations().stream()
                .filter(observation -> PICK_NOT_FOUND.equals(observation.exclusion()))
                .findFirst()
                .map(observation -> new Outcome.NotLocated(
                        Outcome.Reason.BAD_INPUT, "pick " + observation.pickId() + ": " + observation.exclusion()))
                .orElse(null);
    }

    public static Outcome.NotLocated tooManyArrivals(int count) {
        return new Outcome.NotLocated(
                Outcome.Reason.BEYOND_LIMIT,
                count + " arrivals are over the limit of " + Limits.ARRIVALS_PER_ORIGIN + " per origin");
    }

    public static Outcome.NotLocated depthOutside(double depthKm, double minKm, double maxKm) {
        return new Outcome.NotLocated(
                Outcome.Reason.BAD_INPUT,
                "the depth of " + Numbers.format(depthKm) + " km is outside the model's range of "
                        + Numbers.format(minKm) + " to " + Numbers.format(maxKm) + " km");
    }

    public static Outcome.NotLocated tooFewPicks(LocationRequest request, String locator, int least) {
        List<String> exclusions = request.observations().stream()
                .map(Observation::exclusion)
                .filter(Objects::nonNull)
                .toList();
        return tooFewPicks(request.observations().size(), exclusions, locator, least, List.of());
    }

    /** {@code exclusions} has a reason per arrival that cannot be used; the commonest are named. */
    public static Outcome.NotLocated tooFewPicks(
            int arrivals, List<String> exclusions, String locator, int least, List<Notice> notices) {
        Map<String, Integer> causes = new LinkedHashMap<>();
        exclusions.forEach(exclusion -> causes.merge(exclusion, 1, Integer::sum));
        String details = causes.entrySet().stream()
                .sorted(Map.Entry.<String, Integer>comparingByValue().reversed())
                .limit(3)
                .map(cause -> cause.getValue() + ": " + cause.getKey())
                .collect(Collectors.joining("; "));
        return new Outcome.NotLocated(
                Outcome.Reason.TOO_FEW_PICKS,
                (arrivals - exclusions.size()) + " of " + Text.count(arrivals, "arrival") + " can be used, and "
                        + locator + " needs " + least
                        + (causes.isEmpty() ? "" : " (" + details + (causes.size() > 3 ? "; ...)" : ")")),
                notices);
    }

    public static String noTravelTime(String phase) {
        return "the model has no travel time for " + Text.quote(phase) + " at this distance and depth";
    }
}
