package io.hypoloc.inversion.internal;

import io.hypoloc.model.internal.Numbers;
import io.hypoloc.model.internal.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** An inversion in words. */
public final class InversionSummary {
    /** With fewer, a solution can follow the errors of single picks, and the held-out RMS is itself uncertain. */
    private static final int FEW_EVENTS = 100;

    /** An RMS that keeps more than this share has not fallen. */
    private static final double FALLEN = 0.99;

    private static final double CLEARLY_FALLEN = 0.9;

    private static final double MANY_ABOVE_SEA = 0.05;

    private InversionSummary() {}

    public static List<String> warnings(Inversion inversion, CrustInversion.Options options) {
        List<String> warnings = new ArrayList<>();
        if (inversion.used().size() < FEW_EVENTS) {
            warnings.add("only " + inversion.used().size() + " events were used; with under " + FEW_EVENTS
                    + " the crust is uncertain, and so is the held-out RMS");
        }
        if (!hasFallen(inversion.before(), inversion.general().heldOut())) {
            warnings.add(notFallen("", inversion.before(), inversion.general().heldOut()));
        } else if (!hasFallen(inversion.before(), inversion.hypo71().heldOut())) {
            warnings.add(notFallen(
                    " with the one Vp/Vs that Hypo71 needs",
                    inversion.before(),
                    inversion.hypo71().heldOut()));
        }
        List<Inversion.Layer> layers = inversion.layers();
        addForLayers(
                warnings,
                layers.size(),
                i -> layers.get(i).vp() == Inversion.Status.UNRESOLVED,
                "too few rays cross %s to resolve the speed there, so it stays as it was");
        addForLayers(
                warnings,
                layers.size(),
                inversion::dependsOnStart,
                "different starting models give speeds over " + Numbers.fixed(100 * Inversion.WIDE_RANGE, 0)
                        + " %% apart in %s, so the picks say little there");
        addForLayers(
                warnings,
                layers.size(),
                i -> layers.get(i).atLimit() && !options.forbidsSlowLayers(),
                "the speeds have reached a limit in %s: " + Bounds.IN_WORDS.replace("%", "%%")
                        + "; other layer tops may fit better");
        if (!inversion.tooFew().isEmpty()) {
            warnings.add(DelaySummary.tooFew(inversion.tooFew(), options.leastCount()));
        }
        if (inversion.clusterShift() != null) {
            warnings.add(DelaySummary.compact(inversion.clusterShift()));
        }
        long aboveSea =
                inversion.used().stream().filter(event -> event.depthKm() < 0).count();
        if (aboveSea > MANY_ABOVE_SEA * inversion.used().size()) {
            warnings.add(Numbers.fixed(100.0 * aboveSea / inversion.used().size(), 0)
                    + " % of the events end above sea level. Unless they are under mountains, the top layers are probably"
                    + " wrong; try other tops, or --fix-layers 1");
        }
        if (!inversion.settled()) {
            warnings.add("the solution had not settled after " + Solver.MOST_ROUNDS
                    + " rounds; run again from its model.txt");
        }
        return warnings;
    }

    /** What went in, and how the damping came out. */
    public static List<String> facts(Inversion inversion) {
        int picks =
                inversion.used().stream().mapToInt(Inversion.UsedEvent::picks).sum();
        Damping damping = inversion.damping();
        List<String> chosen = new ArrayList<>();
        long solved =
                inversion.layers().stream().filter(Inversion.Layer::isSolved).count();
        if (solved > 0) {
            chosen.add(percent(damping.speedShare()) + " in Vp");
        }
        if (solved > 1) {
            chosen.add(percent(damping.stepShare()) + " between layers");
        }
        if (!inversion.general().delays().isEmpty()) {
            chosen.add(Numbers.format(damping.delayS()) + " s in P delays");
        }
        if (inversion.general().delays().stream().anyMatch(delay -> delay.sCount() > 0)) {
            chosen.add(Numbers.format(damping.ownSDelayS()) + " s more in S delays");
        }
        int delays = inversion.general().delays().size();
        List<String> facts = new ArrayList<>();
        facts.add("Used " + inversion.used().size() + " of " + Text.count(inversion.events(), "event") + ", with "
                + Text.count(picks, "pick")
                + (delays == 0 ? "." : ", and derived delays for " + Text.count(delays, "station") + "."));
        if (!chosen.isEmpty()) {
            facts.add("Damping (the expected change), chosen on held-out events: " + String.join(", ", chosen) + ".");
        }
        if (inversion.starts() > 1) {
            int worse = inversion.starts() - inversion.otherCrusts().size();
            facts.add("Solved from " + inversion.starts() + " starting models"
                    + (worse == 0 ? "." : "; the ranges leave out " + worse + " that ended in a clearly worse fit."));
        }
        return facts;
    }

    public static List<String> summary(Inversion inversion) {
        List<String> lines = new ArrayList<>(facts(inversion));
        lines.addAll(LayerRows.lines(inversion));
        lines.add("The median RMS of " + Text.count(inversion.before().rmsS().size(), "event")
                + " held out of the inversion is " + seconds(inversion.before().medianRmsS()) + " before and "
                + seconds(inversion.general().heldOut().medianRmsS()) + " after.");
        lines.add("With one Vp/Vs for all layers ("
                + Numbers.fixed(inversion.hypo71().crust().vpVs(), 3) + "), as Hypo71 needs, it is "
                + seconds(inversion.hypo71().heldOut().medianRmsS()) + ".");
        return lines;
    }

    private static boolean hasFallen(Inversion.HeldOut before, Inversion.HeldOut after) {
        return after.medianRmsS() < FALLEN * before.medianRmsS();
    }

    private static String notFallen(String form, Inversion.HeldOut before, Inversion.HeldOut after) {
        return "the held-out RMS does not fall" + form + " (" + seconds(before.medianRmsS()) + " before, "
                + seconds(after.medianRmsS()) + " after)"
                + (after.medianResidualS() < CLEARLY_FALLEN * before.medianResidualS()
                        ? ", but a few wrong picks can dominate an RMS, and the median residual falls from "
                                + seconds(before.medianResidualS()) + " to " + seconds(after.medianResidualS())
                        : ", so the starting model does as well; keep it, or add events");
    }

    private static void addForLayers(List<String> warnings, int layers, IntPredicate applies, String format) {
        List<String> numbers = IntStream.range(0, layers)
                .filter(applies)
                .mapToObj(i -> Integer.toString(i + 1))
                .toList();
        if (!numbers.isEmpty()) {
            warnings.add(String.format(
                    Locale.ROOT, format, (numbers.size() == 1 ? "layer " : "layers ") + String.join(", ", numbers)));
        }
    }

    private static String percent(double share) {
        return Numbers.format(Math.rint(1e4 * share) / 100) + " %";
    }

    private static String seconds(double valueS) {
        return Numbers.fixed(valueS, 3) + " s";
    }
}
