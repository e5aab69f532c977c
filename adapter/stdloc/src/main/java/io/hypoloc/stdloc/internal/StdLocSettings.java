package io.hypoloc.stdloc.internal;

import static java.util.Objects.requireNonNullElse;

import io.hypoloc.model.internal.Numbers;
import io.hypoloc.model.internal.Parameters;
import io.hypoloc.model.internal.Setting;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The 19 settings of a profile.
 *
 * @param profile empty for the nameless one
 * @param classLimitsS of the pick uncertainty classes; empty if every pick weighs 1
 * @param confidence the probability of the uncertainties; absent if none are wanted
 * @param effective every setting with its value and place
 */
public record StdLocSettings(
        String profile,
        Method method,
        Setting backEnd,
        Setting model,
        boolean psTableOnly,
        List<Double> classLimitsS,
        @Nullable Double confidence,
        Box.Shape box,
        boolean l1,
        double travelTimeErrorS,
        int maxCells,
        double minCellKm,
        double startDepthKm,
        int iterations,
        double damping,
        List<Setting> effective) {

    public static final int MOST_NODES = 20_000_000;
    public static final int MOST_CELLS = 5_000_000;

    private static final List<String> NAMES = List.of(
            "method",
            "tableType tttType",
            "tableModel tttModel",
            "PSTableOnly",
            "usePickUncertainties",
            "pickUncertaintyClasses",
            "enableConfidenceEllipsoid",
            "confLevel",
            "GridSearch.center",
            "GridSearch.size",
            "GridSearch.numPoints",
            "GridSearch.misfitType",
            "GridSearch.travelTimeError",
            "OctTree.maxIterations",
            "OctTree.minCellSize",
            "LeastSquares.depthInit",
            "LeastSquares.iterations",
            "LeastSquares.dampingFactor",
            "LeastSquares.solverType");

    /** The five methods. */
    public enum Method {
        LEAST_SQUARES("LeastSquares"),
        GRID("GridSearch"),
        GRID_THEN_LEAST_SQUARES("GridSearch+LeastSquares"),
        OCT_TREE("OctTree"),
        OCT_TREE_THEN_LEAST_SQUARES("OctTree+LeastSquares");

        private final String spelling;

        Method(String spelling) {
            this.spelling = spelling;
        }

        boolean usesOctTree() {
            return this == OCT_TREE || this == OCT_TREE_THEN_LEAST_SQUARES;
        }

        @Override
        public String toString() {
            return spelling;
        }
    }

    /** Refuses an unknown name or a bad value, with its place. */
    public static StdLocSettings of(String profile, List<Setting> given) {
        Parameters p = new Parameters("StdLoc", NAMES, given);
        Method method = Method.values()[
                p.choice(
                        "method",
                        Arrays.stream(Method.values()).map(Method::toString).toList())];
        Setting backEnd = p.get("tableType", "LOCSAT");
        Setting model = p.get("tableModel", "iasp91");
        boolean psTableOnly = p.get("PSTableOnly", "true").flag();
        boolean weighted = p.get("usePickUncertainties", "false").flag();
        List<Double> limits = classLimits(p.get("pickUncertaintyClasses", "0.000,0.025,0.050,0.100,0.200,0.400"));
        boolean uncertain = p.get("enableConfidenceEllipsoid", "false").flag();
        double confidence = p.confidence();
        Box.Shape box = shape(p, method);
        boolean l1 = p.choice("GridSearch.misfitType", List.of("L1", "L2")) == 0;
        double errorS = p.number("GridSearch.travelTimeError", "0.25", value -> value > 0, "seconds above 0");
        int maxCells = p.whole("OctTree.maxIterations", "50000", Integer.MIN_VALUE, MOST_CELLS);
        double minCellKm = p.number(
                "OctTree.minCellSize",
                "0.1",
                value -> value > 0 || maxCells > 0 || !method.usesOctTree(),
                "km, and above 0 if OctTree.maxIterations is not");
        double startDepthKm = p.number("LeastSquares.depthInit", "20", value -> true, "a depth in km");
        int iterations = p.whole("LeastSquares.iterations", "20", 0, 100_000);
        double damping = p.number("LeastSquares.dampingFactor", "0.0", value -> value >= 0, "a number of 0 or more");
        // Both names stand for the exact solution of the normal equations.
        p.choice("LeastSquares.solverType", List.of("LSMR", "LSQR"));
        return new StdLocSettings(
                profile,
                method,
                backEnd,
                model,
                psTableOnly,
                weighted ? limits : List.of(),
                uncertain ? confidence : null,
                box,
                l1,
                errorS,
                maxCells > 0 ? maxCells : MOST_CELLS,
                minCellKm,
                startDepthKm,
                iterations,
                damping,
                p.effective());
    }

    private static List<Double> classLimits(Setting setting) {
        List<Double> limits = new ArrayList<>();
        for (String item : setting.text().split(",")) {
            Double limit = Numbers.parse(item.strip());
            if (limit == null || (!limits.isEmpty() && limit <= limits.get(limits.size() - 1))) {
                throw setting.refusal("ascending numbers of seconds");
            }
            limits.add(limit);
        }
        if (limits.size() < 2) {
            throw setting.refusal("at least two numbers");
        }
        return List.copyOf(limits);
    }

    private static Box.Shape shape(Parameters p, Method method) {
        Setting centre = p.get("GridSearch.center", "auto,auto,20");
        List<@Nullable Double> at =
                three(centre, true, "a latitude, a longitude and a depth in km, each of which may be auto");
        if (Math.abs(requireNonNullElse(at.get(0), 0.0)) > 90 || Math.abs(requireNonNullElse(at.get(1), 0.0)) > 360) {
            throw centre.refusal("a latitude first, then a longitude");
        }
        Setting size = p.get("GridSearch.size", "40,40,30");
        List<Double> extentsKm = three(size, false, "three extents in km").stream()
                .map(Objects::requireNonNull)
                .toList();
        if (extentsKm.stream().anyMatch(km -> km < 0 || km > 20_000)
                || (method.usesOctTree() && (extentsKm.get(0) == 0 || extentsKm.get(1) == 0))) {
            throw size.refusal("three extents above 0 km");
        }
        Setting points = p.get("GridSearch.numPoints", "");
        int least = method.usesOctTree() ? 2 : 1;
        String expected = "three whole numbers of at least " + least + " for " + method;
        List<Double> counts = method == Method.LEAST_SQUARES && points.items().isEmpty()
                ? List.of(1.0, 1.0, 1.0)
                : three(points, false, expected).stream()
                        .map(Objects::requireNonNull)
                        .toList();
        if (counts.stream().anyMatch(count -> count < least || count != Math.rint(count))) {
            throw points.refusal(expected);
        }
        int most = method.usesOctTree() ? MOST_CELLS : MOST_NODES;
        if (counts.get(0) * counts.get(1) * counts.get(2) > most) {
            throw points.refusal("no more than the limit of " + most + " nodes in all");
        }
        return new Box.Shape(
                at.get(0),
                at.get(1),
                at.get(2),
                extentsKm,
                counts.stream().map(Double::intValue).toList());
    }

    private static List<@Nullable Double> three(Setting setting, boolean allowsAuto, String expected) {
        List<@Nullable Double> values = new ArrayList<>();
        for (String item : setting.text().split(",")) {
            Double value = Numbers.parse(item.strip());
            if (value == null && !(allowsAuto && item.strip().equalsIgnoreCase("auto"))) {
                throw setting.refusal(expected);
            }
            values.add(value);
        }
        if (values.size() != 3) {
            throw setting.refusal(expected);
        }
        return values;
    }
}
