package io.hypoloc.formats.internal.event;

import static org.assertj.core.api.Assertions.assertThat;

import io.hypoloc.model.Origin;
import io.hypoloc.model.Outcome;
import io.hypoloc.model.Pick;
import io.hypoloc.model.SensorId;
import io.hypoloc.model.Uncertainty;
import io.hypoloc.model.internal.event.Amplitude;
import io.hypoloc.model.internal.event.CreationInfo;
import io.hypoloc.model.internal.event.Event;
import io.hypoloc.model.internal.event.EventArrival;
import io.hypoloc.model.internal.event.EventOrigin;
import io.hypoloc.model.internal.event.EventPick;
import io.hypoloc.model.internal.event.Magnitude;
import io.hypoloc.model.internal.event.OriginErrors;
import io.hypoloc.model.internal.event.Position;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class EventStoreTest {
    private static Double maybe(Random random) {
        return random.nextInt(4) == 0 ? null : random.nextGaussian();
    }

    private static Event event(Random random) {
        List<EventPick> picks = new ArrayList<>();
        for (int i = random.nextInt(4); i > 0; i--) {
            Pick pick = new Pick(
                    new SensorId("XX", "S" + random.nextInt(2), ""),
                    "HH" + random.nextInt(2),
                    Instant.ofEpochSecond(random.nextInt(), random.nextInt(1_000_000_000)),
                    new Pick.TimeUncertainty(random.nextDouble(), null, random.nextDouble()),
                    Pick.Polarity.values()[random.nextInt(3)],
                    random.nextBoolean() ? null : random.nextInt(5));
            picks.add(
                    random.nextInt(4) == 0
                            ? EventPick.unreadable("p" + i, "line é")
                            : EventPick.of(
                                            "",
                                            pick,
                                            "Pg",
                                            random.nextBoolean(),
                                            EventPick.Onset.values()[random.nextInt(4)],
                                            Amplitude.of(maybe(random), maybe(random), maybe(random)))
                                    .withMadeId("p" + i)
                                    .withWeight(random.nextDouble()));
        }
        Supplier<OriginErrors.Margin> margin = () -> new OriginErrors.Margin(maybe(random), maybe(random));
        Uncertainty.Region region = new Uncertainty.Region(
                maybe(random),
                maybe(random),
                maybe(random),
                maybe(random),
                new Uncertainty.Ellipsoid(1, 2, 3, 4, 5, 6),
                "shape",
                maybe(random));
        EventOrigin origin = new EventOrigin(
                "o",
                "f:1",
                new Position(
                        random.nextBoolean() ? null : Instant.EPOCH.minusSeconds(5),
                        maybe(random),
                        maybe(random),
                        maybe(random),
                        "bad"),
                new OriginErrors(
                        margin.get(), margin.get(), margin.get(), margin.get(), random.nextBoolean() ? null : region),
                Set.of(Origin.Fixed.values()[random.nextInt(3)]),
                random.nextBoolean() ? null : new Origin.Method("m", "e"),
                new Origin.Quality(
                        maybe(random), maybe(random), maybe(random), new Origin.Distances(1, 2, 3), 4, 5, 6, "B"),
                new Origin.Remarks(null, "final", List.of(new Origin.Comment("id", "text"))),
                random.nextBoolean() ? null : new CreationInfo("agency", "author", Instant.EPOCH, true),
                picks.stream()
                        .map(pick -> new EventArrival(
                                pick,
                                "P",
                                random.nextBoolean(),
                                maybe(random),
                                new EventArrival.Fit(
                                        maybe(random), maybe(random), maybe(random), maybe(random), maybe(random)),
                                null))
                        .toList());
        return new Event(
                "e",
                picks,
                List.of(origin, EventOrigin.blank("b")),
                List.of(new Magnitude("m", "o", "ML", maybe(random))),
                "o",
                "m",
                List.of(new Origin.Comment("", "note")),
                random.nextBoolean() ? null : new Outcome.NotLocated(Outcome.Reason.BEYOND_LIMIT, "why"));
    }

    @Property(seed = "12", tries = 200)
    void everyPartOfAnEventComesBack(@ForAll long seed) {
        Random random = new Random(seed);
        List<Event> events = List.of(event(random), event(random));
        try (EventStore store = new EventStore()) {
            events.forEach(store::add);
            assertThat(store).containsExactlyElementsOf(events);
        }
    }
}
