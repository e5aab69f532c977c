package io.hypoloc.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import io.hypoloc.api.Locators;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AccuracyTest {
    /** One network is up to a fifth worse than the mean over many, and its coverage is good to 5 points. */
    @ParameterizedTest
    @CsvSource({"CLEAN, 0.14, 0.5, 85", "AUTOMATIC, 0.35, 2.5, 85", "OUTSIDE, 0.38, 1, 85", "MIXED, 1.05, 25, 65"})
    void robustStaysWithinTheseErrorsAndCoverages(
            AccuracySet.Kind kind, double epicentreKm, double farPct, double leastCoveragePct, @TempDir Path folder)
            throws IOException {
        Path model = AccuracySet.writeModel(folder);

        Accuracy.Score score = Accuracy.score(
                new AccuracySet(kind, 1, 300), all -> Locators.robust(model, Map.of(), all, warning -> {}));

        assertThat(score.epicentreKm()).isLessThan(epicentreKm);
        assertThat(score.farPct()).isLessThan(farPct);
        assertThat(score.ellipsePct()).isBetween(leastCoveragePct, 96.0);
        assertThat(score.depthIntervalPct()).isBetween(leastCoveragePct, 96.0);
    }
}
