package io.hypoloc.catalog.internal.doubts;

import io.hypoloc.model.Station;
import io.hypoloc.model.internal.Durations;
import io.hypoloc.model.internal.Geodesy;
import io.hypoloc.model.internal.Numbers;
import io.hypoloc.model.internal.Wave;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Finds the picks that no source could have made together with the others, from their times alone. That still works where a
 * wrong clock has ruined the solution: a first arrival cannot reach two stations further apart in time than it needs to
 * travel between them, and S cannot precede P.
 */
final class ImpossiblePicks {
    private static final double SLOWEST_P_KM_S = 3;
    private static final double SLOWEST_S_KM_S = 1.6;

    private static final double WRONG_CLOCK_S = 120;

    /** Each pick is compared with at most this many others, which bounds the work for a large array. */
    private static final int MOST_COMPARED = 40;

    /** Between two picks that disagree, nothing says which is wrong. */
    private static final int LEAST_CONFLICTS = 2;

    private ImpossiblePicks() {}

    /** Such as "CX.PB01 P at least 57 s late". */
    static List<String> of(List<JudgedPick> picks, DoubtLimits limits) {
        List<String> names = outOfReach(picks, pick -> limits.residualS(pick.distanceKm(), pick.statedS()));
        return names.isEmpty() ? beforeTheirP(picks) : names;
    }

    /** Only those that are minutes off, which a locator may have left out for that. */
    static List<String> ofWrongClocks(List<JudgedPick> picks) {
        return outOfReach(picks, pick -> WRONG_CLOCK_S);
    }

    private static List<String> outOfReach(List<JudgedPick> picks, ToDoubleFunction<JudgedPick> limitS) {
        List<String> names = new ArrayList<>();
        for (Wave wave : Wave.values()) {
            // At regional distances Pg follows Pn, and only the earlier of them is a first arrival.
            Map<Station, JudgedPick> earliest = new LinkedHashMap<>();
            picks.stream()
                    .filter(pick -> pick.isFirst(wave))
                    .sorted(Comparator.comparing(pick -> pick.pick().time()))
                    .forEach(pick -> earliest.putIfAbsent(pick.station(), pick));
            names.addAll(outOfReach(
                    List.copyOf(earliest.values()), wave == Wave.P ? SLOWEST_P_KM_S : SLOWEST_S_KM_S, limitS));
        }
        return names;
    }

    private static List<String> outOfReach(
            List<JudgedPick> picks, double slowestKmS, ToDoubleFunction<JudgedPick> limitS) {
        int stride = 1 + picks.size() / MOST_COMPARED;
        List<Integer> others = new ArrayList<>(IntStream.iterate(0, k -> k < picks.size(), k -> k + stride)
                .boxed()
                .toList());
        double[][] excessS = new double[picks.size()][others.size()];
        for (int i = 0; i < picks.size(); i++) {
            for (int k : others) {
                excessS[i][k / stride] =
                        excessS(picks.get(i), picks.get(k), slowestKmS, limitS.applyAsDouble(picks.get(i)));
            }
        }
        // A pick that is wrong conflicts with many; those that conflict only with it are cleared once it is named.
        List<Integer> suspects = IntStream.range(0, picks.size())
                .boxed()
                .sorted(Comparator.comparingLong(i -> -others.stream()
                        .filter(k -> excessS[i][k / stride] != 0)
                        .count()))
                .toList();
        List<String> names = new ArrayList<>();
        for (int i : suspects) {
            List<Double> conflictsS = others.stream()
                    .map(k -> excessS[i][k / stride])
                    .filter(seconds -> seconds != 0)
                    .sorted(Comparator.comparingDouble(seconds -> -Math.abs(seconds)))
                    .toList();
            if (conflictsS.size() >= LEAST_CONFLICTS) {
                // The second largest, since the largest may be the other pick's fault.
                double offS = conflictsS.get(1);
                names.add(picks.get(i).name() + " at least " + Numbers.format(cutOff(Math.abs(offS)))
                        + (offS > 0 ? " s late" : " s early"));
                others.remove(Integer.valueOf(i));
            }
        }
        return 2 * names.size() < picks.size() ? names : List.of();
    }

    private static double cutOff(double seconds) {
        return seconds < 10 ? Math.floor(100 * seconds) / 100 : Math.floor(seconds);
    }

    /** By how much a pick is later (above 0) or earlier than another allows; 0 if that is within its limit. */
    private static double excessS(JudgedPick pick, JudgedPick other, double slowestKmS, double limitS) {
        double laterS =
                Durations.secondsBetween(other.pick().time(), pick.pick().time());
        Station from = pick.station();
        Station to = other.station();
        double apartKm = Math.hypot(
                Geodesy.course(from.latitudeDeg(), from.longitudeDeg(), to.latitudeDeg(), to.longitudeDeg())
                        .distanceKm(),
                (from.elevationM() - to.elevationM()) / 1000);
        double excessS = Math.abs(laterS) - apartKm / slowestKmS;
        return excessS > limitS ? Math.copySign(excessS, laterS) : 0;
    }

    private static List<String> beforeTheirP(List<JudgedPick> picks) {
        Map<Station, JudgedPick> pByStation = new HashMap<>();
        picks.stream()
                .filter(pick -> pick.isFirst(Wave.P))
                .forEach(pick -> pByStation.putIfAbsent(pick.station(), pick));
        List<String> names = new ArrayList<>();
        for (JudgedPick s : picks) {
            JudgedPick p = s.isFirst(Wave.S) ? pByStation.get(s.station()) : null;
            if (p != null && !s.pick().time().isAfter(p.pick().time())) {
                names.add(s.name() + " not after its P");
            }
        }
        return names;
    }
}
