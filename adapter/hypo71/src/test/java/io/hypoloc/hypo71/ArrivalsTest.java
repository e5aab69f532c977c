package io.hypoloc.hypo71;

import static io.hypoloc.hypo71.Events.NOON;
import static io.hypoloc.hypo71.Events.TRUTH;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.hypoloc.hypo71.internal.uncertainty.Rays;
import io.hypoloc.model.Arrival;
import io.hypoloc.model.Doubt;
import io.hypoloc.model.Hypocenter;
import io.hypoloc.model.LocationRequest;
import io.hypoloc.model.Locator;
import io.hypoloc.model.Observation;
import io.hypoloc.model.Origin;
import io.hypoloc.model.Pick;
import io.hypoloc.model.SensorId;
import io.hypoloc.model.Station;
import io.hypoloc.model.internal.Geodesy;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What Hypo71's arrivals say beyond the print file. */
class ArrivalsTest {
    private final List<Observation> picks = Events.around(TRUTH, "S", 8);

    private static Origin locate(LocationRequest request, String... settings) {
        try (Locator locator = Events.locator(Events.profile(false, settings))) {
            return Events.origin(locator.locate(request));
        }
    }

    private static Station at(Hypocenter source, double distanceKm, double elevationM) {
        Station site = Geodesy.stationFrom(source, new SensorId("XX", "NEW", ""), new Geodesy.Course(distanceKm, 70));
        return new Station(site.id(), site.latitudeDeg(), site.longitudeDeg(), elevationM);
    }

    @Test
    void aRayToAStationBelowTheSourceLeavesDownwardWithinADegreeOfTheStraightLine() {
        Hypocenter source = new Hypocenter(NOON, 46, 7, -0.9);
        List<Observation> observations = Events.around(source, "S", 8);
        observations.add(Events.observe(source, at(source, 0.49, 0), "P", 0));
        Origin origin = locate(new LocationRequest("e", observations, null, -0.9, null));

        assertThat(origin.arrivals()).allSatisfy(arrival -> {
            Station station = arrival.observation().station();
            double straightDeg = Math.toDegrees(Math.atan2(
                    Geodesy.course(origin.hypocenter(), station).distanceKm(), 0.9 - station.elevationM() / 1000));
            assertThat(arrival.takeOffDeg()).isCloseTo(straightDeg - 0.5, within(1.0));
        });
    }

    @Test
    void aRayIntoAFasterLayerLeavesMoreSteeplyThanItArrives() {
        var profile = Events.profile(false, "CRUSTAL_VELOCITY_MODEL=3,6", "CRUSTAL_DEPTH_MODEL=0,1");
        Station borehole = at(TRUTH, 2, -2000);

        // It arrives at 59.5 degrees from the vertical, and sin 25.5 is half of sin 59.5.
        assertThat(Rays.trueTakeOffDeg(profile, 0.5, borehole, 120)).isEqualTo(25);
        assertThat(Rays.trueTakeOffDeg(profile, 3, borehole, 120)).isEqualTo(120);
    }

    @Test
    void aPickThatASettingSwitchesOffStaysUsedAndNamesTheSetting() {
        Observation first = picks.get(0);
        Pick vague = new Pick(
                first.pick().sensor(),
                "HHZ",
                first.pick().time(),
                new Pick.TimeUncertainty(1.0, null, null),
                Pick.Polarity.UNKNOWN);
        picks.set(0, new Observation("vague", "P", vague, first.station(), null));
        picks.add(Events.observe(TRUTH, at(TRUTH, 250, 0), "P", 0));
        List<Arrival> arrivals = locate(
                        new LocationRequest("e", picks), "KNST=0", "WEIGHT_UNCERTAINTY_BOUNDARIES=0.1,0.2,0.4,0.8")
                .arrivals();

        assertThat(arrivals).allMatch(Arrival::used);
        assertThat(arrivals.get(0).zeroWeightReason()).contains("WEIGHT_UNCERTAINTY_BOUNDARIES");
        assertThat(arrivals.get(1).zeroWeightReason()).contains("KNST is 0");
        assertThat(arrivals.get(2).zeroWeightReason()).isNull();
        assertThat(arrivals.get(16).zeroWeightReason()).contains("XFAR (200 km)");
        assertThat(locate(new LocationRequest("e", picks, null, null, 100.0))
                        .arrivals()
                        .get(16)
                        .zeroWeightReason())
                .contains("the maximum distance (100 km)");
    }

    @Test
    void aFarStationIsADoubtOnlyIfItHasWeight() {
        picks.add(Events.observe(TRUTH, at(TRUTH, 900, 0), "P", 0));
        LocationRequest request = new LocationRequest("e", picks);

        assertThat(locate(request).doubts()).isEmpty();
        assertThat(locate(request, "XFAR=2000").doubts())
                .extracting(Doubt::text)
                .singleElement()
                .asString()
                .matches("unsuited geometry: flat layers do not suit stations up to 90. km away");
    }
}
