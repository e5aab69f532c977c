package io.hypoloc.robust.internal;

import io.hypoloc.model.LocationRequest;
import io.hypoloc.model.Observation;
import io.hypoloc.model.internal.Statistics;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Fits the error model to a sample of events, without knowing where they are. It samples their posteriors, takes the model under
 * which the sampled residuals are likeliest, and repeats.
 */
final class ErrorModelFit {
    /** Fewer events say too little about the errors, and keep the profile's. */
    static final int LEAST_EVENTS = 20;

    /** With fewer picks an event fits exactly, and shows nothing of their errors. */
    static final int LEAST_PICKS = 6;

    private static final int LEAST_EARLY_ROUNDS = 4;
    /** Enough to get from the defaults to the milliseconds of a mine, or the seconds of a global network. */
    private static final int MOST_EARLY_ROUNDS = 20;
    /** The share by which the picks' scale may still change in the last early round. */
    private static final double SETTLED = 0.08;

    private static final int FULL_ROUNDS = 2;
    private static final int EARLY_EVENTS = 100;
    private static final int ENOUGH_PICKS = 6000;
    private static final int DRAWS_PER_EVENT = 8;
    private static final double FIRST_STATION_ERROR_S = 0.005;
    /** Part of a model's error moves the hypocentres and leaves no residual. The factor is empirical. */
    private static final double HIDDEN_ERROR_FACTOR = 1.5;

    /** Outliers take over the tails of the good picks, whose scale then comes out this much too small. */
    private static final double TAIL_FACTOR = 1.06;

    /** A crust that is wrong on average is not wrong by the same share in all layers, though the residuals may not show it. */
    private static final double LEAST_SPREAD_PER_STRETCH = 0.6;

    /** The usual depth is so many times that above which nine events in ten lie. */
    private static final double DEPTH_MARGIN = 1.2;

    private final EventSolver solver;
    private final ErrorModel given;
    private final Set<ErrorTerm> held;

    /** What one event contributes. {@code mean} and {@code variance} are of its unknowns. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared, and lists would box the numbers.
    private record Evidence(List<Posterior.PickResiduals> picks, double[] mean, double[] variance, double depthKm) {}

    /** The model, the number of events that it rests on, and whether any pick had an uncertainty, none, or a probability. */
    record Result(ErrorModel model, int events, boolean anyStated, boolean anyUnstated, boolean anyProbability) {}

    ErrorModelFit(EventSolver solver, ErrorModel given, Set<ErrorTerm> held) {
        this.solver = solver;
        this.given = given;
        this.held = held;
    }

    /** Null if too few of the events can serve. */
    @Nullable
    Result fit(List<LocationRequest> offered) {
        List<LocationRequest> sample = thinned(offered);
        if (sample.size() < LEAST_EVENTS) {
            return null;
        }
        // The errors of the model start small, since they grow fast and shrink slowly.
        ErrorModel model = ErrorTerm.model(term -> switch (term) {
            case PATH_ERROR -> allowed(term, 0.002);
            case STATION_ERROR -> allowed(term, FIRST_STATION_ERROR_S);
            case DEGREES_OF_FREEDOM -> allowed(term, 7);
            default -> term.in(given);
        });
        // The first rounds only come near, for which a part of a large sample is enough.
        int stride = Math.max(1, sample.size() / EARLY_EVENTS);
        for (int round = 0; round < MOST_EARLY_ROUNDS; round++) {
            List<Evidence> part = evidence(sample, round % stride, stride, model);
            if (part.size() < LEAST_EVENTS) {
                break;
            }
            ErrorModel before = model;
            model = improved(model, part);
            if (round + 1 >= LEAST_EARLY_ROUNDS && Math.abs(logScale(model, part) - logScale(before, part)) < SETTLED) {
                break;
            }
        }
        List<Evidence> evidence = List.of();
        for (int round = 0; round < FULL_ROUNDS; round++) {
            evidence = evidence(sample, 0, 1, model);
            if (evidence.size() < LEAST_EVENTS) {
                return null;
            }
            model = improved(model, evidence);
        }
        List<UsedPick> picks = evidence.stream()
                .flatMap(event -> event.picks.stream())
                .map(Posterior.PickResiduals::pick)
                .toList();
        return new Result(
                finished(model),
                evidence.size(),
                picks.stream().anyMatch(pick -> pick.statedS() > 0),
                picks.stream().anyMatch(pick -> pick.statedS() == 0),
                picks.stream().anyMatch(pick -> pick.suspicion() != 0));
    }

    /** The events that can serve; of large ones, an even part. */
    private static List<LocationRequest> thinned(List<LocationRequest> offered) {
        List<LocationRequest> usable = offered.stream()
                .filter(request -> request.observations().stream()
                                .filter(Observation::used)
                                .count()
                        >= LEAST_PICKS)
                .toList();
        long picks = usable.stream()
                .mapToLong(request -> request.observations().size())
                .sum();
        long wanted = Math.max(2 * LEAST_EVENTS, (long) usable.size() * ENOUGH_PICKS / Math.max(picks, 1));
        int count = (int) Math.min(usable.size(), wanted);
        return IntStream.range(0, count)
                .mapToObj(i -> usable.get(i * usable.size() / count))
                .toList();
    }

    private List<Evidence> evidence(List<LocationRequest> sample, int first, int stride, ErrorModel model) {
        List<Evidence> evidence = new ArrayList<>();
        for (int i = first; i < sample.size(); i += stride) {
            if (solver.solve(sample.get(i), model) instanceof EventSolver.Solved solved
                    && solved.event().posterior().picks.count >= LEAST_PICKS) {
                evidence.add(evidence(solved.event()));
            }
        }
        return evidence;
    }

    /** The mean log of the picks' scales. */
    private static double logScale(ErrorModel model, List<Evidence> evidence) {
        return evidence.stream()
                .flatMap(event -> event.picks.stream())
                .mapToDouble(fit ->
                        model.pickVariance(fit.pick().statedS(), fit.pick().isS())
                                + Math.pow(model.pathError() * fit.pathS()[0], 2))
                .map(variance -> Math.log(variance) / 2)
                .average()
                .orElseThrow();
    }

    private static Evidence evidence(EventSolution event) {
        double[] mean = event.samples().mean();
        double[][] covariance = event.samples().covariance(mean);
        double[] variance = new double[mean.length];
        Arrays.setAll(variance, unknown -> covariance[unknown][unknown]);
        return new Evidence(
                List.of(event.posterior().residuals(event.samples().resample(DRAWS_PER_EVENT))),
                mean,
                variance,
                event.solution()[Trials.DEPTH]);
    }

    private ErrorModel improved(ErrorModel model, List<Evidence> evidence) {
        ErrorModel ofPicks = new ResidualFit(
                        evidence.stream().flatMap(event -> event.picks.stream()).toList(), this::allowed)
                .improve(model);
        double[] depthsKm =
                evidence.stream().mapToDouble(Evidence::depthKm).sorted().toArray();
        StretchFit.Gaussian all = stretch(model, evidence, Trials.STRETCH, ErrorTerm.STRETCH, ErrorTerm.STRETCH_SPREAD);
        StretchFit.Gaussian ofS =
                stretch(model, evidence, Trials.S_STRETCH, ErrorTerm.S_STRETCH, ErrorTerm.S_STRETCH_SPREAD);
        return ErrorTerm.model(term -> switch (term) {
            case STRETCH -> all.mean();
            case STRETCH_SPREAD -> all.spread();
            case S_STRETCH -> ofS.mean();
            case S_STRETCH_SPREAD -> ofS.spread();
            case USUAL_DEPTH -> allowed(term, DEPTH_MARGIN * Statistics.quantile(depthsKm, 0.9));
            default -> term.in(ofPicks);
        });
    }

    private StretchFit.Gaussian stretch(
            ErrorModel model, List<Evidence> evidence, int unknown, ErrorTerm meanTerm, ErrorTerm spreadTerm) {
        double unit = spreadTerm.in(model);
        if (unit == 0) {
            return new StretchFit.Gaussian(meanTerm.in(model), 0);
        }
        StretchFit.Gaussian found = new StretchFit(
                        evidence.stream()
                                .mapToDouble(event -> event.mean[unknown])
                                .toArray(),
                        evidence.stream()
                                .mapToDouble(event -> event.variance[unknown])
                                .toArray(),
                        held.contains(meanTerm))
                .fit(-meanTerm.in(model) / unit);
        double mean = allowed(meanTerm, Math.rint(1e4 * (meanTerm.in(model) + unit * found.mean())) / 1e4);
        return new StretchFit.Gaussian(
                mean, allowed(spreadTerm, Math.max(unit * found.spread(), LEAST_SPREAD_PER_STRETCH * Math.abs(mean))));
    }

    /** A term that the user set stays. The others stay in range, and above 0, from where they could not grow again. */
    private double allowed(ErrorTerm term, double wanted) {
        double least = switch (term) {
            case PATH_ERROR, STRETCH_SPREAD, S_STRETCH_SPREAD -> 3e-4;
            case OUTLIER_SHARE -> 0.005;
            case USUAL_DEPTH -> 10;
            default -> term.least;
        };
        return held.contains(term) ? term.in(given) : Math.max(least, Math.min(wanted, term.most));
    }

    /** Rounded to three digits, so that the saved profile gives the very same results. A term that no pick moved keeps its default. */
    private ErrorModel finished(ErrorModel model) {
        return ErrorTerm.model(term -> {
            double factor = switch (term) {
                case STATION_ERROR -> term.in(model) == FIRST_STATION_ERROR_S ? 0 : HIDDEN_ERROR_FACTOR;
                case PATH_ERROR -> HIDDEN_ERROR_FACTOR;
                case P_ERROR, S_ERROR -> term.in(model) == term.in(given) ? 1 : TAIL_FACTOR;
                default -> 1;
            };
            return allowed(
                    term,
                    BigDecimal.valueOf(factor * term.in(model))
                            .round(new MathContext(3))
                            .doubleValue());
        });
    }
}
