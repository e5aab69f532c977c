package io.hypoloc.model.internal.event;

import io.hypoloc.model.Pick;
import io.hypoloc.model.internal.Refusals;
import io.hypoloc.model.internal.Wave;
import java.util.List;
import java.util.regex.Pattern;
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

    /** IASPEI's, the ISC's and SEISAN's names for the reading of an amplitude or of a coda's end. */
    private static final Pattern MEASUREMENT = Pattern.compile("(?i)[IE]?(AM.*|VM.*|AT[PS][GN]|END|CODA)");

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

    EventPick asRejected() {
        return new EventPick(id, idIsMade, pick, defect, phaseHint, true, onset, weight, amplitudes);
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

    /** Whether a phase, such as IAML or END, names an amplitude or a coda and no onset. */
    public static boolean namesMeasurement(String phase) {
        return phase.length() > 2 && MEASUREMENT.matcher(phase).matches();
    }

    /** Under a phase that no reader takes for an onset. */
    public EventPick asMeasurement() {
        if (namesMeasurement(phaseHint)) {
            return this;
        }
        String type = amplitudes.isEmpty() ? "" : amplitudes.get(0).type();
        String phase = namesMeasurement(type) ? type : "AMP";
        return new EventPick(id, idIsMade, pick, defect, phase, rejected, onset, weight, amplitudes);
    }

    /** The ID of one of its amplitudes: the catalogue's, or else one that is made from its own. */
    public String amplitudeId(int index) {
        Amplitude amplitude = amplitudes.get(index);
        if (!amplitude.id().isEmpty()) {
            return amplitude.id();
        }
        boolean repeatsType = amplitudes.subList(0, index).stream()
                .anyMatch(earlier -> earlier.type().equals(amplitude.type()));
        return id + "/amplitude/" + amplitude.type() + (repeatsType ? "." + (index + 1) : "");
    }
}
