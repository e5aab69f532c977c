package io.hypoloc.formats.internal.catalog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import io.hypoloc.model.Origin;
import io.hypoloc.model.internal.event.Amplitude;
import io.hypoloc.model.internal.event.Event;
import io.hypoloc.model.internal.event.EventArrival;
import io.hypoloc.model.internal.event.EventOrigin;
import io.hypoloc.model.internal.event.EventPick;
import io.hypoloc.model.internal.event.Magnitude;
import io.hypoloc.model.internal.event.OriginErrors;
import java.time.Instant;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class IsfTest {
    private static final StoredSample BULLETIN = StoredSample.named("isf");

    @Test
    void thePrimeOriginIsPreferredAndTheEventIsLocatedOnce() {
        EventOrigin prime = BULLETIN.origin();

        assertThat(BULLETIN.first().origins())
                .extracting(EventOrigin::id)
                .containsExactlyInAnyOrder("501", "00000502", "503");
        assertThat(BULLETIN.sample().origins()).extracting(EventOrigin::id).containsExactly("00000502", "504");
        assertThat(prime.position()).isEqualTo(StoredSample.position("2024-03-01T23:59:57.31Z", 46.1802, 7.441, 10.0));
        assertThat(prime.errors()).isEqualTo(OriginErrors.of(0.2, null, OriginErrors.ellipse(3.7, 2.5, 159.0, 90.0)));
        assertThat(prime.fixed()).containsExactly(Origin.Fixed.DEPTH);
        assertThat(prime.creation().agencyId()).isEqualTo("BBB");
        assertThat(BULLETIN.with(" \\(#PRIME\\)\\n", "").origin().id()).isEqualTo("503");
    }

    @Test
    void aMagnitudeStaysWithItsOriginAndStandsInWhereThePrimeHasNone() {
        Event lacking = BULLETIN.with("mb     3.4 +BBB.*\\n", "").first();

        assertThat(BULLETIN.first().magnitudes())
                .extracting(Magnitude::originId, Magnitude::type, Magnitude::value)
                .containsExactly(tuple("00000502", "mb", 3.4), tuple("501", "ML", 3.1));
        assertThat(lacking.magnitudesOf(lacking.toLocate()))
                .extracting(Magnitude::value)
                .containsExactly(3.1);
    }

    @Test
    void arrivalsGetTheirDayAndModernNamesAndSayWhyTheyAreUnused() {
        assertThat(BULLETIN.sample().picks())
                .containsExactly(
                        "ST01 Pb 2024-03-01T23:59:59.500Z",
                        "ST01 Sg 2024-03-02T00:00:01.125Z",
                        "ST02 Pn 2024-03-02T00:00:33Z",
                        "ST02  2024-03-02T00:00:50Z unused",
                        "ST03 pP 2024-03-02T00:08:10Z unused",
                        "ST03 LR 2024-03-02T00:17:00Z unused",
                        // Its event has no T at all.
                        "ST04 Pdiff 2024-03-02T00:19:35Z");
        assertThat(BULLETIN.origin().arrivals())
                .map(EventArrival::whyUnused)
                .endsWith(
                        "the bulletin names no phase",
                        "the bulletin did not use its time (no T)",
                        "a surface wave, an amplitude or an unidentified phase");
        assertThat(BULLETIN.origin().arrivals().get(0).fit())
                .isEqualTo(new EventArrival.Fit(0.1, 48.0, null, 0.1, null));
    }

    @Test
    void anAmplitudeWithoutATimeGoesWithItsStationsPick() {
        assertThat(BULLETIN.first().measurements())
                .flatExtracting(EventPick::amplitudes)
                .extracting(Amplitude::type, Amplitude::unit, Amplitude::value, Amplitude::periodS)
                .containsExactly(tuple(Amplitude.LOCAL, "nm", 812.5, 0.4));
        assertThat(BULLETIN.origin().picks().get(2).amplitudes())
                .extracting(Amplitude::magnitudeHint, Amplitude::value)
                .containsExactly(tuple("mb", 2.3));
    }

    @Test
    void arrivalsOfAnotherOriginStayWithItAndStillLocateTheEvent() {
        StoredSample named = BULLETIN.with("(ArrID\\n)(ST01)", "$1 (#OrigID 501)\\\n$2");

        assertThat(named.first().findOrigin("501").arrivals()).hasSize(6);
        assertThat(named.first().preferredOrLast().arrivals()).isEmpty();
        assertThat(named.sample().origins()).extracting(EventOrigin::id).containsExactly("00000502", "504");
        assertThat(named.sample().picks()).isEqualTo(BULLETIN.sample().picks());
    }

    @Test
    void longProseStrayEmptyLinesAndAMissingFrameChangeNothing() {
        assertThat(List.of(
                        new StoredSample("Event search, and other prose.\n".repeat(3000) + BULLETIN.text()),
                        BULLETIN.with("\\n", "\n\n"),
                        BULLETIN.with("DATA_TYPE.*", "data_type bulletin ims1.0:SHORT with more words")
                                .with("Event ", "EVENT "),
                        BULLETIN.with("DATA_TYPE.*", "")))
                .allSatisfy(changed -> assertThat(changed.events()).isEqualTo(BULLETIN.events()));
    }

    @Test
    void joinedBulletinsAreAllReadAndACutOneIsNamed() {
        assertThat(new StoredSample(BULLETIN.text() + BULLETIN.text().replace("Event     1", "Event     2")).events())
                .extracting(Event::id)
                .containsExactly("1017", "1018", "2017", "2018");
        assertThat(BULLETIN.with("STOP(?s).*", "").warnings()).contains("cut short");
        assertThat(BULLETIN.warnings())
                .doesNotContain("cut short")
                .contains("comment lines (1)", "station magnitudes (2)", "other blocks (2)");
    }

    @Test
    void aBadLineCostsOnlyWhatItHolds() {
        assertThat(BULLETIN.with("46.2000", "46.2x00").warnings())
                .contains(
                        "f:7: the latitude in columns 37-44 is \"46.2x00\"; expected a number; the origin is left out");
        assertThat(BULLETIN.with("46.1802", "46.18x2").events())
                .extracting(event -> event.defect() == null)
                .containsExactly(false, true);
        assertThat(BULLETIN.with("00:00:33", "00:0O:33").sample().picks())
                .hasSize(7)
                .anyMatch(pick -> pick.contains("expected hh:mm:ss.ss"));
        assertThat(BULLETIN.with("Event +1018.*\\n", "").events())
                .extracting(event -> event.origins().size())
                .containsExactly(3, 1);
    }

    @Test
    void anotherLayoutIsRefusedByName() {
        assertThatThrownBy(BULLETIN.with("IMS1.0:short", "GSE2.0")::events)
                .hasMessageContainingAll("f:3", "GSE2.0", "expected IMS1.0:short");
    }

    @Property(seed = "18", tries = 100)
    void anArrivalWithinHalfADayOfItsOriginGetsItsOwnDate(@ForAll long seed) {
        Random random = new Random(seed);
        Instant origin = StoredSample.someTime(random);
        Instant arrival = origin.plusMillis(random.nextInt(86_000_000) - 43_000_000);
        StoredSample changed = BULLETIN.with(
                        "2024/03/02 00:05:04.10", StoredSample.format("yyyy/MM/dd HH:mm:ss.SS", origin))
                .with("00:19:35.0  ", StoredSample.format("HH:mm:ss.SSS", arrival));

        assertThat(changed.events().get(1).toLocate().position().time()).isEqualTo(origin);
        assertThat(changed.sample().picks()).endsWith("ST04 Pdiff " + arrival);
    }
}
