package io.hypoloc.hypo71.internal.search;

import io.hypoloc.hypo71.internal.print.Summary;
import io.hypoloc.model.DepthSearch;
import io.hypoloc.model.Hypocenter;
import java.util.ArrayList;
import java.util.List;

/** The runs of a search as an origin keeps them. */
final class StoredTrials {
    private StoredTrials() {}

    /**
     * The trials, the final run, and the run of the second search that replaced it. A search from a given depth is its own
     * only trial, and a depth that was given and held has none.
     */
    static List<DepthSearch.Trial> of(SecondSearch second) {
        EventSearch search = second.first();
        List<DepthSearch.Trial> rows = new ArrayList<>(search.trials().size() + 2);
        if (search.trials().isEmpty()) {
            if (search.last().start().fixesDepth()) {
                return List.of();
            }
            rows.add(row(search.last(), true, DepthSearch.Stage.TRIAL));
        } else {
            int best = search.bestPosition();
            for (int i = 0; i < search.trials().size(); i++) {
                rows.add(row(search.trials().get(i), i == best, DepthSearch.Stage.TRIAL));
            }
            EventSearch.Trial finalRun = search.finalResult();
            if (finalRun != null) {
                rows.add(row(finalRun, false, DepthSearch.Stage.FINAL));
            }
        }
        if (second.isSuccessful()) {
            rows.add(row(second.standing(), false, DepthSearch.Stage.SECOND_SEARCH));
        }
        return rows;
    }

    private static DepthSearch.Trial row(EventSearch.Trial run, boolean best, DepthSearch.Stage stage) {
        double startKm = run.start().depthKm();
        if (run.result() instanceof RunResult.Solved solved) {
            Hypocenter at = solved.hypocenter();
            Summary summary = solved.printed().summary();
            DepthSearch.End end = new DepthSearch.End(
                    at.latitudeDeg(),
                    at.longitudeDeg(),
                    at.depthKm(),
                    summary.rmsS(),
                    summary.erhKm(),
                    summary.erzKm());
            return new DepthSearch.Trial(startKm, end, best, null, stage);
        }
        return new DepthSearch.Trial(startKm, null, false, ((RunResult.Failed) run.result()).explanation(), stage);
    }
}
