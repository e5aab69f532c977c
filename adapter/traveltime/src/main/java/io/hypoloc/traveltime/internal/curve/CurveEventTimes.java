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
final class CurveEventTimes implements EventTravelTimes {
    private final CurveModel model;
    private final boolean corrects;
    private final @Nullable Curve[] curves;
    private final int[] siteOf;
    private final double[] delaysS;
    // By station:
    private final SpherePoint[] sites;
    private final SpherePoint[] measuredSites;
    private final double[] distanceDeg;
    private final double[] sphericalDeg;
    private final double[] factors;

    private final SpherePoint measured = new SpherePoint();
    private final TravelTimeResult result = new TravelTimeResult();

    CurveEventTimes(CurveModel model, List<StationPhase> phases, double[] delaysS) {
        this.delaysS = delaysS;
        this.model = model;
        corrects = model.metric() == CurveModel.Metric.GEOCENTRIC;
        curves = new Curve[phases.size()];
        siteOf = new int[phases.size()];
        Map<Station, Integer> stations = new LinkedHashMap<>();
        for (int i = 0; i < phases.size(); i++) {
            curves[i] = model.curve(phases.get(i).phase(), phases.get(i).station());
            stations.putIfAbsent(phases.get(i).station(), stations.size());
            siteOf[i] = requireNonNull(stations.get(phases.get(i).station()));
        }
        sites = stations.keySet().stream().map(SpherePoint::of).toArray(SpherePoint[]::new);
        measuredSites = Arrays.stream(sites)
                .map(site -> model.measured(site, new SpherePoint()))
                .toArray(SpherePoint[]::new);
        distanceDeg = new double[sites.length];
        sphericalDeg = new double[sites.length];
        factors = new double[3 * sites.length];
    }

    @Override
    public boolean moveTo(SpherePoint epicentre) {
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
            perDistance[i] = result.slownessSDeg / Geodesy.KM_PER_DEG;
            perDepth[i] = result.perDepthSKm;
        }
    }

    private double read(int index, double depthKm, boolean derivatives) {
        Curve curve = curves[index];
        int site = siteOf[index];
        if (curve == null || !curve.read(distanceDeg[site], depthKm, derivatives, result)) {
            return Double.NaN;
        }
        Ellipticity ellipticity = result.ellipticity;
        double timeS = result.timeS + delaysS[index];
        return ellipticity == null
                ? timeS
                : timeS + ellipticity.correctionS(sphericalDeg[site], depthKm, factors, 3 * site);
    }
}
