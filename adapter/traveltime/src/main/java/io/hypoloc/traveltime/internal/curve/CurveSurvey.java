package io.hypoloc.traveltime.internal.curve;

import static java.util.Objects.requireNonNull;

import io.hypoloc.model.Station;
import io.hypoloc.model.internal.Geodesy;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Finds each phase's curve once per event, and each station's distance once per epicentre. */
final class CurveSurvey implements Survey {
    private final CurveModel model;
    private final boolean corrects;
    private final @Nullable Curve[] curves;
    private final int[] siteOf;
    // By station:
    private final Direction[] sites;
    private final Direction[] measuredSites;
    private final double[] distanceDeg;
    private final double[] sphericalDeg;
    private final double[] factors;

    private final Direction measured = new Direction();
    private final Reading reading = new Reading();

    CurveSurvey(CurveModel model, List<Leg> legs) {
        this.model = model;
        corrects = model.metric() == CurveModel.Metric.GEOCENTRIC;
        curves = new Curve[legs.size()];
        siteOf = new int[legs.size()];
        Map<Station, Integer> stations = new LinkedHashMap<>();
        for (int i = 0; i < legs.size(); i++) {
            curves[i] = model.curve(legs.get(i).phase(), legs.get(i).station());
            stations.putIfAbsent(legs.get(i).station(), stations.size());
            siteOf[i] = requireNonNull(stations.get(legs.get(i).station()));
        }
        sites = stations.keySet().stream()
                .map(station -> Direction.of(station.latitudeDeg(), station.longitudeDeg()))
                .toArray(Direction[]::new);
        measuredSites = Arrays.stream(sites)
                .map(site -> model.measured(site, new Direction()))
                .toArray(Direction[]::new);
        distanceDeg = new double[sites.length];
        sphericalDeg = new double[sites.length];
        factors = new double[3 * sites.length];
    }

    @Override
    public boolean moveTo(Direction epicentre) {
        if (!model.covers(epicentre)) {
            return false;
        }
        model.measured(epicentre, measured);
        for (int site = 0; site < sites.length; site++) {
            distanceDeg[site] = model.distanceDeg(measured, measuredSites[site]);
        }
        for (int site = 0; corrects && site < sites.length; site++) {
            sphericalDeg[site] = epicentre.distanceDeg(sites[site]);
            Ellipticity.factors(epicentre, sites[site], factors, 3 * site);
        }
        return true;
    }

    @Override
    public void times(double depthKm, double[] timeS) {
        for (int i = 0; i < curves.length; i++) {
            timeS[i] = read(i, depthKm, false);
        }
    }

    @Override
    public void rays(double depthKm, double[] timeS, double[] perDistance, double[] perDepth) {
        for (int i = 0; i < curves.length; i++) {
            timeS[i] = read(i, depthKm, true);
            perDistance[i] = reading.slownessSDeg / Geodesy.KM_PER_DEG;
            perDepth[i] = reading.perDepthSKm;
        }
    }

    private double read(int leg, double depthKm, boolean derivatives) {
        Curve curve = curves[leg];
        int site = siteOf[leg];
        if (curve == null || !curve.read(distanceDeg[site], depthKm, derivatives, reading)) {
            return Double.NaN;
        }
        Ellipticity ellipticity = reading.ellipticity;
        return ellipticity == null
                ? reading.timeS
                : reading.timeS + ellipticity.correctionS(sphericalDeg[site], depthKm, factors, 3 * site);
    }
}
