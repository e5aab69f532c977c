package io.hypoloc.inversion.internal;

import io.hypoloc.model.Station;
import io.hypoloc.model.internal.StationDelays;
import io.hypoloc.model.internal.Wave;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The delays of a station, or of one of its sensors, and the picks behind them.
 *
 * @param station where it stands
 * @param sDelayS in Hypo71's form, Vp/Vs times that of P
 */
public record SiteDelay(
        StationDelays.Codes codes,
        Station station,
        double pDelayS,
        double pErrorS,
        double sDelayS,
        double sErrorS,
        int pCount,
        int sCount) {

    /** Of the sites whose delays were solved for, in the order of their codes, and less {@code zeroS}. */
    static List<SiteDelay> of(Network network, Solution solution, Unknowns unknowns, double[] errorsS, double zeroS) {
        Earth earth = solution.earth();
        WaveCounts picks = WaveCounts.picksBySite(solution);
        List<SiteDelay> delays = new ArrayList<>();
        for (int site : network.inCodeOrder()) {
            int p = unknowns.column(earth.delayParameter(site, Wave.P));
            int s = unknowns.column(earth.delayParameter(site, Wave.S));
            if (p != Unknowns.HELD) {
                double factor = earth.delayFactor(Wave.S);
                delays.add(new SiteDelay(
                        network.sites().get(site).codes(),
                        network.sites().get(site).station(),
                        inFile(earth.delayS(site, Wave.P) - zeroS),
                        errorsS[p],
                        inFile(earth.delayS(site, Wave.S) - factor * zeroS),
                        factor * errorsS[s],
                        picks.of(site, Wave.P),
                        picks.of(site, Wave.S)));
            }
        }
        return delays;
    }

    /** The sites that have picks, but too few for a delay, with their number. */
    static Map<StationDelays.Codes, Integer> tooFew(Network network, WaveCounts picks, int leastCount) {
        Map<StationDelays.Codes, Integer> counts = new LinkedHashMap<>();
        for (int site : network.inCodeOrder()) {
            int count = picks.ofBoth(site);
            if (count > 0 && count < leastCount) {
                counts.put(network.sites().get(site).codes(), count);
            }
        }
        return counts;
    }

    /** To a millisecond, and within what a file may hold. */
    static double inFile(double delayS) {
        return Math.rint(1000 * Math.max(-StationDelays.LARGEST_S, Math.min(delayS, StationDelays.LARGEST_S))) / 1000
                + 0.0;
    }
}
