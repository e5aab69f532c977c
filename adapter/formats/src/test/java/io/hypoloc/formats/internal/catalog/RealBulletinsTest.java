package io.hypoloc.formats.internal.catalog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.hypoloc.model.internal.Wave;
import io.hypoloc.model.internal.event.Event;
import io.hypoloc.model.internal.event.EventArrival;
import io.hypoloc.model.internal.event.EventOrigin;
import io.hypoloc.model.internal.event.EventPick;
import io.hypoloc.model.internal.event.Position;
import io.hypoloc.testkit.TestData;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Real files against the counts and values that ObsPy, MLOC and ph2dt got from them. */
@Tag(TestData.EXTERNAL)
class RealBulletinsTest {
    private static List<EventArrival> arrivals(List<Event> events) {
        return events.stream()
                .flatMap(event -> event.toLocate().arrivals().stream())
                .toList();
    }

    private static long count(List<EventArrival> arrivals, Wave wave) {
        return arrivals.stream()
                .filter(arrival -> Wave.firstArrivalOf(arrival.phase()) == wave)
                .count();
    }

    private static List<String> readings(List<Event> events) {
        return events.stream()
                .flatMap(event -> event.picks().stream())
                .map(EventPick::pick)
                .map(pick -> pick.sensor().network() + pick.sensor().station() + " " + pick.time())
                .toList();
    }

    @Test
    void lAquilaHas181PAnd9S() {
        StoredSample archive = StoredSample.external("hypoinverse/laquila.arc");
        List<EventArrival> arrivals = arrivals(archive.events());

        assertThat(archive.origin().position())
                .isEqualTo(StoredSample.position("2009-04-06T01:32:40.40Z", 42.342, 13.38, 8.3));
        assertThat(List.of(count(arrivals, Wave.P), count(arrivals, Wave.S))).containsExactly(181L, 9L);
        assertThat(arrivals).filteredOn(arrival -> !arrival.used()).hasSize(67);
        assertThat(archive.first().measurements()).hasSize(330 - 181);
        assertThat(readings(archive.events())).startsWith("CAMP 2009-04-06T01:32:44.750Z");
    }

    @Test
    void theCalaverasArchiveHasEveryPickOfThePhaseFileThatWasMadeFromIt() {
        List<Event> events =
                StoredSample.external("hypoinverse/calaveras-10.arc").events();
        List<String> ids = events.stream().map(Event::id).toList();
        List<Event> made = StoredSample.external("calaveras/Calaveras.pha").events().stream()
                .filter(event -> ids.contains(event.id()))
                .toList();

        assertThat(List.of(count(arrivals(events), Wave.P), count(arrivals(events), Wave.S)))
                .containsExactly(771L - 14, 21L);
        assertThat(events.get(0).toLocate().position())
                .isEqualTo(StoredSample.position("1984-04-24T21:20:23.48Z", 37.285333, -121.662833, 6.3));
        assertThat(readings(made)).hasSize(560).isSubsetOf(readings(events));
    }

    @Test
    void tunisiaHas830PicksInIsfAndItsMnfHasNoOthers() {
        List<Event> isf = StoredSample.external("isf/tunisia.isf").events();
        List<Event> mnf = StoredSample.external("mnf/tunisia.mnf").events();

        assertThat(isf).hasSize(16).allMatch(event -> event.origins().size() == 1);
        assertThat(isf.get(0).toLocate().position())
                .isEqualTo(StoredSample.position("1961-01-21T03:45:25Z", 35.25, 10.5, null));
        assertThat(readings(isf)).hasSize(830).contains("ARU 2016-12-23T00:07:51.875Z");
        assertThat(readings(mnf)).hasSize(797).isSubsetOf(readings(isf));
        assertThat(mnf).map(Event::id).isEqualTo(isf.stream().map(Event::id).toList());
        assertThat(List.of(arrivals(isf), arrivals(mnf)))
                .allSatisfy(arrivals -> assertThat(arrivals)
                        .filteredOn(arrival -> arrival.phase().isEmpty())
                        .hasSize(103));
    }

    @Test
    void spitakHasSixOriginsAnd150UsedPicks() {
        StoredSample spitak = StoredSample.external("isf/spitak-1967.isf");

        assertThat(spitak.first().origins()).hasSize(6);
        assertThat(spitak.origin().position())
                .isEqualTo(StoredSample.position("1967-01-30T01:20:28.70Z", 41.09, 44.31, 11.0));
        assertThat(spitak.sample().picks())
                .hasSize(255)
                .startsWith("TIF Pb 1967-01-30T01:20:44Z")
                .filteredOn(pick -> !pick.endsWith("unused"))
                .hasSize(150);
    }

    @ParameterizedTest
    @CsvSource({
        "wells-20080221.1420.52,62,6,2008-02-21T14:20:52.10Z,41.1125,-114.9246",
        "alaska-20180501.1032.52,364,0,2018-05-01T10:32:52.67Z,56.3488,-149.9669"
    })
    void anMnfEventHasItsRecords(
            String name, int picks, int flagged, String time, double latitudeDeg, double longitudeDeg) {
        EventOrigin origin = StoredSample.external("mnf/" + name + ".mnf").origin();

        assertThat(origin.position()).isEqualTo(StoredSample.position(time, latitudeDeg, longitudeDeg, 10.0));
        assertThat(origin.arrivals())
                .hasSize(picks)
                .filteredOn(arrival -> String.valueOf(arrival.whyUnused()).startsWith("flagged"))
                .hasSize(flagged);
    }

    @ParameterizedTest
    @CsvSource({
        "alaska,0,2018-11-30T17:29:29.073014Z,61.335856,-149.948920,44.937,57,35,1.826,0.0691",
        "alaska,1,2018-11-30T17:35:35.197108Z,61.260139,-150.010191,-4.897,34,30,5.997,4.7924",
        "alaska,2,2018-11-30T18:21:40.866968Z,61.459201,-150.133331,-4.487,37,30,4.160,0.0149",
        "ruhr-v6,0,2006-07-15T17:21:20.195670Z,51.657659,7.736781,1.434,5,5,1.727,-0.0076"
    })
    void nonLinLocsOriginsAreThoseThatObsPyReads(
            String name,
            int index,
            String time,
            double latitudeDeg,
            double longitudeDeg,
            double depthKm,
            int picks,
            int used,
            double majorKm,
            double residualS) {
        StoredSample file = StoredSample.external("nlloc-hyp/" + name + ".hyp");
        EventOrigin origin = file.events().get(index).toLocate();
        EventOrigin withoutEllipse =
                file.with("QML_OriginUncertainty.*", "").events().get(index).toLocate();

        assertThat(origin.position())
                .extracting(Position::time, Position::latitudeDeg, Position::longitudeDeg)
                .containsExactly(Instant.parse(time), latitudeDeg, longitudeDeg);
        assertThat(origin.position().depthKm()).isCloseTo(depthKm, within(0.0005));
        assertThat(origin.arrivals())
                .hasSize(picks)
                .filteredOn(EventArrival::used)
                .hasSize(used);
        assertThat(origin.errors().region().majorKm()).isCloseTo(majorKm, within(0.0005));
        assertThat(withoutEllipse.errors().region().majorKm()).isCloseTo(majorKm, within(0.001));
        assertThat(withoutEllipse.errors().region().majorAzimuthDeg())
                .isCloseTo(origin.errors().region().majorAzimuthDeg() % 180, within(0.01));
        assertThat(origin.arrivals().get(0).fit().residualS()).isEqualTo(residualS);
    }
}
