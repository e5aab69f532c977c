package io.hypoloc.benchmark;

import io.hypoloc.api.Locators;
import io.hypoloc.model.Hypocenter;
import io.hypoloc.model.LocationRequest;
import io.hypoloc.model.Locator;
import io.hypoloc.model.Origin;
import io.hypoloc.model.Outcome;
import io.hypoloc.model.internal.Geodesy;
import io.hypoloc.model.internal.Statistics;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** Prints how near Hypo71, StdLoc and Robust come to the truth of the {@link AccuracySet}s, and how often their regions hold it. */
public final class Accuracy {
    private static final int SEEDS = 5;
    private static final int EVENTS = 300;
    private static final double FAR_KM = 5;
    /** Hypo71 states a standard error of depth. So many make a 90 % interval. */
    private static final double SIGMAS = 1.645;

    private static final Map<String, String> HYPO71 = Map.of(
            "ZTR", "2,7,15,25",
            "XNEAR", "200",
            "XFAR", "400",
            "TEST(10)", "20",
            "WEIGHT_UNCERTAINTY_BOUNDARIES", "0,0.06,0.15,0.3");
    private static final Map<String, String> STDLOC = Map.of(
            "method", "GridSearch+LeastSquares",
            "GridSearch.center", "auto,auto,19",
            "GridSearch.size", "200,200,36",
            "GridSearch.numPoints", "3,3,3",
            "usePickUncertainties", "true",
            "enableConfidenceEllipsoid", "true");

    /** Median errors, and shares of all events. One that was not located is infinitely far off, and in no region. */
    record Score(double epicentreKm, double depthKm, double farPct, double ellipsePct, double depthIntervalPct) {}

    private record Miss(double epicentreKm, double depthKm, boolean inEllipse, boolean inDepthInterval) {}

    private Accuracy() {}

    /** Takes the path of Hypo71PC. */
    public static void main(String[] args) throws IOException {
        Path model = AccuracySet.writeModel(Files.createTempDirectory("accuracy"));
        Map<String, Function<List<LocationRequest>, Locator>> locators = new LinkedHashMap<>();
        locators.put("Hypo71", all -> Locators.hypo71(model, Path.of(args[0]), HYPO71));
        locators.put("StdLoc", all -> Locators.stdLoc(model, STDLOC));
        locators.put("Robust", all -> Locators.robust(model, Map.of(), all, warning -> {}));
        System.out.println("means over " + SEEDS + " networks of " + EVENTS + " events each");
        System.out.println(
                "set          locator  epicentre km  depth km  over 5 km %  in ellipse %  in depth interval %");
        for (AccuracySet.Kind kind : AccuracySet.Kind.values()) {
            List<AccuracySet> sets = IntStream.rangeClosed(1, SEEDS)
                    .mapToObj(seed -> new AccuracySet(kind, seed, EVENTS))
                    .toList();
            locators.forEach((name, opener) -> {
                List<Score> scores =
                        sets.parallelStream().map(set -> score(set, opener)).toList();
                System.out.printf(
                        Locale.ROOT,
                        "%-12s %-7s %13.2f %9.2f %12.1f %13.0f %20.0f%n",
                        kind,
                        name,
                        mean(scores, Score::epicentreKm),
                        mean(scores, Score::depthKm),
                        mean(scores, Score::farPct),
                        mean(scores, Score::ellipsePct),
                        mean(scores, Score::depthIntervalPct));
            });
        }
        Files.delete(model);
        Files.delete(model.getParent());
    }

    private static double mean(List<Score> scores, ToDoubleFunction<Score> figure) {
        return scores.stream().mapToDouble(figure).average().orElseThrow();
    }

    /** {@code opener} is given all of the set's events. */
    static Score score(AccuracySet set, Function<List<LocationRequest>, Locator> opener) {
        List<LocationRequest> requests =
                set.events().stream().map(Simulation.Event::request).toList();
        Miss[] misses = new Miss[requests.size()];
        try (Locator locator = opener.apply(requests)) {
            List<Outcome> outcomes = locator.locate(requests);
            Arrays.setAll(misses, i -> miss(set.events().get(i).truth(), outcomes.get(i)));
        }
        return new Score(
                Statistics.median(Arrays.stream(misses).mapToDouble(Miss::epicentreKm)),
                Statistics.median(Arrays.stream(misses).mapToDouble(Miss::depthKm)),
                percent(misses, miss -> Math.hypot(miss.epicentreKm, miss.depthKm) > FAR_KM),
                percent(misses, Miss::inEllipse),
                percent(misses, Miss::inDepthInterval));
    }

    private static double percent(Miss[] misses, Predicate<Miss> counts) {
        return 100.0 * Arrays.stream(misses).filter(counts).count() / misses.length;
    }

    private static Miss miss(Hypocenter truth, Outcome outcome) {
        if (!(outcome instanceof Outcome.Located located)) {
            return new Miss(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY, false, false);
        }
        Origin origin = located.origin();
        Hypocenter found = origin.hypocenter();
        double depthKm = Math.abs(found.depthKm() - truth.depthKm());
        Double statedKm = origin.uncertainty().depthKm();
        double factor = origin.method().methodId().equals("Hypo71") ? SIGMAS : 1;
        return new Miss(
                Geodesy.course(found.latitudeDeg(), found.longitudeDeg(), truth.latitudeDeg(), truth.longitudeDeg())
                        .distanceKm(),
                depthKm,
                RegionCoverage.ellipseHolds(origin, truth),
                statedKm != null && depthKm <= factor * statedKm);
    }
}
