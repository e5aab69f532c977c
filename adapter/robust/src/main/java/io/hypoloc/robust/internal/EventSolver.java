package io.hypoloc.robust.internal;

import io.hypoloc.model.LocationRequest;
import io.hypoloc.model.Outcome;
import io.hypoloc.model.Station;
import io.hypoloc.model.internal.Geodesy;
import io.hypoloc.model.internal.Limits;
import io.hypoloc.model.internal.Numbers;
import io.hypoloc.model.internal.Refusals;
import io.hypoloc.traveltime.TravelTimes;
import io.hypoloc.traveltime.internal.curve.CurveModel;
import io.hypoloc.traveltime.internal.curve.DelayedTimes;
import io.hypoloc.traveltime.internal.curve.SpherePoint;
import io.hypoloc.traveltime.internal.curve.StationPhase;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Takes a request to its sampled posterior, in one Earth model and with any error model. Threads may share it. */
final class EventSolver {
    /** A smaller network needs finer times than the tables have. */
    private static final double LEAST_TABULATED_APERTURE_KM = 2;

    private final TravelTimes model;
    private final DepthRange depths;
    private final @Nullable CurveModel curves;
    /** Only for flat layers, whose rays are costly. The other back ends are tables or formulas already. */
    private final @Nullable TimeTables tables;

    /** What became of a request. */
    sealed interface Result {}

    /** Success. */
    record Solved(EventSolution event, PickSelection selection) implements Result {}

    /** Failure. */
    record Refused(Outcome.NotLocated outcome) implements Result {}

    EventSolver(TravelTimes model, DepthRange depths, long tableBytes) {
        this.model = model;
        this.depths = depths;
        TravelTimes base = model instanceof DelayedTimes delayed ? delayed.model() : model;
        curves = base instanceof CurveModel known ? known : null;
        tables = curves != null && curves.metric() == CurveModel.Metric.ELLIPSOID
                ? new TimeTables(curves, tableBytes)
                : null;
    }

    Result solve(LocationRequest request, ErrorModel errors) {
        Double fixedKm = request.fixedDepthKm();
        if (request.observations().size() > Limits.ARRIVALS_PER_ORIGIN) {
            return new Refused(Refusals.tooManyArrivals(request.observations().size()));
        }
        if (fixedKm != null && (fixedKm < model.minDepthKm() || fixedKm > model.maxDepthKm())) {
            return new Refused(Refusals.depthOutside(fixedKm, model.minDepthKm(), model.maxDepthKm()));
        }
        PickSelection selection = new PickSelection(request, this::hasTimes);
        while (true) {
            List<UsedPick> used = selection.used();
            Outcome.NotLocated refusal = refusal(request, selection, used);
            if (refusal != null) {
                return new Refused(refusal);
            }
            EventPicks picks = new EventPicks(used);
            TrialTimes times = tables != null && picks.apertureKm >= LEAST_TABULATED_APERTURE_KM
                    ? new TabulatedTimes(model, tables, picks)
                    : new BackEndTimes(model, picks);
            EventSolution event = EventSolution.of(
                    new Posterior(picks, times, fixedKm == null ? depths : new DepthRange(fixedKm, fixedKm), errors));
            if (event == null) {
                return new Refused(new Outcome.NotLocated(
                        Outcome.Reason.NO_SOLUTION,
                        "the model has no travel times for these picks anywhere near their stations; check the phase names,"
                                + " and that the model covers the place"));
            }
            if (!excludeUnusable(event, selection, request.maxDistanceKm())) {
                return new Solved(event, selection);
            }
        }
    }

    private boolean hasTimes(StationPhase at) {
        return curves == null
                || curves.curve(at.phase(), at.station()) != null
                || curves.curve(BackEndTimes.asFirstArrival(at).phase(), at.station()) != null;
    }

    private static Outcome.@Nullable NotLocated refusal(
            LocationRequest request, PickSelection selection, List<UsedPick> used) {
        int least = request.fixedDepthKm() == null ? 4 : 3;
        if (used.size() < least) {
            return Refusals.tooFewPicks(
                    request.observations().size(), selection.exclusions(), RobustLocator.NAME, least, List.of());
        }
        Station first = used.get(0).station();
        return used.stream().allMatch(pick -> PickSelection.isSamePlace(pick.station(), first))
                ? new Outcome.NotLocated(
                        Outcome.Reason.TOO_FEW_PICKS,
                        "all usable picks are from one station, and " + RobustLocator.NAME + " needs two")
                : null;
    }

    /** Excludes the picks that are too far from the solution or have no time there. True if there were any. */
    private boolean excludeUnusable(EventSolution event, PickSelection selection, @Nullable Double maxDistanceKm) {
        EventPicks picks = event.posterior().picks;
        double[] at = event.solution();
        SpherePoint epicentre = picks.map.place(at[Trials.EAST], at[Trials.NORTH], new SpherePoint());
        Rays rays = new Rays(picks.count);
        event.posterior().times.rays(at[Trials.EAST], at[Trials.NORTH], at[Trials.DEPTH], rays);
        boolean excluded = false;
        for (int i = 0; i < picks.count; i++) {
            UsedPick pick = picks.picks.get(i);
            if (Double.isNaN(rays.timeS[i])) {
                selection.exclude(pick, Refusals.noTravelTime(pick.at().phase()));
                excluded = true;
            } else if (maxDistanceKm != null
                    && epicentre.distanceDeg(EventPicks.pointOf(pick.station())) * Geodesy.KM_PER_DEG > maxDistanceKm) {
                selection.exclude(pick, "beyond the maximum distance of " + Numbers.format(maxDistanceKm) + " km");
                excluded = true;
            }
        }
        return excluded;
    }
}
