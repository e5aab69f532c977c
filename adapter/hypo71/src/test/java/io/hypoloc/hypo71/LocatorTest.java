package io.hypoloc.hypo71;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.hypoloc.model.Arrival;
import io.hypoloc.model.Hypocenter;
import io.hypoloc.model.LocationRequest;
import io.hypoloc.model.Locator;
import io.hypoloc.model.Notice;
import io.hypoloc.model.Observation;
import io.hypoloc.model.Origin;
import io.hypoloc.model.Outcome;
import io.hypoloc.model.SensorId;
import io.hypoloc.model.Station;
import io.hypoloc.model.internal.Geodesy;
import io.hypoloc.testkit.TestData;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LocatorTest {
    private final List<Observation> picks = Events.around(Events.TRUTH, "S", 8);

    private static Outcome locate(LocationRequest request, boolean legacy, String... overrides) {
        try (Locator locator = Events.locator(Events.profile(legacy, overrides))) {
            return locator.locate(request);
        }
    }

    private Outcome locate(boolean legacy) {
        return locate(new LocationRequest("e", picks), legacy);
    }

    private static List<String> rows(Outcome outcome) {
        return outcome.notices().stream()
                .filter(Notice::changesSolution)
                .map(Notice::code)
                .toList();
    }

    @Property(seed = "14", tries = 40)
    void anEventAnywhereAtAnyTimeIsRecoveredFromItsTrialPosition(@ForAll long seed) {
        Random random = new Random(seed);
        double latitudeDeg = List.of(0.0, 0.01, -0.01, -38.0, 64.0).get(random.nextInt(5));
        double longitudeDeg = List.of(0.0, 0.01, -0.01, 179.99, -179.99, -70.0).get(random.nextInt(6));
        Instant time = Instant.parse(List.of(
                        "1999-12-31T23:59:59.5Z",
                        "2024-02-29T23:59:57Z",
                        "1965-06-01T03:59:58Z",
                        "2031-01-05T00:00:00Z")
                .get(random.nextInt(4)));
        Hypocenter truth = new Hypocenter(time, latitudeDeg, longitudeDeg, 4 + random.nextInt(12));
        Events.assertRecovers(
                locate(new LocationRequest("e", Events.around(truth, "S", 8)), false, "USE_TRIAL_POSITION=true"),
                truth);
    }

    @Test
    void theLibrarysEntryPointLocatesWithAProfileFile(@TempDir Path folder) throws IOException {
        Path profile = Files.writeString(
                folder.resolve("half-space.conf"), "CRUSTAL_VELOCITY_MODEL = 6\nCRUSTAL_DEPTH_MODEL = 0\nPOS = 1.75");
        try (Locator locator = Hypo71.locator(profile, TestData.engine())) {
            Outcome outcome = locator.locate(new LocationRequest("e", picks));
            Events.assertRecovers(outcome, Events.TRUTH);
            assertThat(Events.origin(outcome).method()).isEqualTo(new Origin.Method("Hypo71", "half-space"));
        }
    }

    @Test
    void theEarliestUsedPickOfEachKindIsTakenAndTheOthersSayWhy() {
        Station first = picks.get(0).station();
        Observation early = Events.observe(Events.TRUTH, first, "P", -3);
        picks.add(new Observation(early.pickId(), "P", early.pick(), first, "not used in the input"));
        picks.add(Events.observe(Events.TRUTH, first, "Pn", 2));
        picks.add(Events.observe(Events.TRUTH, first, "PmP", -1));
        Outcome outcome = locate(false);
        Events.assertRecovers(outcome, Events.TRUTH);
        assertThat(Events.origin(outcome).arrivals())
                .extracting(Arrival::exclusion)
                .startsWith(null, null)
                .endsWith(
                        "not used in the input", "the station has an earlier P", "phase \"PmP\" is not a first P or S");
        assertThat(rows(outcome)).containsExactlyInAnyOrder("L1", "L5");
    }

    @Test
    void legacyTakesTheTimeOfTheLastP() {
        picks.add(Events.observe(Events.TRUTH, picks.get(0).station(), "P", 2));
        List<Arrival> arrivals = Events.origin(locate(true)).arrivals();
        assertThat(arrivals.get(0).used()).isFalse();
        assertThat(arrivals.get(16).residualS()).isCloseTo(2, within(0.2));
    }

    @Test
    void legacyDropsWhatThePluginDropsAndSaysSo() {
        picks.remove(0);
        assertThat(Events.origin(locate(false)).usedPhaseCount()).isEqualTo(15);
        assertThat(Events.origin(locate(true)).arrivals().get(0).exclusion()).contains("--legacy");
        picks.replaceAll(pick -> new Observation(pick.pickId(), pick.phase() + "g", pick.pick(), pick.station(), null));
        assertThat(((Outcome.NotLocated) locate(true)).explanation()).contains("0 of 15", "only phases named P and S");
    }

    @Test
    void twoLocationCodesAreTwoStations() {
        Station surface = picks.get(0).station();
        picks.add(Events.observe(
                Events.TRUTH,
                new Station(new SensorId("XX", "S0", "10"), surface.latitudeDeg(), surface.longitudeDeg(), -2500),
                "P",
                0));
        Outcome outcome = locate(false);
        Events.assertRecovers(outcome, Events.TRUTH);
        assertThat(Events.origin(outcome).quality().usedStations()).isEqualTo(9);
        assertThat(rows(outcome)).containsExactlyInAnyOrder("L5", "9");
    }

    @ParameterizedTest
    @ValueSource(doubles = {-86_400, -7200, 1100, 7200, 31_536_000})
    void aPickWithAWrongDateOrHourCostsOnlyItself(double lateS) {
        picks.set(1, Events.observe(Events.TRUTH, picks.get(1).station(), "S", lateS));
        picks.set(2, Events.observe(Events.TRUTH, picks.get(2).station(), "P", lateS));
        Outcome outcome = locate(false);
        Events.assertRecovers(outcome, Events.TRUTH);
        assertThat(Events.origin(outcome).arrivals())
                .filteredOn(arrival -> !arrival.used())
                .hasSize(2)
                .allMatch(arrival -> arrival.exclusion().contains("too far in time"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"$", " ###", "CAL", "${x}", "é", "LONGNAME", "a\nb"})
    void aStationCodeIsOnlyEverAName(String prefix) {
        picks.set(0, Events.observe(Events.TRUTH, new Station(new SensorId("XX", prefix, ""), 46.1, 7.1, 0), "P", 0));
        assertThat(Events.origin(locate(false)).usedPhaseCount()).isEqualTo(16);
    }

    @ParameterizedTest
    @CsvSource({
        "8.37,false,8.37",
        "8.37,true,8",
        "8.5,true,8",
        "-1.25,false,-1.25",
        "123.45,false,123.45",
        "-12.34,false,-12.34",
        "0,false,0"
    })
    void aFixedDepthIsKeptToTenMetres(double askedKm, boolean legacy, double expectedKm) {
        Origin origin = Events.origin(locate(new LocationRequest("e", picks, null, askedKm, null), legacy));
        assertThat(origin.hypocenter().depthKm()).isEqualTo(expectedKm);
        assertThat(origin.fixed()).containsExactly(Origin.Fixed.DEPTH);
    }

    @Test
    void aDistanceCutOffBelowXnearStillCutsOff() {
        Origin origin = Events.origin(locate(new LocationRequest("e", picks, null, null, 16.0), false));
        assertThat(origin.arrivals())
                .allMatch(arrival -> arrival.used()
                        && (arrival.solverWeight() > 0) == (arrival.distanceDeg() * Geodesy.KM_PER_DEG < 16));
    }

    @Test
    void underLegacyADistanceCutOffBelowXnearIsIgnored() {
        String[] near = {"XNEAR=17", "XFAR=60"};
        Outcome cut = locate(new LocationRequest("e", picks, null, null, 16.0), true, near);
        Outcome uncut = locate(new LocationRequest("e", picks), true, near);
        assertThat(Events.origin(cut)).isEqualTo(Events.origin(uncut));
        assertThat(rows(cut)).contains("L8");
        assertThat(Events.origin(locate(new LocationRequest("e", picks, null, null, 18.0), true, near)))
                .isNotEqualTo(Events.origin(uncut));
    }

    @Test
    void aFailedTrialDepthDoesNotFailTheEvent() {
        // From 300 km below, the first step leaves the reach of every station.
        Hypocenter offside = new Hypocenter(Events.NOON, 46.05, 7.2, 8);
        picks.replaceAll(pick -> Events.observe(offside, pick.station(), pick.phase(), 0));
        Outcome outcome =
                locate(new LocationRequest("e", picks), false, "ZTR=300, 5", "XNEAR=30", "XFAR=40", "TEST(10)=900");
        Events.assertRecovers(outcome, offside);
        assertThat(rows(outcome)).contains("12");
    }

    @Test
    void aFailureNamesItsTrueCause() {
        assertThat(((Outcome.NotLocated) locate(new LocationRequest("e", picks.subList(0, 3)), false)).explanation())
                .startsWith("3 of 3 arrivals");
        assertThat(((Outcome.NotLocated) locate(new LocationRequest("e", picks), false, "XNEAR=1", "XFAR=2"))
                        .explanation())
                .contains("XFAR (2 km)");
        assertThat(((Outcome.NotLocated) locate(new LocationRequest("e", List.of()), false)).reason())
                .isEqualTo(Outcome.Reason.TOO_FEW_PICKS);
    }

    @Test
    void anOutcomeDoesNotDependOnItsBatch() {
        List<LocationRequest> mixed = new ArrayList<>(Events.sequence(5, -1));
        mixed.add(
                1,
                new LocationRequest("south-west", Events.around(new Hypocenter(Events.NOON, -0.02, -0.03, 9), "S", 7)));
        mixed.add(2, new LocationRequest("too few", picks.subList(0, 2)));
        mixed.add(3, new LocationRequest("fixed", picks, null, 3.21, 20.0));
        try (Locator locator = Events.locator(Events.profile(false, "USE_TRIAL_POSITION=true", "KAZ=1", "IPUN=3"))) {
            assertThat(locator.locate(mixed))
                    .isEqualTo(mixed.stream().map(locator::locate).toList());
        }
    }
}
