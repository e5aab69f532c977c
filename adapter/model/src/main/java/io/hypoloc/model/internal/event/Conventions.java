package io.hypoloc.model.internal.event;

import io.hypoloc.model.Pick;
import io.hypoloc.model.internal.Wave;
import java.util.List;

/**
 * What plain-text formats leave to their user.
 *
 * @param pivotYear the first of the hundred years that two digits name
 * @param codeUncertaintiesS of a P pick with weight code 0 to 3; an S has twice as much
 * @param dateOrder of dates such as 01/02/2024
 */
public record Conventions(int pivotYear, List<Double> codeUncertaintiesS, DateOrder dateOrder) {
    public static final Conventions USUAL = new Conventions(1960, List.of(0.02, 0.04, 0.10, 0.20), DateOrder.UNKNOWN);

    public int year(int twoDigits) {
        return pivotYear + Math.floorMod(twoDigits - pivotYear, 100);
    }

    /** What a weight code stands for, where a locator needs an uncertainty. */
    public Pick.TimeUncertainty uncertainty(int weightCode, String phase) {
        return weightCode >= codeUncertaintiesS.size()
                ? Pick.TimeUncertainty.NONE
                : new Pick.TimeUncertainty(codeUncertaintiesS.get(weightCode) * factor(phase), null, null);
    }

    /** A pick's own code, or else the one whose uncertainty is nearest in ratio; 0 if it has neither. */
    public int weightCode(Pick pick, String phase) {
        Integer stated = pick.weightCode();
        if (stated != null) {
            return stated;
        }
        double seconds = pick.uncertainty().widthS() / 2 / factor(phase);
        int code = 0;
        while (code + 1 < codeUncertaintiesS.size()
                && seconds * seconds > codeUncertaintiesS.get(code) * codeUncertaintiesS.get(code + 1)) {
            code++;
        }
        return code;
    }

    private static int factor(String phase) {
        return Wave.firstArrivalOf(Wave.withoutOnset(phase)) == Wave.S ? 2 : 1;
    }
}
