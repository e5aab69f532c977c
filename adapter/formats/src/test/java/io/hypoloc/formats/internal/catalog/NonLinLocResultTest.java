package io.hypoloc.formats.internal.catalog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import io.hypoloc.model.Origin;
import io.hypoloc.model.Pick;
import io.hypoloc.model.internal.Geodesy;
import io.hypoloc.model.internal.event.EventArrival;
import io.hypoloc.model.internal.event.EventOrigin;
import io.hypoloc.model.internal.event.Magnitude;
import io.hypoloc.model.internal.event.OriginErrors;
import io.hypoloc.model.internal.event.Position;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NonLinLocResultTest {
    private static final StoredSample RESULT = StoredSample.named("hyp");

    @Test
    void anOriginHasStandardErrorsAndAnEllipseOf68Percent() {
        EventOrigin origin = RESULT.origin();

        assertThat(origin.id()).isEqualTo("1017");
        assertThat(origin.position()).isEqualTo(StoredSample.position("2024-03-01T12:59:57.31Z", 46.1802, 7.441, -0.5));
        assertThat(List.of(
                        origin.errors().latitudeKm(),
                        origin.errors().longitudeKm(),
                        origin.errors().depthKm()))
                .extracting(OriginErrors.Margin::size)
                .containsExactly(1.0, 2.0, 3.0);
        assertThat(origin.errors().region()).isEqualTo(OriginErrors.ellipse(3.0, 1.5, 90.0, 68.0));
        assertThat(origin.quality())
                .extracting(Origin.Quality::rmsS, Origin.Quality::gapDeg)
                .containsExactly(0.06, 95.5);
        assertThat(RESULT.first().magnitudes())
                .extracting(Magnitude::type, Magnitude::value)
                .containsExactly(tuple("ML", 1.9));
    }

    @Test
    void anOldFilesEllipseComesFromItsCovarianceUnlessTheGridIsRotated() {
        StoredSample old = RESULT.with("QML_.*\\n", "");
        OriginErrors rotated = old.with("RotCW 0.0", "RotCW 30.").origin().errors();

        // 2 km east, and 68 % of a plane's Gaussian lie within 1.51 standard errors.
        assertThat(old.origin().errors().region().majorKm()).isCloseTo(3.02, within(0.02));
        assertThat(old.origin().errors().region().majorAzimuthDeg()).isEqualTo(90);
        assertThat(rotated).isEqualTo(OriginErrors.standard(null, 3.0));
    }

    @Test
    void anArrivalKeepsItsFitAndOneWithoutWeightIsUnused() {
        List<EventArrival> arrivals = RESULT.origin().arrivals();

        assertThat(arrivals).extracting(EventArrival::weight).containsExactly(1.2, 0.8, 0.0);
        assertThat(arrivals.get(0).fit())
                .isEqualTo(new EventArrival.Fit(11.1195 / Geodesy.KM_PER_DEG, 48.0, 112.0, 0.1, 0.05));
        assertThat(arrivals.get(1).fit().takeOffDeg()).isNull();
        assertThat(arrivals.get(1).pick().pick().uncertainty()).isEqualTo(Pick.TimeUncertainty.NONE);
        assertThat(arrivals.get(2))
                .extracting(EventArrival::fit, EventArrival::whyUnused)
                .containsExactly(null, "NonLinLoc gave it no weight");
        assertThat(RESULT.with("SIMPLE", "GLOBAL")
                        .origin()
                        .arrivals()
                        .get(0)
                        .fit()
                        .distanceDeg())
                .isEqualTo(11.1195);
    }

    @Test
    void aSummaryWithoutPicksGivesItsOriginsAndTheirStatus() {
        List<EventOrigin> origins =
                RESULT.with("(?s)PHASE ID.*END_PHASE\\n", "").sample().origins();

        assertThat(origins)
                .extracting(
                        EventOrigin::id,
                        EventOrigin::usedPhases,
                        origin -> origin.remarks().isRejected())
                .containsExactly(tuple("1017", 2, false), tuple("2", null, true));
    }

    @ParameterizedTest
    @CsvSource({
        "LOCATED,ABORTED,its status is ABORTED",
        "SIMPLE,NONE,km on a grid",
        "Lat 46.1802,Lat 146.1802,the origin is left out"
    })
    void anEventWithoutAnOriginKeepsItsPicks(String old, String replacement, String warning) {
        StoredSample changed = RESULT.with(old, replacement);

        assertThat(changed.origin().position()).isEqualTo(Position.UNKNOWN);
        assertThat(changed.origin().arrivals()).hasSize(3);
        assertThat(changed.warnings()).contains(warning);
    }

    @Property(seed = "18", tries = 100)
    void theOriginIsFoundWhateverTheOrderOfItsLines(@ForAll long seed) {
        Random random = new Random(seed);
        Instant time = StoredSample.someTime(random);
        List<String> lines = new ArrayList<>(
                RESULT.with("2024 03 01  12 59 57.31", StoredSample.format("yyyy MM dd HH mm s.SS", time))
                        .text()
                        .lines()
                        .toList());
        Collections.shuffle(lines.subList(1, 8), random);

        EventOrigin origin =
                new StoredSample(String.join("\n", lines).replace(" ", random.nextBoolean() ? "\t" : "  ")).origin();

        assertThat(origin.position().time()).isEqualTo(time);
        assertThat(origin.withPosition(RESULT.origin().position())).isEqualTo(RESULT.origin());
    }
}
