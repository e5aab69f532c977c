package io.hypoloc.pipeline.internal.locators;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.hypoloc.formats.internal.config.Configuration;
import io.hypoloc.model.Arrival;
import io.hypoloc.model.Hypocenter;
import io.hypoloc.model.LocationRequest;
import io.hypoloc.model.Locator;
import io.hypoloc.model.Observation;
import io.hypoloc.model.Origin;
import io.hypoloc.model.Outcome;
import io.hypoloc.model.Pick;
import io.hypoloc.model.Prior;
import io.hypoloc.model.SensorId;
import io.hypoloc.model.Station;
import io.hypoloc.model.internal.Durations;
import io.hypoloc.model.internal.Geodesy;
import io.hypoloc.model.internal.Log;
import io.hypoloc.model.internal.locator.LocatorOptions;
import io.hypoloc.model.internal.locator.LocatorOptions.EngineChoice;
import io.hypoloc.model.internal.locator.Tunable;
import io.hypoloc.testkit.TestData;
import io.hypoloc.traveltime.TravelTimes;
import io.hypoloc.traveltime.internal.curve.SpherePoint;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every locator of the list, on exact picks whose times are straight rays at 6 km/s and a Vp/Vs of 1.75. */
class LocatorSetupTest {
    private static final Instant NOON = Instant.parse("2024-03-01T12:00:10Z");

    @TempDir
    private Path folder;

    private final List<String> warnings = new ArrayList<>();

    static List<String> locators() {
        return Providers.names();
    }

    private Path file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    private LocatorSetup setup(String locator, Path model, String delays, Map<String, String> overrides) {
        LocatorOptions options =
                new LocatorOptions(locator, null, model, delays, overrides, false, EngineChoice.of(TestData.engine()));
        return new LocatorSetup(options, new Configuration(Map.of()), Map.of(), Log.of(warnings::add));
    }

    /** Ten stations from 1 to 10 km away. {@code lateS} is by pick, such as "S3 P". */
    private static LocationRequest request(double depthKm, double elevationM, Map<String, Double> lateS) {
        Hypocenter source = new Hypocenter(NOON, 46, 7, depthKm);
        List<Observation> picks = new ArrayList<>();
        for (int i = 0; i < 10; i++) {
            SpherePoint at = new SpherePoint()
                    .setOffset(SpherePoint.of(46, 7), (1 + i) * Math.sin(2.4 * i), (1 + i) * Math.cos(2.4 * i));
            Station station =
                    new Station(new SensorId("XX", "S" + i, ""), at.latitudeDeg(), at.longitudeDeg(), elevationM);
            double pS = Math.hypot(Geodesy.course(source, station).distanceKm(), depthKm + elevationM / 1000) / 6;
            for (String phase : List.of("P", "S")) {
                String id = "S" + i + " " + phase;
                Instant time =
                        Durations.plusSeconds(NOON, (phase.equals("P") ? pS : 1.75 * pS) + lateS.getOrDefault(id, 0.0));
                picks.add(new Observation(
                        id,
                        phase,
                        new Pick(station.id(), "HHZ", time, Pick.TimeUncertainty.NONE, Pick.Polarity.UNKNOWN),
                        station,
                        null));
            }
        }
        return new LocationRequest("e", picks, Prior.of(source), null, null);
    }

    private static Origin locate(Locator opened, LocationRequest request) {
        try (Locator locator = opened) {
            Outcome outcome = locator.locate(request);
            assertThat(outcome).isInstanceOf(Outcome.Located.class);
            return ((Outcome.Located) outcome).origin();
        }
    }

    @ParameterizedTest
    @MethodSource("locators")
    void aSourceThreeKmAboveSeaLevelIsFoundTo150Metres(String locator) throws IOException {
        Path model = file("high.txt", "# Vp/Vs = 1.75\n-4.5 6\n40 8\n");
        Origin origin =
                locate(setup(locator, model, null, Map.of()).prepare(false).open(), request(-3, 4400, Map.of()));
        // Cards round times to 0.01 s, which is 60 m of path.
        assertThat(origin.hypocenter().depthKm()).isCloseTo(-3, within(0.15));
    }

    @ParameterizedTest
    @MethodSource("locators")
    void delaysOfPAndSAreReportedAndLeaveResidualsUnder15Milliseconds(String locator) throws IOException {
        Path model = file("flat.txt", "# Vp/Vs = 1.75\n0 6\n");
        Path delays = file("delays.csv", "station,delay_s,s_delay_s\nS1,0.2,\nS2,-0.1,0.4\nS3,,-0.3\n");
        Map<String, Double> lateS = Map.of("S1 P", 0.2, "S1 S", 0.35, "S2 P", -0.1, "S2 S", 0.4, "S3 S", -0.3);
        LocationRequest request = request(5, 0, lateS);
        Origin origin = locate(
                setup(locator, model, delays.toString(), Map.of())
                        .prepare(false)
                        .open(),
                request);
        assertThat(origin.arrivals()).hasSize(20).allSatisfy(arrival -> {
            assertThat(arrival.residualS()).isCloseTo(0, within(0.015));
            assertThat(arrival.delayS())
                    .isEqualTo(lateS.get(arrival.observation().pickId()));
        });
        Map<String, String> asSetting = Map.of("STATION_DELAYS", delays.toString());
        assertThat(locate(LocatorSetup.open(locator, model, TestData.engine(), asSetting, Log.SILENT), request))
                .isEqualTo(origin);
    }

    @ParameterizedTest
    @MethodSource("locators")
    void theDelaysOfADeckApplyUnlessTheyAreSwitchedOff(String locator) throws IOException {
        Path deck = file("net.INP", """
                HEAD

                  S1  4600.00N  700.00E   0  0.20

                  6.000  0.000

                   5.  50. 100. 1.75
                """);
        LocationRequest request = request(5, 0, Map.of("S1 P", 0.2, "S1 S", 0.35));
        Origin with = locate(LocatorSetup.open(locator, deck, TestData.engine(), Map.of(), Log.SILENT), request);
        Origin without = locate(
                LocatorSetup.open(locator, deck, TestData.engine(), Map.of("STATION_DELAYS", "none"), Log.SILENT),
                request);
        assertThat(with.arrivals().get(3).delayS()).isEqualTo(0.35);
        assertThat(without.arrivals()).extracting(Arrival::delayS).containsOnlyNulls();
    }

    @ParameterizedTest
    @MethodSource("locators")
    void onlyHypo71WarnsThatItHasOneRatio(String locator) throws IOException {
        setup(locator, file("two.txt", "0 4 2\n3 6.8 4\n"), null, Map.of()).prepare(false);
        assertThat(warnings)
                .filteredOn(warning -> warning.contains("1.70 to 2.00"))
                .hasSize(locator.equals("Hypo71") ? 1 : 0);
    }

    /** A ray straight up through 3 km at 2 km/s and 4 km at 4 km/s. */
    @Test
    void anSWaveTakesTheSpeedOfEachLayer() throws IOException {
        TravelTimes model =
                setup(null, file("two.txt", "0 4 2\n3 6.8 4\n"), null, Map.of()).travelTimes(null);
        Station above = new Station(new SensorId("XX", "A", ""), 46, 7, 0);
        assertThat(model.ray("S", 46, 7, 7, above, true).orElseThrow().timeS()).isCloseTo(2.5, within(1e-9));
    }

    @Test
    void aProfileIsNotRoundedToCardsForTheLayeredTimes() throws IOException {
        Path profile =
                file("fine.conf", "CRUSTAL_VELOCITY_MODEL = 5.12345678\nCRUSTAL_DEPTH_MODEL = 0.\nPOS = 1.732051\n");
        TravelTimes model = setup(null, null, null, Map.of()).travelTimes("layered/" + profile);
        Station above = new Station(new SensorId("XX", "A", ""), 46, 7, 0);
        assertThat(model.ray("S", 46, 7, 7, above, true).orElseThrow().timeS())
                .isCloseTo(7 * 1.732051 / 5.12345678, within(1e-9));
        assertThat(warnings).isEmpty();
    }

    @Test
    void theLibraryKeepsTheBackEndThatASettingNamesAndPassesOnWarnings() throws IOException {
        Path profile = file("odd.conf", "CRUSTAL_VELOCITY_MODEL = 6.\nCRUSTAL_DEPTH_MODEL = 0.\nZRT = 3\n");
        LocatorSetup.open("StdLoc", profile, folder, Map.of(), Log.of(warnings::add))
                .close();
        assertThat(warnings).singleElement().asString().contains("unknown key \"ZRT\"");
        assertThatThrownBy(() -> LocatorSetup.open(
                        "StdLoc", profile, folder, Map.of("tableType", "libtau", "tableModel", "prem"), Log.SILENT))
                .hasMessageContainingAll("prem", "ak135");
    }

    @Test
    void anUnknownLocatorAndDelaysNamedTwiceAreRefused() {
        assertThatThrownBy(() -> setup("LOCSAT", null, null, Map.of()).prepare(false))
                .hasMessageContainingAll("LOCSAT", String.join(", ", Providers.names()));
        assertThatThrownBy(() -> setup(null, null, "a.csv", Map.of("station_delays", "b.csv"))
                        .prepare(false))
                .hasMessageContaining("both name the delays");
    }

    @Test
    void aTunableLocatorSeesAnEvenSampleWithoutTheEventsThatHaveNoRequest() {
        List<String> seen = new ArrayList<>();
        Tunable locator = new Tunable() {
            @Override
            public int sampleSize() {
                return 4;
            }

            @Override
            public String summary() {
                return "";
            }

            @Override
            public boolean expectsOutliers() {
                return false;
            }

            @Override
            public Optional<String> profile() {
                return Optional.empty();
            }

            @Override
            public Tunable tunedTo(List<LocationRequest> sample) {
                sample.forEach(request -> seen.add(request.id()));
                return this;
            }

            @Override
            public List<Outcome> locate(List<LocationRequest> requests) {
                return List.of();
            }
        };
        Tunable.tune(locator, 100, i -> i == 50 ? null : new LocationRequest("e" + i, List.of()));
        assertThat(seen).containsExactly("e0", "e25", "e75");
    }
}
