package io.hypoloc.inversion.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.hypoloc.model.internal.StationDelays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NormalEquationsTest {
    private static final Workers ONE_THREAD = new Workers(1);

    private final Network network = new Network(StationDelays.NONE);

    private Solution located(Earth.Form form) {
        EventSelection selection = new EventSelection(network, PickRule.ALL, 0, 100);
        new Planted(Planted.TRUTH, 16, 0.1).events(40).forEach(selection::offer);
        StationDelays late =
                new StationDelays(List.of(new StationDelays.Entry(StationDelays.Codes.parse("S003"), 0.3, "")));
        Earth earth = Earth.of(Planted.START, form, late, network);
        return new Solution(earth, selection.locate(earth, ONE_THREAD), ErrorModel.FIRST, 0, true);
    }

    private static Unknowns all(Solution at) {
        BitSet free = Unknowns.delaysOf(at.earth(), WaveCounts.picksBySite(at), 1);
        free.set(0, 2 * at.earth().layers());
        return new Unknowns(at.earth(), free);
    }

    private static NormalEquations equations(Solution at, boolean iterates) {
        Unknowns unknowns = all(at);
        return new NormalEquations(
                at.fits().stream()
                        .map(fit -> new EventRows(fit, at.earth(), at.errors(), unknowns))
                        .toList(),
                at.earth(),
                unknowns,
                Damping.WEAK.terms(at.earth(), unknowns, true),
                iterates);
    }

    @ParameterizedTest
    @ValueSource(strings = {"GENERAL", "HYPO71"})
    void theDerivativesAreThoseOfTheResidualsToAThousandth(Earth.Form form) {
        Solution at = located(form);
        Unknowns unknowns = all(at);
        double[] step = new Random(3).doubles(unknowns.count(), -1e-6, 1e-6).toArray();
        for (EventFit fit : at.fits()) {
            EventRows rows = new EventRows(fit, at.earth(), at.errors(), unknowns);
            HypocenterEquations moved =
                    new HypocenterEquations(fit.event(), unknowns.moved(at.earth(), step, 1), at.errors(), 0);
            moved.trace(fit.epicentre(), fit.depthKm(), fit.timeS(), null);
            double[] changes = new double[rows.size()];
            rows.changesBy(step, changes);
            for (int i = 0; i < rows.size(); i++) {
                for (int column = 0; column < unknowns.crustCount(); column++) {
                    changes[i] += rows.byCrust[column][i] * step[column];
                }
                assertThat(changes[i] / rows.byTime[i])
                        .isCloseTo(fit.residualsS()[i] - moved.residualsS[i], within(1e-9));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"GENERAL", "HYPO71"})
    void conjugateGradientsGiveCholeskysStepToAMillisecondAndItsErrorsToAThird(Earth.Form form) {
        Solution at = located(form);
        NormalEquations direct = equations(at, false);
        NormalEquations iterative = equations(at, true);
        double[] zeroWeights = all(at).meanOfDelays(at.earth(), site -> true);
        double[] exact = direct.standardErrors(zeroWeights);
        double[] sampled = iterative.standardErrors(zeroWeights);

        assertThat(iterative.solve(iterative.pull())).containsExactly(direct.solve(direct.pull()), within(1e-3));
        for (int column = all(at).crustCount(); column < exact.length; column++) {
            assertThat(sampled[column] / exact[column]).isBetween(2 / 3.0, 4 / 3.0);
        }
    }
}
