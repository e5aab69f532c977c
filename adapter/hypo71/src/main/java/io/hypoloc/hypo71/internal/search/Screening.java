package io.hypoloc.hypo71.internal.search;

import io.hypoloc.hypo71.internal.deck.EventCards;
import io.hypoloc.hypo71.internal.profile.Key;
import io.hypoloc.hypo71.internal.profile.Profile;
import io.hypoloc.model.Outcome;
import io.hypoloc.model.internal.Limits;
import io.hypoloc.model.internal.Numbers;
import io.hypoloc.model.internal.Refusals;
import io.hypoloc.model.internal.Wave;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What can be said against an event before any run. */
final class Screening {
    private static final int LEAST_READINGS = 4;

    private Screening() {}

    /** Why no deck can be written for this engine, or null. */
    static Outcome.@Nullable NotLocated refusal(EventCards event, Profile profile, boolean classicEngine) {
        Double fixedKm = event.request().fixedDepthKm();
        if (fixedKm != null && (fixedKm < Limits.SHALLOWEST_KM || fixedKm > Limits.DEEPEST_KM)) {
            return failure(
                    event,
                    Outcome.Reason.BAD_INPUT,
                    "the fixed depth of " + Numbers.format(fixedKm) + " km is outside " + Limits.SHALLOWEST_KM + " to "
                            + Limits.DEEPEST_KM + " km");
        }
        if (event.cards().isEmpty() || classicEngine) {
            Outcome.NotLocated tooFew = tooFewPicks(event, profile);
            if (tooFew != null) {
                return tooFew;
            }
        }
        if (classicEngine && event.exceedsClassicLimits()) {
            return failure(
                    event,
                    Outcome.Reason.BEYOND_LIMIT,
                    event.cards().size() + " stations and " + event.readingCount()
                            + " readings exceed the classic engine's " + EventCards.CLASSIC_STATIONS + " and "
                            + EventCards.CLASSIC_READINGS
                            + "; hypoloc's own engine has no such limit");
        }
        if (classicEngine && event.weightedCount(Wave.P) == 0) {
            return failure(
                    event, Outcome.Reason.TOO_FEW_PICKS, "no P pick has weight, which crashes the classic engine");
        }
        return null;
    }

    static Outcome.@Nullable NotLocated tooFewPicks(EventCards event, Profile profile) {
        int weighted = event.weightedCount(Wave.P) + (profile.usesS() ? event.weightedCount(Wave.S) : 0);
        if (weighted >= LEAST_READINGS) {
            return null;
        }
        int arrivals = event.request().observations().size();
        List<String> exclusions = new ArrayList<>(IntStream.range(0, arrivals)
                .mapToObj(event::exclusion)
                .filter(Objects::nonNull)
                .toList());
        exclusions.addAll(Collections.nCopies(
                arrivals - weighted - exclusions.size(),
                "weight code 4 from " + Key.WEIGHT_UNCERTAINTY_BOUNDARIES
                        + (profile.usesS() ? "" : ", or an S under KNST " + profile.useS())));
        return Refusals.tooFewPicks(arrivals, exclusions, "Hypo71", LEAST_READINGS, List.copyOf(event.notices()));
    }

    private static Outcome.NotLocated failure(EventCards event, Outcome.Reason reason, String explanation) {
        return new Outcome.NotLocated(reason, explanation, List.copyOf(event.notices()));
    }
}
