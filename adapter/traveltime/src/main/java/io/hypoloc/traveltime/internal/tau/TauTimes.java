package io.hypoloc.traveltime.internal.tau;

import io.hypoloc.model.InputException;
import io.hypoloc.model.Station;
import io.hypoloc.model.internal.Text;
import io.hypoloc.traveltime.internal.curve.Curve;
import io.hypoloc.traveltime.internal.curve.CurveModel;
import io.hypoloc.traveltime.internal.curve.SpherePoint;
import io.hypoloc.traveltime.internal.curve.TravelTimeResult;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** What SeisComP calls libtau: ray theory in iasp91 or ak135, with the station at the surface. */
public final class TauTimes extends CurveModel {
    private static final List<String> MODELS = List.of("iasp91", "ak135");

    private final Earth earth;
    private final Map<String, Optional<TauTable>> tables = new ConcurrentHashMap<>();

    private TauTimes(String model) {
        earth = new Earth(model);
    }

    public static TauTimes open(String model) {
        if (!MODELS.contains(model.toLowerCase(Locale.ROOT))) {
            throw new InputException(
                    "unknown libtau model " + Text.quote(model) + "; available: " + String.join(", ", MODELS));
        }
        return new TauTimes(model.toLowerCase(Locale.ROOT));
    }

    @Override
    public double minDepthKm() {
        return 0;
    }

    @Override
    public double maxDepthKm() {
        return 800;
    }

    @Override
    public Metric metric() {
        return Metric.GEOCENTRIC;
    }

    @Override
    public @Nullable Curve curve(String phase, Station station) {
        return tables.computeIfAbsent(Request.usualName(phase), name -> {
                    List<Family> families = name.isEmpty() ? List.of() : new Request(name).families();
                    return families.isEmpty()
                            ? Optional.empty()
                            : Optional.of(new TauTable(earth, new Request(name), families));
                })
                .orElse(null);
    }

    @Override
    protected double takeOffDeg(String phase, TravelTimeResult result, double depthKm) {
        // On a discontinuity SeisComP takes the speed above it.
        double sine = Math.toDegrees(result.slownessSDeg)
                / earth.slowness(Character.toUpperCase(phase.charAt(0)) == 'P', Math.max(0, depthKm - 1e-6));
        double angleDeg = Math.toDegrees(SpherePoint.asin(sine));
        return result.perDepthSKm > 0 ? 180 - angleDeg : angleDeg;
    }
}
