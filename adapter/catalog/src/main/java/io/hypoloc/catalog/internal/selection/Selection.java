package io.hypoloc.catalog.internal.selection;

import static java.util.Objects.requireNonNullElse;

import io.hypoloc.model.Origin;
import io.hypoloc.model.Uncertainty;
import io.hypoloc.model.internal.OriginComments;
import io.hypoloc.model.internal.event.EventOrigin;
import io.hypoloc.model.internal.event.OriginErrors;
import java.time.Instant;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What an event must meet to be kept. An absent limit does not apply. An origin that does not state the value of a limit
 * fails it, since nothing shows that it is good.
 *
 * @param maxErrorKm of the epicentre and of the depth alike
 */
public record Selection(
        TimeSpan span,
        @Nullable Double maxGapDeg,
        @Nullable Double maxRmsS,
        @Nullable Integer minPhases,
        @Nullable Double maxErrorKm,
        boolean dropDoubtful) {

    public static final Selection ALL = new Selection(TimeSpan.ALWAYS, null, null, null, null, false);

    /** Why an event is removed, in the order in which that is asked. */
    enum Reason {
        NO_TIME,
        TOO_EARLY,
        TOO_LATE,
        NOT_LOCATED,
        GAP,
        NO_GAP,
        RMS,
        NO_RMS,
        PHASES,
        NO_PHASES,
        ERROR,
        NO_ERROR,
        DOUBTS
    }

    public boolean keepsAll() {
        return span.isOpen() && !asksForQuality();
    }

    public Selection within(TimeSpan other) {
        return new Selection(other, maxGapDeg, maxRmsS, minPhases, maxErrorKm, dropDoubtful);
    }

    private boolean asksForQuality() {
        return maxGapDeg != null || maxRmsS != null || minPhases != null || maxErrorKm != null || dropDoubtful;
    }

    /** Null if it is kept. An event that was not located is judged by its input origin, and only by the time of that. */
    @Nullable
    Reason objection(EventOrigin origin, boolean isLocated) {
        if (!span.isOpen()) {
            Instant time = TimeSpan.timeOf(origin);
            if (time == null) {
                return Reason.NO_TIME;
            }
            if (span.isBeforeIt(time) || span.isAfterIt(time)) {
                return span.isBeforeIt(time) ? Reason.TOO_EARLY : Reason.TOO_LATE;
            }
        }
        if (!isLocated) {
            return asksForQuality() ? Reason.NOT_LOCATED : null;
        }
        Origin.Quality quality = origin.quality();
        Integer phases = origin.usedPhases();
        return Stream.of(
                        over(maxGapDeg, quality == null ? null : quality.gapDeg(), Reason.GAP, Reason.NO_GAP),
                        over(maxRmsS, origin.rmsS(), Reason.RMS, Reason.NO_RMS),
                        minPhases == null
                                ? null
                                : phases == null ? Reason.NO_PHASES : phases < minPhases ? Reason.PHASES : null,
                        over(maxErrorKm, errorKm(origin), Reason.ERROR, Reason.NO_ERROR),
                        dropDoubtful && isDoubtful(origin) ? Reason.DOUBTS : null)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
    }

    private static @Nullable Reason over(
            @Nullable Double limit, @Nullable Double value, Reason tooLarge, Reason unknown) {
        return limit == null ? null : value == null ? unknown : value > limit ? tooLarge : null;
    }

    /** The larger of the epicentre's error and the depth's. The first is the ellipse's semi-major axis, or else ERH. */
    private static @Nullable Double errorKm(EventOrigin origin) {
        OriginErrors errors = origin.errors();
        Uncertainty.Region region = errors.region();
        Double acrossKm = region != null && region.majorKm() != null ? region.majorKm() : errors.horizontalKm();
        return acrossKm == null
                ? null
                : Math.max(acrossKm, requireNonNullElse(errors.depthKm().size(), 0.0));
    }

    private static boolean isDoubtful(EventOrigin origin) {
        return origin.remarks().isRejected()
                || !OriginComments.doubts(origin.remarks().comments()).isEmpty();
    }
}
