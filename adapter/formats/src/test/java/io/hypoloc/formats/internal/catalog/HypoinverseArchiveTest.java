package io.hypoloc.formats.internal.catalog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import io.hypoloc.model.Origin;
import io.hypoloc.model.Pick;
import io.hypoloc.model.internal.event.Amplitude;
import io.hypoloc.model.internal.event.Event;
import io.hypoloc.model.internal.event.EventArrival;
import io.hypoloc.model.internal.event.EventOrigin;
import io.hypoloc.model.internal.event.EventPick;
import io.hypoloc.model.internal.event.Magnitude;
import io.hypoloc.model.internal.event.OriginErrors;
import io.hypoloc.model.internal.event.Position;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class HypoinverseArchiveTest {
    private static final StoredSample ARCHIVE = StoredSample.named("hypoinverse");
    private static final String FIXED_AT_10 = " 1000-";

    @Test
    void theHeaderGivesTheOriginWithItsErrorsAndMagnitude() {
        EventOrigin origin = ARCHIVE.origin();

        assertThat(ARCHIVE.events()).extracting(Event::id).containsExactly("1017", "1018");
        assertThat(origin.position())
                .isEqualTo(StoredSample.position("2024-03-01T12:59:57.31Z", 46.180167, 7.441, 8.2));
        assertThat(origin.errors()).isEqualTo(OriginErrors.standard(0.21, 0.48));
        assertThat(origin.quality())
                .extracting(Origin.Quality::rmsS, Origin.Quality::gapDeg)
                .containsExactly(0.06, 95.0);
        assertThat(ARCHIVE.first().magnitudes())
                .extracting(Magnitude::type, Magnitude::value)
                .containsExactly(tuple("Md", 1.9));
        assertThat(ARCHIVE.events().get(1).toLocate().position())
                .isEqualTo(StoredSample.position("2024-03-02T00:05:04.10Z", -33.5, -70.25, 10.0));
    }

    @Test
    void aDummyPIsDroppedAndAHighCodeIsUnused() {
        assertThat(ARCHIVE.sample().picks())
                .containsExactly(
                        "XX.ST01.00 P 2024-03-01T13:00:01.230Z",
                        "XX.ST01.00 S 2024-03-01T13:00:04.110Z",
                        "XX.ST02 P 2024-03-01T12:59:59.870Z",
                        "XX.ST02 S 2024-03-01T13:00:01.750Z",
                        "ST03 Pn 2024-03-01T13:00:11.040Z unused",
                        "XX.ST04 Pg 2024-03-01T13:00:00.500Z",
                        "XX.ST05 P 2024-03-02T00:05:07.300Z");
        assertThat(ARCHIVE.origin().arrivals().get(4).whyUnused()).isEqualTo("its weight code is 4 or more");
        assertThat(ARCHIVE.sample().onsets()).extracting(Pick::weightCode).containsExactly(0, 2, 1, 1, 4, 0, 0);
        assertThat(ARCHIVE.sample().onsets())
                .extracting(Pick::polarity)
                .startsWith(Pick.Polarity.POSITIVE, Pick.Polarity.UNKNOWN, Pick.Polarity.NEGATIVE);
    }

    @Test
    void theColumnsSayWhichWaveItIsWhateverTheRemark() {
        assertThat(ARCHIVE.with("IPU0", "ESU0").sample().picks())
                .isEqualTo(ARCHIVE.sample().picks());
    }

    @Test
    void aLineWithAnAmplitudeAloneIsAMeasurementFromZeroToPeak() {
        assertThat(ARCHIVE.first().measurements())
                .flatExtracting(EventPick::amplitudes)
                .containsExactly(new Amplitude("A", "mm", 6.25, 0.4));
        assertThat(ARCHIVE.with("1250 0", "1250 2").first().measurements())
                .flatExtracting(EventPick::amplitudes)
                .containsExactly(new Amplitude("A", "counts", 12.5, 0.4));
        assertThat(Amplitude.durationS(ARCHIVE.first().picks().get(0).amplitudes()))
                .isEqualTo(25);
        assertThat(ARCHIVE.warnings()).contains("halved (1)", "shadow lines (1)", "surface of its model");
    }

    @Test
    void theTerminatorsDepthBindsTheLocatorAndTheHeadersMarkDoesNot() {
        StoredSample changed = ARCHIVE.with(FIXED_AT_10, "  500-").with("(?m)^(20240301.{73}) ", "$1-");

        assertThat(changed.sample().origins())
                .extracting(
                        EventOrigin::hasAssignedDepth,
                        origin -> origin.position().depthKm())
                .containsExactly(tuple(false, 8.2), tuple(true, 5.0));
        assertThat(changed.events())
                .map(Event::toLocate)
                .extracting(
                        EventOrigin::hasAssignedDepth,
                        origin -> origin.position().depthKm())
                .containsExactly(tuple(true, 8.2), tuple(true, 10.0));
        assertThat(ARCHIVE.with(FIXED_AT_10, " 1000O")
                        .events()
                        .get(1)
                        .toLocate()
                        .fixed())
                .containsExactlyInAnyOrder(Origin.Fixed.values());
    }

    @Test
    void anEmptyTerminatorOrNoneEndsAnEventAndFreeTextIsNoId() {
        assertThat(ARCHIVE.with("(?m)^ +1017$", "").sample().picks())
                .isEqualTo(ARCHIVE.sample().picks());
        assertThat(ARCHIVE.with("(?m)^ +1017\\n", "").events())
                .extracting(event -> event.picks().size())
                .containsExactly(7, 1);
        assertThat(ARCHIVE.with("      1018", "  hid=1018 eid=7").events())
                .extracting(Event::id)
                .containsExactly("1017", "2");
    }

    @Test
    void aDamagedHeaderCostsItsOwnEventAndADamagedLineItsOwnPick() {
        List<Event> events = ARCHIVE.with("(?m)^202403020005", "202413020005")
                .with("5987", "59x7")
                .events();

        assertThat(events.get(0).toLocate().arrivals())
                .map(EventArrival::whyUnusable)
                .filteredOn(Objects::nonNull)
                .containsExactly("f:4: the P seconds in columns 30-34 is \"59x7\"; expected a number");
        assertThat(events.get(1).defect().explanation()).contains("f:10", "month 13");
    }

    @Test
    void theOlderArchiveIsRefusedByName() {
        assertThatThrownBy(new Sample("2403011259573146 1081  7E2646  820 0  6 95\nST01IPU0 2403011259 6123\n")::events)
                .hasMessageContainingAll("f:1", "older archive", "Y2000");
    }

    @Property(seed = "18", tries = 100)
    void anyPlaceAndTimeComeBackFromFieldsThatTouch(@ForAll long seed) {
        Random random = new Random(seed);
        Instant time = StoredSample.someTime(random);
        int latitude = 1 + random.nextInt(89 * 6000);
        int longitude = random.nextInt(180 * 6000);
        int hundredths = random.nextInt(99_999);
        boolean south = random.nextBoolean();
        boolean east = random.nextBoolean();
        StoredSample archive = new StoredSample(String.format(
                Locale.ROOT,
                "%s%2d%s%4d%3d%s%4d -150%nABCDENN  HHZ IPU3%s%5d%n",
                StoredSample.format("yyyyMMddHHmmssSS", time),
                latitude / 6000,
                south ? "S" : " ",
                latitude % 6000,
                longitude / 6000,
                east ? "E" : " ",
                longitude % 6000,
                StoredSample.format("yyyyMMddHHmm", time),
                hundredths));

        Position at = archive.origin().position();

        assertThat(at.time()).isEqualTo(time);
        assertThat(at.latitudeDeg()).isCloseTo((south ? -latitude : latitude) / 6000.0, within(1e-6));
        assertThat(at.longitudeDeg()).isCloseTo((east ? longitude : -longitude) / 6000.0, within(1e-6));
        assertThat(at.depthKm()).isEqualTo(-1.5);
        assertThat(archive.sample().picks())
                .containsExactly(
                        "NN.ABCDE P " + time.truncatedTo(ChronoUnit.MINUTES).plusMillis(10L * hundredths));
    }
}
