package io.hypoloc.traveltime.internal;

import io.hypoloc.model.InputException;
import io.hypoloc.model.Station;
import io.hypoloc.model.internal.Geodesy;
import io.hypoloc.model.internal.Numbers;
import io.hypoloc.model.internal.Text;
import io.hypoloc.traveltime.BackEnd;
import io.hypoloc.traveltime.internal.curve.Curve;
import io.hypoloc.traveltime.internal.curve.CurveModel;
import io.hypoloc.traveltime.internal.curve.SpherePoint;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Straight rays in a uniform medium, for sources within a cylinder. A name's first letter decides its speed. */
final class Homogeneous extends CurveModel {
    /** Keeps a source that lies exactly on the rim inside, whatever the rounding. */
    private static final double RIM_KM = 1e-7;

    private final SpherePoint centre;
    private final double radiusKm;
    private final double minDepthKm;
    private final double maxDepthKm;
    private final double pKmS;
    private final double sKmS;

    private Homogeneous(String prefix, BackEnd.Context context) {
        double[] origin = numbers(prefix + "origin", 2, context);
        require(
                Math.abs(origin[0]) <= 90 && Math.abs(origin[1]) <= 360,
                prefix + "origin",
                "a latitude and a longitude");
        centre = SpherePoint.of(origin[0], origin[1]);
        radiusKm = numbers(prefix + "radius", 1, context)[0];
        minDepthKm = numbers(prefix + "minDepth", 1, context)[0];
        maxDepthKm = numbers(prefix + "maxDepth", 1, context)[0];
        pKmS = numbers(prefix + "P-velocity", 1, context)[0];
        sKmS = numbers(prefix + "S-velocity", 1, context)[0];
        require(radiusKm > 0, prefix + "radius", "above 0 km");
        require(minDepthKm <= maxDepthKm, prefix + "maxDepth", "at or below minDepth");
        require(pKmS > 0 && pKmS <= 20, prefix + "P-velocity", "in km/s, above 0");
        require(sKmS > 0 && sKmS <= 20, prefix + "S-velocity", "in km/s, above 0");
    }

    static Homogeneous open(String model, BackEnd.Context context) {
        return new Homogeneous("ttt.homogeneous." + model + ".", context);
    }

    private static double[] numbers(String key, int count, BackEnd.Context context) {
        String text = context.setting(key)
                .orElseThrow(() -> new InputException(
                        "the homogeneous model lacks the key " + key + "; ttt.homogeneous.tables lists "
                                + context.setting("ttt.homogeneous.tables").orElse("no model")));
        List<Double> values = Arrays.stream(text.split(",", -1))
                .map(item -> Numbers.parse(item.strip()))
                .toList();
        require(
                values.size() == count && values.stream().allMatch(Objects::nonNull),
                key,
                (count == 1 ? "a number" : count + " numbers") + ", not " + Text.quote(text));
        return values.stream().mapToDouble(Double::doubleValue).toArray();
    }

    private static void require(boolean holds, String key, String expected) {
        if (!holds) {
            throw new InputException(key + " must be " + expected);
        }
    }

    @Override
    public double minDepthKm() {
        return minDepthKm;
    }

    @Override
    public double maxDepthKm() {
        return maxDepthKm;
    }

    @Override
    protected double vpVs() {
        return pKmS / sKmS;
    }

    @Override
    public Metric metric() {
        return Metric.SPHERICAL;
    }

    @Override
    public boolean covers(SpherePoint epicentre) {
        return centre.distanceDeg(epicentre) * Geodesy.KM_PER_DEG <= radiusKm + RIM_KM;
    }

    @Override
    public @Nullable Curve curve(String phase, Station station) {
        int kind = phase.isEmpty() ? -1 : "PpSs".indexOf(phase.charAt(0));
        if (kind < 0) {
            return null;
        }
        double slowness = 1 / (kind < 2 ? pKmS : sKmS);
        double elevationKm = station.elevationM() / 1000;
        return (distanceDeg, depthKm, derivatives, into) -> {
            double acrossKm = distanceDeg * Geodesy.KM_PER_DEG;
            double upKm = depthKm + elevationKm;
            double lengthKm = Math.sqrt(acrossKm * acrossKm + upKm * upKm);
            into.timeS = lengthKm * slowness;
            if (derivatives) {
                into.slownessSDeg = Geodesy.KM_PER_DEG * slowness * (lengthKm == 0 ? 1 : acrossKm / lengthKm);
                into.perDepthSKm = lengthKm == 0 ? 0 : slowness * upKm / lengthKm;
            }
            return true;
        };
    }
}
