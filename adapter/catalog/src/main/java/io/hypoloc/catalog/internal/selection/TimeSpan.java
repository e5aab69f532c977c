package io.hypoloc.catalog.internal.selection;

import io.hypoloc.model.InputException;
import io.hypoloc.model.Pick;
import io.hypoloc.model.internal.event.EventOrigin;
import io.hypoloc.model.internal.event.EventPick;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A span of origin times. An absent side is open.
 *
 * @param last the whole of this second belongs to it, as in SeisComP's queries
 */
public record TimeSpan(@Nullable Instant first, @Nullable Instant last) {
    public static final TimeSpan ALWAYS = new TimeSpan(null, null);

    /** No usable phase arrives later than this after its origin, and no origin time is found that much too late. */
    private static final Duration MARGIN = Duration.ofHours(1);

    public TimeSpan {
        if (first != null && last != null && first.isAfter(last)) {
            throw new InputException("--begin " + first + " lies after --end " + last);
        }
    }

    boolean isOpen() {
        return first == null && last == null;
    }

    boolean isBeforeIt(Instant time) {
        return first != null && time.isBefore(first);
    }

    boolean isAfterIt(Instant time) {
        return last != null && time.truncatedTo(ChronoUnit.SECONDS).isAfter(last);
    }

    /** False if the picks all lie so far outside that locating them would be wasted. */
    boolean mayHold(EventOrigin input) {
        List<Instant> times = pickTimes(input).toList();
        return times.isEmpty()
                || !(times.stream().allMatch(time -> isBeforeIt(time.plus(MARGIN)))
                        || times.stream().allMatch(time -> isAfterIt(time.minus(MARGIN))));
    }

    /** The origin time, or else the earliest pick's. */
    static @Nullable Instant timeOf(EventOrigin origin) {
        Instant stated = origin.position().time();
        return stated != null
                ? stated
                : pickTimes(origin).min(Comparator.naturalOrder()).orElse(null);
    }

    private static Stream<Instant> pickTimes(EventOrigin origin) {
        return origin.picks().stream()
                .map(EventPick::pick)
                .filter(Objects::nonNull)
                .map(Pick::time);
    }
}
