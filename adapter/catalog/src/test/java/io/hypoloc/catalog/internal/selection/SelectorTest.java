package io.hypoloc.catalog.internal.selection;

import static org.assertj.core.api.Assertions.assertThat;

import io.hypoloc.model.Origin;
import io.hypoloc.model.Pick;
import io.hypoloc.model.SensorId;
import io.hypoloc.model.internal.event.Event;
import io.hypoloc.model.internal.event.EventArrival;
import io.hypoloc.model.internal.event.EventOrigin;
import io.hypoloc.model.internal.event.EventPick;
import io.hypoloc.model.internal.event.OriginErrors;
import io.hypoloc.model.internal.event.Position;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class SelectorTest {
    private static final Instant NOON = Instant.parse("2024-03-01T12:00:00Z");
    private static final Selection STRICT = new Selection(TimeSpan.ALWAYS, 180.0, 0.3, 8, 2.0, true);

    private static EventOrigin origin(Double gapDeg, Double rmsS, Integer phases, OriginErrors errors) {
        return new EventOrigin(
                "o",
                "",
                new Position(NOON, 46.0, 7.0, 8.0),
                errors,
                Set.of(),
                null,
                new Origin.Quality(rmsS, gapDeg, null, null, 0, 0, 0, null),
                Origin.Remarks.NONE,
                null,
                List.of(),
                phases);
    }

    private static EventOrigin good() {
        return origin(180.0, 0.3, 8, OriginErrors.standard(2.0, 2.0));
    }

    private static EventOrigin picksAt(Instant time) {
        Pick pick = new Pick(new SensorId("XX", "A", ""), "", time, Pick.TimeUncertainty.NONE, Pick.Polarity.UNKNOWN);
        return EventOrigin.blank("p")
                .withArrivals(List.of(
                        EventArrival.of(EventPick.of("1", pick, "P", true, EventPick.Onset.UNKNOWN, List.of()), "P")));
    }

    @Test
    void anOriginAtEveryLimitIsKept() {
        assertThat(new Selector(STRICT).keeps(good())).isTrue();
    }

    @Test
    void eachEventIsCountedUnderTheFirstLimitThatItFailsOrDoesNotState() {
        Selector selector = new Selector(STRICT);
        OriginErrors small = OriginErrors.standard(1.0, 1.0);

        Stream.of(
                        good(),
                        origin(181.0, 9.0, 1, small),
                        origin(null, 0.1, 9, small),
                        origin(90.0, 0.31, 9, small),
                        origin(90.0, null, 9, small),
                        origin(90.0, 0.1, 7, small),
                        origin(90.0, 0.1, null, small),
                        origin(90.0, 0.1, 9, OriginErrors.standard(2.1, 1.0)),
                        origin(90.0, 0.1, 9, OriginErrors.standard(1.0, 2.1)),
                        origin(90.0, 0.1, 9, OriginErrors.NONE),
                        good().withComments(List.of(new Origin.Comment("hypoloc::doubts", "doubts: poor fit"))),
                        EventOrigin.blank("b"))
                .forEach(selector::keeps);

        assertThat(String.join("\n", selector.summary())).isEqualTo("""
                Kept 1 of 12 events. Removed, each under the first limit that it fails:
                      1 event not located
                      1 event with a gap over 180 degrees (--max-gap)
                      1 event with no stated gap (--max-gap)
                      1 event with an RMS over 0.3 s (--max-rms)
                      1 event with no stated RMS (--max-rms)
                      1 event with fewer than 8 used phases (--min-phases)
                      1 event with no stated number of phases (--min-phases)
                      2 events with an error over 2 km (--max-error)
                      1 event with no stated error (--max-error)
                      1 event with doubts (--drop-doubtful)""");
    }

    @Test
    void droppingDoubtfulEventsOfAnotherProgramSaysThatNoneWereExamined() {
        Selector selector = new Selector(new Selection(TimeSpan.ALWAYS, null, null, null, null, true));

        selector.keeps(good());

        assertThat(selector.summary()).last().asString().contains("relocate finds the doubts");
    }

    @Property(seed = "18")
    void aSpanHoldsItsFirstInstantAndTheWholeOfItsLastSecond(@ForAll @IntRange(min = -2000, max = 12_000) int millis) {
        Selector selector = new Selector(Selection.ALL.within(new TimeSpan(NOON, NOON.plusSeconds(9))));

        boolean kept = selector.keeps(good().withPosition(new Position(NOON.plusMillis(millis), 46.0, 7.0, null)));

        assertThat(kept).isEqualTo(millis >= 0 && millis < 10_000);
    }

    @Test
    void onlyEventsWhosePicksAreOverAnHourFromTheSpanGoUnlocated() {
        Selector selector = new Selector(Selection.ALL.within(new TimeSpan(NOON, NOON)));
        List<Supplier<Event>> events = Stream.of(-3700, -3500, 1200, 3700)
                .<Supplier<Event>>map(
                        seconds -> () -> Event.of("e" + seconds, picksAt(NOON.plusSeconds(seconds)), true, null))
                .toList();

        assertThat(selector.worthLocating(events))
                .map(event -> event.get().id())
                .containsExactly("e-3500", "e1200");
        assertThat(selector.summary())
                .contains(
                        "      1 event before 2024-03-01T12:00:00Z (--begin)",
                        "      1 event after 2024-03-01T12:00:00Z (--end)");
    }
}
