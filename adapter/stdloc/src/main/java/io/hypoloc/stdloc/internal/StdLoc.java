package io.hypoloc.stdloc.internal;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.hypoloc.model.Arrival;
import io.hypoloc.model.DepthSearch;
import io.hypoloc.model.Hypocenter;
import io.hypoloc.model.LocationRequest;
import io.hypoloc.model.Locator;
import io.hypoloc.model.Notice;
import io.hypoloc.model.Observation;
import io.hypoloc.model.Origin;
import io.hypoloc.model.Outcome;
import io.hypoloc.model.Prior;
import io.hypoloc.model.Uncertainty;
import io.hypoloc.model.internal.Coverage;
import io.hypoloc.model.internal.IgnoredProbabilities;
import io.hypoloc.model.internal.Refusals;
import io.hypoloc.model.internal.Residuals;
import io.hypoloc.model.internal.Text;
import io.hypoloc.traveltime.TravelTimes;
import io.hypoloc.traveltime.internal.RayGeometry;
import io.hypoloc.traveltime.internal.curve.DelayedTimes;
import io.hypoloc.traveltime.internal.curve.EventTravelTimes;
import io.hypoloc.traveltime.internal.curve.SpherePoint;
import io.hypoloc.traveltime.internal.curve.StationPhase;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** SeisComP's StdLoc: least squares, a grid search, an oct-tree search, or a search followed by least squares. */
public final class StdLoc implements Locator {
    static final Notice LATER_PHASES = new Notice(
            "later-phases",
            "with a later phase, such as PKPdf or Pg, timed as the first P or S; --set PSTableOnly=false times each by its name",
            true);

    /** A phase that follows the first arrival by less than this does a location no more harm than the model's errors. */
    private static final double HARMLESS_LAG_S = 3;

    private final StdLocSettings settings;
    private final TravelTimes model;
    private final Origin.Method method;
    private final @Nullable Confidence confidence;

    public StdLoc(StdLocSettings settings, TravelTimes model) {
        this.settings = settings;
        this.model = model;
        method = new Origin.Method(
                "StdLoc:" + (settings.profile().isEmpty() ? settings.method() : settings.profile()),
                settings.backEnd().text() + ":"
                        + Text.withoutFolders(settings.model().text()));
        Double probability = settings.confidence();
        confidence = probability == null ? null : new Confidence(probability);
    }

    @Override
    public List<Outcome> locate(List<LocationRequest> requests) {
        return requests.stream().map(this::locate).toList();
    }

    @Override
    public Outcome locate(LocationRequest request) {
        Picks picks = new Picks(request.observations(), settings);
        Outcome.NotLocated refusal = refusal(request, picks);
        if (refusal != null) {
            return refusal;
        }
        Estimate found = search(request, picks);
        if (found == null) {
            return new Outcome.NotLocated(
                    Outcome.Reason.NO_SOLUTION,
                    "fewer than " + Likelihood.LEAST_PICKS + " picks have a travel time "
                            + (settings.method() == StdLocSettings.Method.LEAST_SQUARES
                                    ? "at the start"
                                    : "anywhere in the search box")
                            + "; check the phase names, and that the model " + method.earthModelId()
                            + " covers the place and the depth");
        }
        Origin origin = origin(request, picks, found);
        List<Notice> notices = new ArrayList<>(DelayedTimes.notices(model, request, found.notices()));
        if (mistakesLaterPhase(request, picks, found)) {
            notices.add(LATER_PHASES);
        }
        return new Outcome.Located(origin, IgnoredProbabilities.notices(origin, notices));
    }

    /** PSTableOnly suits a local network. A bulletin has phases that come minutes after the first. */
    private boolean mistakesLaterPhase(LocationRequest request, Picks picks, Estimate found) {
        List<StationPhase> pairs = new ArrayList<>();
        for (int i = 0; i < picks.used(); i++) {
            StationPhase timed = picks.allPhases().get(i);
            String name = request.observations().get(picks.observation(i)).phase();
            if (!name.equals(timed.phase())) {
                pairs.addAll(List.of(timed, new StationPhase(name, timed.station())));
            }
        }
        if (pairs.isEmpty()) {
            return false;
        }
        double[] travelS = travelTimesS(pairs, found);
        return IntStream.range(0, pairs.size() / 2).anyMatch(i -> travelS[2 * i + 1] - travelS[2 * i] > HARMLESS_LAG_S);
    }

    /** NaN where the model has none. */
    private double[] travelTimesS(List<StationPhase> phases, Estimate from) {
        EventTravelTimes times = EventTravelTimes.of(model, phases);
        double[] travelS = new double[phases.size()];
        times.moveTo(from.epicentre());
        times.times(from.depthKm(), travelS);
        return travelS;
    }

    /** The input origin. A card event's has only a depth, and is nothing to start from. */
    private static @Nullable Prior start(LocationRequest request) {
        Prior prior = request.prior();
        return prior == null || (prior.time() == null && prior.latitudeDeg() == null && prior.longitudeDeg() == null)
                ? null
                : prior;
    }

    private Outcome.@Nullable NotLocated refusal(LocationRequest request, Picks picks) {
        Prior prior = start(request);
        Double fixedKm = request.fixedDepthKm();
        String lacking = prior == null ? null : lacking(prior, fixedKm != null);
        if (lacking != null) {
            return new Outcome.NotLocated(
                    Outcome.Reason.BAD_INPUT,
                    "incomplete origin: it lacks its " + lacking
                            + "; --ignore-initial-location locates from the picks alone");
        }
        if (fixedKm != null && (fixedKm < model.minDepthKm() || fixedKm > model.maxDepthKm())) {
            return Refusals.depthOutside(fixedKm, model.minDepthKm(), model.maxDepthKm());
        }
        Outcome.NotLocated missing = Refusals.missingPick(request);
        return missing != null || picks.used() >= Likelihood.LEAST_PICKS
                ? missing
                : Refusals.tooFewPicks(request, "StdLoc", Likelihood.LEAST_PICKS);
    }

    private static @Nullable String lacking(Prior prior, boolean depthIsFixed) {
        if (prior.time() == null || prior.latitudeDeg() == null || prior.longitudeDeg() == null) {
            return prior.time() == null ? "time" : "epicentre";
        }
        return prior.depthKm() == null && !depthIsFixed ? "depth" : null;
    }

    private @Nullable Estimate search(LocationRequest request, Picks picks) {
        EventTravelTimes times = EventTravelTimes.of(model, picks.usedPhases());
        Likelihood likelihood = new Likelihood(model, times, picks, settings);
        Box box = new Box(settings.box(), picks.centroid(), request.fixedDepthKm());
        LeastSquares solver = new LeastSquares(model, times, picks, settings, box.isFlat());
        return switch (settings.method()) {
            case LEAST_SQUARES -> fromStart(request, picks, likelihood, solver);
            case GRID -> new GridSearch(box, likelihood).best();
            case GRID_THEN_LEAST_SQUARES -> new GridSearch(box, likelihood).bestRefined(solver);
            case OCT_TREE -> new OctTree(box, likelihood, settings).search();
            case OCT_TREE_THEN_LEAST_SQUARES -> {
                Estimate coarse = new OctTree(box, likelihood, settings).search();
                yield coarse == null ? null : solver.refine(coarse.epicentre(), coarse.depthKm(), coarse.originS());
            }
        };
    }

    /** From the input origin; without one, or if that lies outside the model, from below the stations' centroid. */
    private @Nullable Estimate fromStart(
            LocationRequest request, Picks picks, Likelihood likelihood, LeastSquares solver) {
        Prior prior = start(request);
        Double fixedKm = request.fixedDepthKm();
        Estimate found = prior == null
                ? null
                : solver.refine(
                        SpherePoint.of(requireNonNull(prior.latitudeDeg()), requireNonNull(prior.longitudeDeg())),
                        requireNonNullElse(fixedKm, prior.depthKm()),
                        picks.secondsOf(requireNonNull(prior.time())));
        if (found != null) {
            return found;
        }
        SpherePoint centroid =
                SpherePoint.of(picks.centroid().latitudeDeg(), picks.centroid().longitudeDeg());
        double depthKm = Math.max(
                model.minDepthKm(), Math.min(requireNonNullElse(fixedKm, settings.startDepthKm()), model.maxDepthKm()));
        return likelihood.moveTo(centroid) && likelihood.evaluate(depthKm)
                ? solver.refine(centroid, depthKm, likelihood.originS())
                : null;
    }

    private Origin origin(LocationRequest request, Picks picks, Estimate found) {
        Hypocenter at = new Hypocenter(
                picks.instantOf(found.originS()),
                found.epicentre().latitudeDeg(),
                found.epicentre().longitudeDeg(),
                found.depthKm());
        List<Arrival> arrivals = arrivals(request, picks, found, at);
        double squares = 0;
        double total = 0;
        for (Arrival arrival : arrivals) {
            squares += arrival.used() ? Math.pow(arrival.weight() * requireNonNull(arrival.residualS()), 2) : 0;
            total += arrival.weight() * arrival.weight();
        }
        Coverage coverage = new Coverage(arrivals, true);
        return new Origin(
                at,
                confidence == null
                        ? Uncertainty.NONE
                        : found.covariance().get().map(confidence::of).orElse(Uncertainty.NONE),
                request.fixedDepthKm() == null ? Set.of() : Set.of(Origin.Fixed.DEPTH),
                method,
                new Origin.Quality(
                        Math.sqrt(squares / total),
                        coverage.gapDeg(),
                        coverage.secondaryGapDeg(),
                        coverage.distances(true),
                        coverage.stations(false),
                        coverage.stations(true),
                        coverage.depthPhases(),
                        null,
                        Residuals.unweightedRmsS(arrivals)),
                found.notices().contains(Estimate.ON_BOUNDARY) ? Origin.Remarks.REJECTED : Origin.Remarks.NONE,
                arrivals,
                DepthSearch.NONE,
                RayGeometry.doubts(model, arrivals));
    }

    private List<Arrival> arrivals(LocationRequest request, Picks picks, Estimate found, Hypocenter at) {
        List<Arrival> arrivals = new ArrayList<>();
        request.observations()
                .forEach(observation -> arrivals.add(
                        new Arrival(observation, observation.exclusion(), 0, null, null, null, null, 0.0)));
        double[] travelS = travelTimesS(picks.allPhases(), found);
        for (int i = 0; i < travelS.length; i++) {
            Observation observation = request.observations().get(picks.observation(i));
            StationPhase phase = picks.allPhases().get(i);
            SpherePoint site = SpherePoint.of(phase.station());
            boolean timed = !Double.isNaN(travelS[i]);
            double weight = timed && i < picks.used() ? picks.weights()[i] : 0;
            arrivals.set(
                    picks.observation(i),
                    new Arrival(
                            observation,
                            timed || !observation.used()
                                    ? observation.exclusion()
                                    : Refusals.noTravelTime(phase.phase()),
                            weight,
                            found.epicentre().distanceDeg(site),
                            found.epicentre().azimuthDeg(site),
                            RayGeometry.takeOffDeg(model, phase.phase(), at, phase.station()),
                            timed ? Math.rint((picks.timesS()[i] - found.originS() - travelS[i]) * 1e6) / 1e6 : null,
                            weight,
                            DelayedTimes.delayS(model, phase.phase(), phase.station())));
        }
        return arrivals;
    }
}
