package io.hypoloc.traveltime.internal.tau;

import edu.sc.seis.TauP.Arrival;
import edu.sc.seis.TauP.SeismicPhase;
import edu.sc.seis.TauP.TauModel;
import edu.sc.seis.TauP.TauPException;
import io.hypoloc.traveltime.internal.curve.Ellipticity;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The rays from one source depth. TauP samples each phase; where its samples are too far apart for a cubic to be exact,
 * more rays are shot, on demand. The caller holds the model's lock.
 */
final class Slice {
    /** Between two rays, the curve is at most an eighth of this from their chord, and a cubic leaves far less. */
    private static final double BOW_S = 0.03;

    private static final int MOST_HALVINGS = 14;

    private final Earth earth;
    private final double depthKm;
    private final TauModel model;
    private final Map<Family, List<Stretch>> stretches = new HashMap<>();

    /** The earliest arrival at some distance. */
    record Node(
            String name,
            double timeS,
            double slownessSDeg,
            double perDepthSKm,
            @Nullable Ellipticity ellipticity) {}

    /** A ray, in TauP's radians. */
    private record Sample(double slowness, double distance, double timeS) {}

    /** The rays between two samples, which are all of one branch. */
    private static final class Stretch {
        private final SeismicPhase phase;
        private final String name;
        private final Sample from;
        private final Sample to;
        private @Nullable List<Stretch> halves;

        Stretch(SeismicPhase phase, String name, Sample from, Sample to) {
            this.phase = phase;
            this.name = name;
            this.from = from;
            this.to = to;
        }

        boolean spans(double distance) {
            return (distance - from.distance()) * (distance - to.distance()) <= 0 && from.distance() != to.distance();
        }

        Sample at(double distance, int halvings) throws TauPException {
            double width = to.distance() - from.distance();
            if (halvings < MOST_HALVINGS && Math.abs(width * (to.slowness() - from.slowness())) > BOW_S) {
                if (halves == null) {
                    double slowness = (from.slowness() + to.slowness()) / 2;
                    Arrival shot = phase.shootRay(slowness);
                    Sample middle = new Sample(slowness, shot.getDist(), shot.getTime());
                    halves = List.of(new Stretch(phase, name, from, middle), new Stretch(phase, name, middle, to));
                }
                return halves.get(halves.get(0).spans(distance) ? 0 : 1).at(distance, halvings + 1);
            }
            // The square of the time is a parabola for a straight ray, so this is exact close to the source too.
            double u = (distance - from.distance()) / width;
            double square = Hermite.value(
                    u,
                    from.timeS() * from.timeS(),
                    2 * from.timeS() * from.slowness() * width,
                    to.timeS() * to.timeS(),
                    2 * to.timeS() * to.slowness() * width);
            double timeS = Math.sqrt(Math.max(square, 0));
            double product = (1 - u) * from.timeS() * from.slowness() + u * to.timeS() * to.slowness();
            double slowness = Math.max(
                    Math.min(from.slowness(), to.slowness()),
                    Math.min(product / timeS, Math.max(from.slowness(), to.slowness())));
            return new Sample(slowness, distance, timeS);
        }
    }

    Slice(Earth earth, double depthKm) throws TauPException {
        this.earth = earth;
        this.depthKm = depthKm;
        model = earth.model().depthCorrect(depthKm);
    }

    double depthKm() {
        return depthKm;
    }

    @Nullable
    Node earliest(Request request, List<Family> families, double distanceDeg) throws TauPException {
        Node earliest = null;
        for (Family family : families) {
            for (Stretch stretch : stretchesOf(family)) {
                // A ray may also come the long way round, and then arrives earlier at a farther station.
                for (int way = 0; way < 3; way++) {
                    double distance =
                            Math.toRadians(way == 0 ? distanceDeg : way == 1 ? 360 - distanceDeg : 360 + distanceDeg);
                    Sample ray = stretch.spans(distance) && request.accepts(stretch.name, distanceDeg)
                            ? stretch.at(distance, 0)
                            : null;
                    if (ray != null && (earliest == null || ray.timeS() < earliest.timeS())) {
                        earliest = new Node(
                                stretch.name,
                                ray.timeS(),
                                Math.toRadians(way == 1 ? -ray.slowness() : ray.slowness()),
                                perDepthSKm(family, ray),
                                Ellipticity.of(stretch.name));
                    }
                }
            }
        }
        return earliest;
    }

    private double perDepthSKm(Family family, Sample ray) {
        double whole = earth.slowness(family.leavesAsP(), depthKm);
        double vertical =
                Math.sqrt(Math.max(0, whole * whole - ray.slowness() * ray.slowness())) / (Earth.RADIUS_KM - depthKm);
        return family.leavesUpward() ? vertical : -vertical;
    }

    private List<Stretch> stretchesOf(Family family) throws TauPException {
        List<Stretch> known = stretches.get(family);
        if (known != null) {
            return known;
        }
        SeismicPhase phase = new SeismicPhase(family.tauPName(), model);
        double[] slowness = phase.getRayParams();
        double[] distance = phase.getDist();
        double[] timeS = phase.getTime();
        List<Stretch> found = new ArrayList<>();
        for (int i = 1; i < distance.length; i++) {
            // Two rays of one slowness enclose a shadow zone, unless the wave is diffracted.
            if (slowness[i] != slowness[i - 1] || distance.length == 2) {
                Sample from = new Sample(slowness[i - 1], distance[i - 1], timeS[i - 1]);
                Sample to = new Sample(slowness[i], distance[i], timeS[i]);
                found.add(new Stretch(phase, family.names().get(branch(family, from, to)), from, to));
            }
        }
        stretches.put(family, found);
        return found;
    }

    private int branch(Family family, Sample from, Sample to) {
        boolean isP = family.split() == Family.Split.P_DEPTH;
        return switch (family.split()) {
            case NONE -> 0;
            case CAUSTIC -> to.distance() < from.distance() ? 0 : 1;
            case P_DEPTH, S_DEPTH ->
                family.leavesUpward() && family.tauPName().length() == 1
                        ? earth.layerAt(isP, depthKm)
                        : earth.deepestLayer(isP, (from.slowness() + to.slowness()) / 2);
        };
    }
}
