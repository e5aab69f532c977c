package io.hypoloc.benchmark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.hypoloc.model.Hypocenter;
import io.hypoloc.model.LocationRequest;
import io.hypoloc.model.Locator;
import io.hypoloc.model.Outcome;
import io.hypoloc.stdloc.internal.StdLoc;
import io.hypoloc.stdloc.internal.StdLocSettings;
import io.hypoloc.traveltime.TravelTimes;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class SimulationsTest {
    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void theIntervalOfAnOriginTimeHoldsTheTruthNineTimesInTen(long seed) {
        assertThat(RegionCoverage.ofInterval("degreesOfFreedom=0 usePickUncertainties=true", seed)
                        .heldPct())
                .isBetween(87.0, 93.0);
        assertThat(RegionCoverage.ofInterval("degreesOfFreedom=0", seed).heldPct())
                .isBetween(87.0, 93.0);
    }

    @Test
    void theEllipseOfLeastSquaresHoldsTheTruthAsOftenAsTheManualSays() {
        // With 21 picks, chi-square scaling of an estimated variance covers 87 % at best.
        assertThat(RegionCoverage.ofEllipse("enableConfidenceEllipsoid=true").heldPct())
                .isBetween(75.0, 90.0);
    }

    static List<SearchSpeed.Search> searches() {
        return SearchSpeed.SEARCHES;
    }

    @ParameterizedTest
    @MethodSource("searches")
    void aTunedSearchEndsWhereThePlainOneDoes(SearchSpeed.Search search) {
        TravelTimes model = Models.open(search.model());
        LocationRequest request = search.requests(model, 1).get(0);
        Hypocenter tuned = found(new StdLoc(search.settings(), model), request);
        Hypocenter plain = found(new StdLoc(search.settings(), new SearchSpeed.Plain(model)), request);
        assertThat(tuned.latitudeDeg()).isCloseTo(plain.latitudeDeg(), within(1e-6));
        assertThat(tuned.longitudeDeg()).isCloseTo(plain.longitudeDeg(), within(1e-6));
        assertThat(tuned.depthKm()).isCloseTo(plain.depthKm(), within(1e-4));
    }

    @Property(seed = "6", tries = 60)
    void leastSquaresRecoversExactPicksFromThePicksAlone(@ForAll long seed) {
        TravelTimes model = Models.open(seed % 2 == 0 ? "homogeneous/uniform" : "layered/arc");
        Simulation.Event event = new Simulation(model, new Simulation.Network(28, 25, 4, 14, 0), seed)
                .events(1)
                .get(0);
        Hypocenter found = found(
                new StdLoc(StdLocSettings.of("", Models.settings("LeastSquares.depthInit=9")), model),
                new LocationRequest("e", event.request().observations()));
        assertThat(found.latitudeDeg()).isCloseTo(event.truth().latitudeDeg(), within(1e-5));
        assertThat(found.longitudeDeg()).isCloseTo(event.truth().longitudeDeg(), within(1e-5));
        assertThat(found.depthKm()).isCloseTo(event.truth().depthKm(), within(0.001));
    }

    private static Hypocenter found(Locator locator, LocationRequest request) {
        return ((Outcome.Located) locator.locate(request)).origin().hypocenter();
    }
}
