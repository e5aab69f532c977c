package io.hypoloc.formats.internal.catalog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import io.hypoloc.model.Pick;
import io.hypoloc.model.internal.event.Event;
import io.hypoloc.model.internal.event.EventOrigin;
import io.hypoloc.model.internal.event.Magnitude;
import io.hypoloc.model.internal.event.OriginErrors;
import java.time.Instant;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MnfTest {
    private static final StoredSample BULLETIN = StoredSample.named("mnf");

    @Test
    void theMarkedRecordsCountOrElseTheFirst() {
        Event unmarked = BULLETIN.with("(?m)^(.) =", "$1  ").first();

        assertThat(BULLETIN.first().id()).isEqualTo("1017");
        assertThat(BULLETIN.origin().position())
                .isEqualTo(StoredSample.position("2024-03-01T12:59:57.31Z", 46.1802, 7.441, 8.2));
        assertThat(BULLETIN.first().magnitudes())
                .extracting(Magnitude::type, Magnitude::value)
                .containsExactly(tuple("mb", 3.4), tuple("ML", 3.1));
        assertThat(List.of(unmarked.id(), unmarked.preferredOriginId(), unmarked.magnitude()))
                .containsExactly("77", "501", 3.1);
    }

    @Test
    void theEllipseIsTurnedFromItsMinorAxisAndHasNoLevel() {
        assertThat(BULLETIN.origin().errors())
                .isEqualTo(OriginErrors.of(0.2, 3.0, OriginErrors.ellipse(3.7, 2.5, 30.0, null)));
    }

    @Test
    void aFlagSwitchesAPickOffAndTheRegistryIsNoNetwork() {
        assertThat(BULLETIN.sample().picks())
                .containsExactly(
                        "ST01 Pg 2024-03-01T12:59:59.500Z",
                        "ST01 Sg 2024-03-01T13:00:09.125Z unused",
                        "XX.ST02 Pn 2024-03-01T13:00:33Z",
                        "ST02  2024-03-01T13:00:50Z unused");
        assertThat(BULLETIN.origin().arrivals().get(1).whyUnused()).isEqualTo("flagged x (an outlier)");
        assertThat(BULLETIN.sample().onsets()).extracting(Pick::channel).containsExactly("", "", "BHZ", "");
    }

    @Test
    void theNameOfAClusterIsNoIdAndAnOldEventRecordMayHaveOne() {
        assertThat(BULLETIN.sample().origins()).extracting(EventOrigin::id).containsExactly("502", "2");
        assertThat(BULLETIN.with("E - Chile", "E - Chile" + " ".repeat(108) + "1018")
                        .events())
                .extracting(Event::id)
                .containsExactly("1017", "1018");
    }

    @Test
    void eofEndsAFileUnlessAnotherWasJoinedToIt() {
        StoredSample ended = BULLETIN.with("E - Chile", "EOF\nE - Chile");

        assertThat(ended.events()).hasSize(1);
        assertThat(ended.warnings()).contains("follow an EOF record");
        assertThat(new StoredSample(BULLETIN.text().repeat(2)).events()).hasSize(4);
    }

    @ParameterizedTest
    @ValueSource(strings = {"1.4", "1.5.0"})
    void aLaterVersionIsRefusedByName(String version) {
        assertThatThrownBy(BULLETIN.with("1.3.3", version)::events)
                .hasMessageContainingAll("f:2", "MNF " + version, "expected MNF 1.3 to 1.3.4");
    }

    @Test
    void aBadHypocentreLeavesTheEventItsPicks() {
        StoredSample damaged = BULLETIN.with("46.1802", "46.18x2");

        assertThat(damaged.sample().picks()).isEqualTo(BULLETIN.sample().picks());
        assertThat(damaged.warnings()).contains("f:7: the latitude", "the origin is left out");
    }

    @Property(seed = "18", tries = 100)
    void anyTimeComesBackWithZerosOrBlanksBeforeItsFields(@ForAll long seed) {
        Random random = new Random(seed);
        Instant time = StoredSample.someTime(random);
        String text = StoredSample.format(
                random.nextBoolean() ? "yyyy/MM/dd HH mm ss.SS" : "yyyy ppM ppd ppH ppm pps.SS", time);
        StoredSample changed = BULLETIN.with("2024/03/01 12 59 57.31|2024  3  1 12 59 59.50", text);

        assertThat(changed.origin().position().time()).isEqualTo(time);
        assertThat(changed.sample().picks()).startsWith("ST01 Pg " + time);
    }
}
