package io.hypoloc.traveltime.internal.tau;

import static java.util.Objects.requireNonNull;

import edu.sc.seis.TauP.TauModel;
import edu.sc.seis.TauP.TauPException;
import io.hypoloc.model.EngineException;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One of TauP's models, with its slices. TauP's classes are not made for threads, so all use of them is under this lock. */
final class Earth {
    static final double RADIUS_KM = 6371;

    /** The floors of the layers that give direct waves their names: g, b and n. */
    private static final double[] P_FLOORS_KM = {20, 35, 410};

    private static final double[] S_FLOORS_KM = {20, 35, 210};

    private final TauModel model;
    private final Map<Double, Slice> slices = new HashMap<>();

    Earth(String name) {
        try (InputStream in = TauModel.class.getResourceAsStream("/edu/sc/seis/TauP/StdModels/" + name + ".taup")) {
            model = TauModel.readModelFromStream(new BufferedInputStream(requireNonNull(in, name)));
        } catch (IOException | ClassNotFoundException e) {
            throw new EngineException("cannot load TauP's model " + name, e);
        }
    }

    TauModel model() {
        return model;
    }

    synchronized Slice.@Nullable Node earliest(
            double depthKm, Request request, List<Family> families, double distanceDeg) {
        try {
            Slice slice = slices.get(depthKm);
            if (slice == null) {
                slice = new Slice(this, depthKm);
                slices.put(depthKm, slice);
            }
            return slice.earliest(request, families, distanceDeg);
        } catch (TauPException e) {
            throw new IllegalStateException("TauP failed on " + request.phase() + " from " + depthKm + " km", e);
        }
    }

    /** Of a horizontal ray just below a depth, in s per radian. */
    double slowness(boolean isP, double depthKm) {
        try {
            return (RADIUS_KM - depthKm) / model.getVelocityModel().evaluateBelow(depthKm, isP ? 'P' : 'S');
        } catch (TauPException e) {
            throw new IllegalStateException("no speed at " + depthKm + " km", e);
        }
    }

    /** 0 to 3, for g, b, n and the deeper mantle. */
    int layerAt(boolean isP, double depthKm) {
        return (int) Arrays.stream(isP ? P_FLOORS_KM : S_FLOORS_KM)
                .filter(floorKm -> floorKm <= depthKm)
                .count();
    }

    int deepestLayer(boolean isP, double slowness) {
        return (int) Arrays.stream(isP ? P_FLOORS_KM : S_FLOORS_KM)
                .filter(floorKm -> slowness < slowness(isP, floorKm))
                .count();
    }
}
