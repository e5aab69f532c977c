package io.hypoloc.calibration.internal.decomposition;

import io.hypoloc.calibration.internal.linear.Equation;
import io.hypoloc.model.internal.Statistics;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.stream.Collectors;

/** Takes bad picks out of use. */
final class Screening {
    private static final int SWEEPS = 3;

    /** While an event is far from its place, its good picks scatter too. A blunder stands out from them by this factor. */
    private static final double BLUNDER_SPREADS = 5;

    /** A bad pick raises the residuals of good ones, but hardly ever to this share of its own. */
    private static final double SHARE_OF_WORST = 0.7;

    private Screening() {}

    /** Each remaining event's residuals, less the medians of the event and of their groups (Tukey's median polish). */
    static List<List<Cell>> polished(List<Source> sources) {
        List<List<Cell>> events = sources.stream()
                .filter(source -> source.failure == null)
                .map(source -> source.readings.stream()
                        .filter(reading ->
                                reading.state != ClusterPick.State.TOO_FAR && !Double.isNaN(reading.residualS))
                        .map(Cell::new)
                        .toList())
                .toList();
        Collection<List<Cell>> groups = events.stream()
                .flatMap(List::stream)
                .collect(Collectors.groupingBy(cell -> cell.reading.group))
                .values();
        for (int sweep = 0; sweep < SWEEPS; sweep++) {
            events.forEach(Screening::centre);
            groups.forEach(Screening::centre);
        }
        return events;
    }

    /** Judges every pick anew, by its polished residual. */
    static void blunders(List<Source> sources, Tuning tuning) {
        for (List<Cell> cells : polished(sources)) {
            double limitS = Math.max(
                    tuning.blunderS(),
                    BLUNDER_SPREADS * Statistics.robustSigma(cells.stream().mapToDouble(cell -> cell.leftS)));
            for (Cell cell : cells) {
                boolean isBlunder =
                        Math.abs(cell.leftS) > Math.max(limitS, tuning.outlierSigmas() * cell.reading.errorS);
                cell.reading.state = isBlunder ? ClusterPick.State.BLUNDER : ClusterPick.State.USED;
            }
        }
    }

    /** Removes the outliers that are the worst of their event and their group, or nearly. Returns whether there were any. */
    static boolean outliers(SharedPicks shared, double[] remaindersS, Tuning tuning) {
        double[] sigmas = new double[remaindersS.length];
        Arrays.setAll(sigmas, k -> Math.abs(remaindersS[k]) / shared.readings.get(k).errorS);
        // Pick errors that are stated too small must not turn good picks into outliers.
        double limit = tuning.outlierSigmas() * Math.max(1, Statistics.robustSigma(Arrays.stream(sigmas)));
        double[] ofEvent = new double[shared.sources.size()];
        double[] ofGroup = new double[shared.groups];
        for (int k = 0; k < sigmas.length; k++) {
            Equation equation = shared.equations.get(k);
            ofEvent[equation.event()] = Math.max(ofEvent[equation.event()], sigmas[k]);
            ofGroup[equation.group()] = Math.max(ofGroup[equation.group()], sigmas[k]);
        }
        int[] sizes = new int[shared.groups];
        shared.equations.forEach(equation -> sizes[equation.group()]++);
        boolean any = false;
        for (int k = 0; k < sigmas.length; k++) {
            Equation equation = shared.equations.get(k);
            // In a large group one pick has little pull on the others.
            double pull = Math.min(1, 3.0 / sizes[equation.group()]);
            if (sigmas[k]
                    > Math.max(
                            limit,
                            SHARE_OF_WORST * Math.max(ofEvent[equation.event()], pull * ofGroup[equation.group()]))) {
                shared.readings.get(k).state = ClusterPick.State.OUTLIER;
                any = true;
            }
        }
        return any;
    }

    private static void centre(List<Cell> cells) {
        double medianS = Statistics.median(cells.stream().mapToDouble(cell -> cell.leftS));
        cells.forEach(cell -> cell.leftS -= medianS);
    }

    /** What is left of a pick's residual. */
    static final class Cell {
        private final ClusterPick reading;
        private double leftS;

        Cell(ClusterPick reading) {
            this.reading = reading;
            leftS = reading.residualS;
        }

        double leftS() {
            return leftS;
        }

        /** As a multiple of the pick's standard error. */
        double inErrors() {
            return leftS / reading.errorS;
        }
    }
}
