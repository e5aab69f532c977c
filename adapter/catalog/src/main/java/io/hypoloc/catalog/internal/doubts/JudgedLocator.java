package io.hypoloc.catalog.internal.doubts;

import io.hypoloc.model.LocationRequest;
import io.hypoloc.model.Locator;
import io.hypoloc.model.Outcome;
import io.hypoloc.model.internal.locator.Tunable;
import java.util.List;
import java.util.Optional;

/** A locator whose outcomes are judged on the thread that located them. */
class JudgedLocator implements Locator {
    private final Locator locator;
    private final Judge judge;

    private JudgedLocator(Locator locator, Judge judge) {
        this.locator = locator;
        this.judge = judge;
    }

    /** It is tunable if the other is. */
    static Locator of(Locator locator, Judge judge) {
        return locator instanceof Tunable tunable ? new Tuning(tunable, judge) : new JudgedLocator(locator, judge);
    }

    @Override
    public List<Outcome> locate(List<LocationRequest> requests) {
        return locator.locate(requests).stream().map(judge::judged).toList();
    }

    @Override
    public void close() {
        locator.close();
    }

    private static final class Tuning extends JudgedLocator implements Tunable {
        private final Tunable tunable;

        Tuning(Tunable tunable, Judge judge) {
            super(tunable, judge.expectingOutliers(tunable.expectsOutliers()));
            this.tunable = tunable;
        }

        @Override
        public int sampleSize() {
            return tunable.sampleSize();
        }

        @Override
        public Tunable tunedTo(List<LocationRequest> sample) {
            return new Tuning(tunable.tunedTo(sample), super.judge);
        }

        @Override
        public boolean expectsOutliers() {
            return tunable.expectsOutliers();
        }

        @Override
        public String summary() {
            return tunable.summary();
        }

        @Override
        public Optional<String> profile() {
            return tunable.profile();
        }
    }
}
