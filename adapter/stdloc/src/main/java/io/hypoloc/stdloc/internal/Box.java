package io.hypoloc.stdloc.internal;

import static java.util.Objects.requireNonNullElse;

import io.hypoloc.traveltime.internal.curve.SpherePoint;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The volume that a search covers, laid out on an azimuthal equidistant map around its centre. Axes are east, north, down. */
public final class Box {
    static final int DOWN = 2;

    private final Shape shape;
    private final SpherePoint centre;
    private final double centreKm;
    private final boolean flat;

    /** A box as it is configured. A missing coordinate of the centre is that of the stations' centroid. */
    public record Shape(
            @Nullable Double latitudeDeg,
            @Nullable Double longitudeDeg,
            @Nullable Double depthKm,
            List<Double> extentsKm,
            List<Integer> nodes) {}

    Box(Shape shape, Picks.Centroid centroid, @Nullable Double fixedDepthKm) {
        this.shape = shape;
        centre = SpherePoint.of(
                requireNonNullElse(shape.latitudeDeg(), centroid.latitudeDeg()),
                requireNonNullElse(shape.longitudeDeg(), centroid.longitudeDeg()));
        centreKm = fixedDepthKm != null ? fixedDepthKm : requireNonNullElse(shape.depthKm(), centroid.depthKm());
        flat = fixedDepthKm != null;
    }

    /** Whether the depth is fixed, which leaves one layer. */
    boolean isFlat() {
        return flat;
    }

    int nodes(int axis) {
        return flat && axis == DOWN ? 1 : shape.nodes().get(axis);
    }

    /** Between neighbouring nodes; 0 along an axis of one node. */
    double spacingKm(int axis) {
        return nodes(axis) == 1 ? 0 : shape.extentsKm().get(axis) / (nodes(axis) - 1);
    }

    /** The offset from the centre of the first node of an axis. */
    double startKm(int axis) {
        return nodes(axis) == 1 ? 0 : -shape.extentsKm().get(axis) / 2;
    }

    double centreKm() {
        return centreKm;
    }

    SpherePoint place(SpherePoint into, double eastKm, double northKm) {
        return into.setOffset(centre, eastKm, northKm);
    }
}
