package io.hypoloc.catalog.internal.magnitudes;

import io.hypoloc.model.Hypocenter;
import io.hypoloc.model.Station;
import io.hypoloc.model.internal.Geodesy;
import io.hypoloc.model.internal.event.Amplitude;
import io.hypoloc.model.internal.event.StationMagnitude;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A kind of magnitude: which measurements it takes, what one of them gives, and how they are averaged. */
interface Scale {
    /** Such as ML. */
    String type();

    /** What it is computed from, such as "amplitude". */
    String noun();

    /** Whether a measurement is of its kind. One that is may still be left out. */
    boolean concerns(Amplitude measured);

    /** Why a measurement cannot be used, in words that follow a count; null if it can. */
    @Nullable
    String objection(Amplitude measured, Distances distances);

    /** Of a measurement that meets no objection. */
    double magnitude(Amplitude measured, Distances distances);

    /** The readings with their weights in the mean. */
    List<StationMagnitude> weighted(List<StationMagnitude> readings);

    /** The formula with its coefficients, and where they came from. */
    String formula();

    /** The way from a hypocentre to a station. */
    record Distances(Station station, double epicentralKm, double hypocentralKm) {
        static Distances of(Hypocenter from, Station to) {
            double epicentralKm = Geodesy.course(from, to).distanceKm();
            return new Distances(to, epicentralKm, Math.hypot(epicentralKm, from.depthKm() + to.elevationM() / 1000));
        }
    }
}
