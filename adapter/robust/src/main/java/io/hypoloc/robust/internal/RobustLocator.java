package io.hypoloc.robust.internal;

import static java.util.Objects.requireNonNullElse;

import io.hypoloc.model.LocationRequest;
import io.hypoloc.model.Origin;
import io.hypoloc.model.Outcome;
import io.hypoloc.model.internal.Numbers;
import io.hypoloc.model.internal.Text;
import io.hypoloc.model.internal.locator.Tunable;
import io.hypoloc.traveltime.TravelTimes;
import io.hypoloc.traveltime.internal.curve.DelayedTimes;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Locates from picks of which some are wrong. It needs no start, and ignores the input origin. */
public final class RobustLocator implements Tunable {
    public static final String NAME = "Robust";

    /** So many events fix the error model to a few per cent. */
    private static final int SAMPLE_EVENTS = 300;

    /** From this share on, every second event of 14 picks has an outlier. */
    private static final double USUAL_OUTLIER_SHARE = 0.05;

    private final RobustSettings settings;
    private final TravelTimes model;
    private final EventSolver solver;
    private final ErrorModel errors;
    private final SavedProfile profile;
    private final ErrorModelFit.@Nullable Result fit;
    private final Origin.Method method;

    /** With the error model of the settings. */
    public RobustLocator(RobustSettings settings, TravelTimes model) {
        this(settings, model, new SavedProfile(List.of()));
    }

    RobustLocator(RobustSettings settings, TravelTimes model, SavedProfile profile) {
        this(settings, model, profile, new EventSolver(model, depths(settings, model), TimeTables.USUAL_BYTES), null);
    }

    RobustLocator(
            RobustSettings settings,
            TravelTimes model,
            SavedProfile profile,
            EventSolver solver,
            ErrorModelFit.@Nullable Result fit) {
        this.settings = settings;
        this.model = model;
        this.profile = profile;
        this.solver = solver;
        this.fit = fit;
        errors = fit == null ? settings.errors : fit.model();
        method = new Origin.Method(
                NAME,
                settings.backEnd().text() + ":"
                        + Text.withoutFolders(settings.model().text()));
    }

    private static DepthRange depths(RobustSettings settings, TravelTimes model) {
        double topKm = requireNonNullElse(RobustSettings.depthKm(settings.minDepth), model.minDepthKm());
        double bottomKm = requireNonNullElse(RobustSettings.depthKm(settings.maxDepth), model.maxDepthKm());
        String range = "a depth within the model's range of " + Numbers.format(model.minDepthKm()) + " to "
                + Numbers.format(model.maxDepthKm()) + " km";
        if (topKm < model.minDepthKm() || topKm > model.maxDepthKm()) {
            throw settings.minDepth.refusal(range);
        }
        if (bottomKm < model.minDepthKm() || bottomKm > model.maxDepthKm()) {
            throw settings.maxDepth.refusal(range);
        }
        return new DepthRange(topKm, bottomKm);
    }

    @Override
    public int sampleSize() {
        return settings.fitsAnything() ? SAMPLE_EVENTS : 0;
    }

    ErrorModel errorModel() {
        return errors;
    }

    /** A locator whose error model is fitted to these events; this one if they are too few or the settings leave nothing to fit. */
    @Override
    public RobustLocator tunedTo(List<LocationRequest> sample) {
        ErrorModelFit.Result found =
                settings.fitsAnything() ? new ErrorModelFit(solver, settings.errors, settings.held).fit(sample) : null;
        return found == null ? this : new RobustLocator(settings, model, profile, solver, found);
    }

    @Override
    public boolean expectsOutliers() {
        return (fit != null || settings.held.contains(ErrorTerm.OUTLIER_SHARE))
                && errors.outlierShare() >= USUAL_OUTLIER_SHARE;
    }

    @Override
    public String summary() {
        return ErrorModelWords.of(settings, fit);
    }

    @Override
    public Optional<String> profile() {
        return fit == null && settings.fitsAnything() ? Optional.empty() : Optional.of(profile.text(errors, summary()));
    }

    @Override
    public List<Outcome> locate(List<LocationRequest> requests) {
        return requests.stream().map(this::locate).toList();
    }

    @Override
    public Outcome locate(LocationRequest request) {
        EventSolver.Result result = solver.solve(request, errors);
        if (result instanceof EventSolver.Solved solved) {
            return new Outcome.Located(
                    new OriginBuilder(model, request, solved).build(method, settings.confidence),
                    DelayedTimes.notices(model, request, List.of()));
        }
        return ((EventSolver.Refused) result).outcome();
    }
}
