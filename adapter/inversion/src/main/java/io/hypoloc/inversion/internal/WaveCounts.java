package io.hypoloc.inversion.internal;

import io.hypoloc.model.internal.Wave;
import java.util.Arrays;

/** How many P and S picks or rays each site or layer has. */
final class WaveCounts {
    private final int[] ofP;
    private final int[] ofS;

    WaveCounts(int size) {
        ofP = new int[size];
        ofS = new int[size];
    }

    static WaveCounts picksBySite(Solution solution) {
        WaveCounts picks = new WaveCounts(solution.earth().sites());
        for (EventFit fit : solution.fits()) {
            fit.event().onsets().forEach(onset -> picks.add(onset.sensor().site(), onset.wave()));
        }
        return picks;
    }

    void add(int index, Wave wave) {
        (wave == Wave.P ? ofP : ofS)[index]++;
    }

    int of(int index, Wave wave) {
        return (wave == Wave.P ? ofP : ofS)[index];
    }

    int ofBoth(int index) {
        return ofP[index] + ofS[index];
    }

    boolean hasS() {
        return Arrays.stream(ofS).anyMatch(count -> count > 0);
    }
}
