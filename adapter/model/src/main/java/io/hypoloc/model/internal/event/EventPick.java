package io.hypoloc.model.internal.event;

import io.hypoloc.model.Pick;
import io.hypoloc.model.internal.Refusals;
import io.hypoloc.model.internal.Wave;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A pick of a catalogue, with what the catalogue says of it beyond the {@link Pick} that a locator takes.
 *
 * @param idIsMade the catalogue gives it no ID, so its reader made one
 * @param pick absent if the catalogue lacks it or it is unreadable; {@code defect} then says so
 * @param rejected it is not to be used, unless an arrival says otherwise
 * @param weight from 0 to 1, as a hypoDD file has it
 */
public record EventPick(
        String id,
        boolean idIsMade,
        @Nullable Pick pick,
        @Nullable String defect,
        String phaseHint,
        boolean rejected,
        Onset onset,
        @Nullable Double weight,
        List<Amplitude> amplitudes) {

    /** How sharply a phase sets in. */
    public enum Onset {
        UNKNOWN,
        IMPULSIVE,
        EMERGENT,
        QUESTIONABLE
    }

    /** A pick of a plain-text file. {@code id} is empty if the file gives none. */
    public static EventPick of(
            String id, Pick pick, String phase, boolean used, Onset onset, List<Amplitude> amplitudes) {
        String bare = Wave.withoutOnset(phase);
        Onset stated = onset != Onset.UNKNOWN || bare.equals(phase)
                ? onset
                : Character.toLowerCase(phase.charAt(0)) == 'i' ? Onset.IMPULSIVE : Onset.EMERGENT;
        return new EventPick(id, false, pick, null, bare, !used, stated, null, amplitudes);
    }

    public static EventPick unreadable(String id, String defect) {
        return new EventPick(id, false, null, defect, "", true, Onset.UNKNOWN, null, List.of());
    }

    /** What an arrival has until its pick is found. */
    public static EventPick missing(String id) {
        return unreadable(id, Refusals.PICK_NOT_FOUND);
    }

    public EventPick withMadeId(String made) {
        return new EventPick(made, true, pick, defect, phaseHint, rejected, onset, weight, amplitudes);
    }

    public EventPick withWeight(double stated) {
        return new EventPick(id, idIsMade, pick, defect, phaseHint, rejected, onset, stated, amplitudes);
    }

    public EventPick withAmplitudes(List<Amplitude> measured) {
        return new EventPick(id, idIsMade, pick, defect, phaseHint, rejected, onset, weight, measured);
    }

    /** Empty if the catalogue gives none. */
    public String ownId() {
        return idIsMade ? "" : id;
    }
}
