package io.hypoloc.model.internal.event;

import io.hypoloc.model.Arrival;
import io.hypoloc.model.internal.Wave;
import org.jspecify.annotations.Nullable;

/**
 * The use of a pick by an origin of a catalogue.
 *
 * @param used as the catalogue flags it
 * @param fit absent if the catalogue has no place for one
 * @param defect why the arrival itself is unreadable
 * @param whyUnused the cause of its flag, where the catalogue tells one
 */
public record EventArrival(
        EventPick pick,
        String phase,
        boolean used,
        @Nullable Double weight,
        @Nullable Fit fit,
        @Nullable String defect,
        @Nullable String whyUnused) {

    public EventArrival {
        phase = Wave.withoutOnset(phase);
    }

    public EventArrival(
            EventPick pick,
            String phase,
            boolean used,
            @Nullable Double weight,
            @Nullable Fit fit,
            @Nullable String defect) {
        this(pick, phase, used, weight, fit, defect, null);
    }

    /** How the pick relates to the origin. The values are those of an {@link Arrival}. */
    public record Fit(
            @Nullable Double distanceDeg,
            @Nullable Double azimuthDeg,
            @Nullable Double takeOffDeg,
            @Nullable Double residualS,
            @Nullable Double delayS) {
        public static final Fit NONE = new Fit(null, null, null, null, null);
    }

    /** For a pick that no origin says anything about. */
    public static EventArrival of(EventPick pick, String phase) {
        return new EventArrival(pick, phase, !pick.rejected(), pick.rejected() ? 0.0 : 1.0, null, null);
    }

    /** Of a new origin. It refers to its pick by the ID alone. */
    static EventArrival of(Arrival arrival) {
        return new EventArrival(
                EventPick.missing(arrival.observation().pickId()),
                arrival.observation().phase(),
                arrival.used(),
                arrival.weight(),
                new Fit(
                        arrival.distanceDeg(),
                        arrival.azimuthDeg(),
                        arrival.takeOffDeg(),
                        arrival.residualS(),
                        arrival.delayS()),
                null);
    }

    /** An arrival that names no phase takes its pick's. */
    public EventArrival withPick(EventPick found) {
        return new EventArrival(
                found, phase.isEmpty() ? found.phaseHint() : phase, used, weight, fit, defect, whyUnused);
    }

    public EventArrival withFit(Fit stated) {
        return new EventArrival(pick, phase, used, weight, stated, defect, whyUnused);
    }

    /** The summary counts arrivals by {@code reason}, so it names no station and no line. */
    public EventArrival unusedBecause(String reason) {
        return new EventArrival(pick.asRejected(), phase, false, 0.0, fit, defect, reason);
    }

    /** Null if the arrival and its pick are both readable. */
    public @Nullable String whyUnusable() {
        return defect != null ? defect : pick.defect();
    }
}
