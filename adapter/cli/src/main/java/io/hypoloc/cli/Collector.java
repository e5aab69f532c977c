package io.hypoloc.cli;

import io.hypoloc.catalog.internal.Comparison;
import io.hypoloc.catalog.internal.Relocation;
import io.hypoloc.catalog.internal.Tally;
import io.hypoloc.model.LocationRequest;
import io.hypoloc.model.Outcome;
import io.hypoloc.model.internal.CatalogEntry;
import io.hypoloc.model.internal.Solution;
import io.hypoloc.report.internal.Report;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Receives each result of {@code relocate}: reports it, counts it and passes it on to be written. */
final class Collector {
    private final int expected;
    private final boolean discardsRejected;
    private final ResultWriter writer;
    private final @Nullable Report report;
    private final Console console;
    private final Tally tally = new Tally();
    private final List<Solution> own = new ArrayList<>();
    private final List<Solution> others = new ArrayList<>();
    private @Nullable LocationRequest lastRequest;

    Collector(int expected, boolean discardsRejected, ResultWriter writer, @Nullable Report report, Console console) {
        this.expected = expected;
        this.discardsRejected = discardsRejected;
        this.writer = writer;
        this.report = report;
        this.console = console;
        console.progress("Locating", 0, 0);
    }

    void add(Relocation.Result result) {
        CatalogEntry entry = result.job().entry();
        Outcome outcome = result.outcomes().get(0);
        if (discardsRejected
                && outcome instanceof Outcome.Located located
                && located.origin().remarks().isRejected()) {
            outcome = new Outcome.NotLocated(
                    Outcome.Reason.NO_SOLUTION,
                    "its origin has the status rejected, and reloc.ignoreRejectedOrigins discards it",
                    outcome.notices());
        }
        if (outcome instanceof Outcome.NotLocated failure) {
            console.warnAlways(entry.id() + " not located: " + failure.explanation());
        }
        // An event that broke the engine is not run once more for its files.
        boolean brokeEngine =
                outcome instanceof Outcome.NotLocated failure && failure.reason() == Outcome.Reason.ENGINE_FAILED;
        if (!entry.phases().isEmpty() && result.job().request() != null && !brokeEngine) {
            lastRequest = result.job().request();
        }
        if (result.outcomes().size() > 1) {
            keep(own, entry, outcome);
            keep(others, entry, result.outcomes().get(1));
            if (result.outcomes().get(1) instanceof Outcome.NotLocated failure && outcome instanceof Outcome.Located) {
                console.warnAlways(entry.id() + " not located by the other engine: " + failure.explanation());
            }
        }
        writer.add(entry, outcome);
        if (report != null) {
            report.add(entry.id(), entry.prior(), outcome);
        }
        tally.add(outcome);
        console.progress("Locating", (double) tally.total() / expected, tally.total());
    }

    private static void keep(List<Solution> solutions, CatalogEntry entry, Outcome outcome) {
        if (outcome instanceof Outcome.Located located) {
            solutions.add(Solution.of(entry.id(), located.origin()));
        }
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
