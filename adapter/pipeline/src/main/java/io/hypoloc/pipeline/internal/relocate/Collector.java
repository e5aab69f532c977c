package io.hypoloc.pipeline.internal.relocate;

import io.hypoloc.catalog.internal.Comparison;
import io.hypoloc.catalog.internal.DoubtCounts;
import io.hypoloc.catalog.internal.Relocation;
import io.hypoloc.catalog.internal.Tally;
import io.hypoloc.model.LocationRequest;
import io.hypoloc.model.Outcome;
import io.hypoloc.model.internal.DoubtText;
import io.hypoloc.model.internal.Solution;
import io.hypoloc.pipeline.internal.session.Messages;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Receives each result of a relocation: warns of a failure, counts it and shows the progress. */
final class Collector {
    private final int expected;
    private final boolean discardsRejected;
    private final Messages messages;
    private final Tally tally;
    private final RobustHint hint = new RobustHint();
    private final List<String> remarks = new ArrayList<>();
    private final List<Solution> own = new ArrayList<>();
    private final List<Solution> others = new ArrayList<>();
    private @Nullable LocationRequest lastRequest;

    Collector(int expected, boolean discardsRejected, Messages messages) {
        this.expected = expected;
        this.discardsRejected = discardsRejected;
        this.messages = messages;
        tally = new Tally(messages.wantsInfo());
        messages.progress("Locating", 0, 0);
    }

    /** Returns the outcome that is to be written. */
    Outcome add(Relocation.Result result) {
        String id = result.job().origin().id();
        Outcome outcome = result.outcomes().get(0);
        if (outcome instanceof Outcome.Located located && DoubtCounts.isAbsurd(located.origin())) {
            messages.warnAlways(
                    id + " is rejected: " + DoubtText.write(located.origin().doubts()));
        }
        if (discardsRejected
                && outcome instanceof Outcome.Located located
                && located.origin().remarks().isRejected()) {
            outcome = new Outcome.NotLocated(
                    Outcome.Reason.NO_SOLUTION,
                    "its origin has the status rejected, and reloc.ignoreRejectedOrigins discards it",
                    outcome.notices());
        }
        if (outcome instanceof Outcome.NotLocated failure) {
            messages.warnAlways(id + " not located: " + failure.explanation());
        }
        LocationRequest request = result.job().request();
        // An event that broke the engine is not run once more for its files.
        if (request != null && !request.observations().isEmpty() && !brokeEngine(outcome)) {
            lastRequest = request;
        }
        if (result.outcomes().size() > 1) {
            keep(own, id, outcome);
            keep(others, id, result.outcomes().get(1));
            if (result.outcomes().get(1) instanceof Outcome.NotLocated failure && outcome instanceof Outcome.Located) {
                messages.warnAlways(id + " not located by the other engine: " + failure.explanation());
            }
        }
        tally.add(outcome);
        hint.add(outcome);
        messages.progress("Locating", (double) tally.total() / expected, tally.total());
        return outcome;
    }

    static boolean brokeEngine(Outcome outcome) {
        return outcome instanceof Outcome.NotLocated failure && failure.reason() == Outcome.Reason.ENGINE_FAILED;
    }

    private static void keep(List<Solution> solutions, String id, Outcome outcome) {
        if (outcome instanceof Outcome.Located located) {
            solutions.add(Solution.of(id, located.origin()));
        }
    }

    void remark(String text) {
        text.lines().forEach(remarks::add);
    }

    /** What the closing summary says after its counts. */
    List<String> remarks() {
        return Stream.concat(remarks.stream(), hint.line().stream()).toList();
    }

    Tally tally() {
        return tally;
    }

    Optional<LocationRequest> lastRequest() {
        return Optional.ofNullable(lastRequest);
    }

    /** Both engines had the same events, so only IDs pair them. */
    Comparison comparison() {
        return Comparison.of(own, others, Comparison.Tolerances.DEFAULT, true, -1);
    }
}
