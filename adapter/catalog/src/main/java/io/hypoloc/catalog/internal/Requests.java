package io.hypoloc.catalog.internal;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.hypoloc.model.LocationRequest;
import io.hypoloc.model.Notice;
import io.hypoloc.model.Observation;
import io.hypoloc.model.Outcome;
import io.hypoloc.model.Pick;
import io.hypoloc.model.Prior;
import io.hypoloc.model.SensorId;
import io.hypoloc.model.Station;
import io.hypoloc.model.internal.Inventory;
import io.hypoloc.model.internal.Limits;
import io.hypoloc.model.internal.Log;
import io.hypoloc.model.internal.Numbers;
import io.hypoloc.model.internal.Refusals;
import io.hypoloc.model.internal.StationDelays;
import io.hypoloc.model.internal.StationFinder;
import io.hypoloc.model.internal.Text;
import io.hypoloc.model.internal.event.ArrivalWeights;
import io.hypoloc.model.internal.event.Event;
import io.hypoloc.model.internal.event.EventArrival;
import io.hypoloc.model.internal.event.EventOrigin;
import io.hypoloc.model.internal.event.PickTimes;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Turns the events of a catalogue into requests: finds the stations, and decides which picks are used. For one thread. */
public final class Requests {
    private static final Notice NEGLIGIBLE_WEIGHT =
            new Notice("L7", "with an arrival of negligible weight, which SeisComP counts in full", true);

    private final Inventory inventory;
    private final StationFinder stations;
    private final Policy policy;
    private final List<Pattern> unusedStreams;
    private final Map<String, Boolean> isUnusedStream = new HashMap<>();
    private final Log log;
    private final boolean asPlugin;
    private long switchedOn;
    private boolean hasWarnedOfWeights;

    /**
     * What the user asks of every event.
     *
     * @param keepsInputDepth fix the depth at the input origin's, whatever that is
     */
    public record Constraints(
            @Nullable Double fixedDepthKm,
            boolean keepsInputDepth,
            @Nullable Double maxDistanceKm,
            boolean ignoreInitialLocation) {
        public static final Constraints NONE = new Constraints(null, false, null, false);
    }

    /**
     * How the events of a run become requests.
     *
     * @param keepUsedFlags otherwise every arrival counts as used, as in screloc
     * @param unusedStreams NET.STA.LOC.CHA, with * and ?
     * @param adoptsFixedDepth a depth that was fixed in the input stays so, unless the constraints name another
     */
    public record Policy(
            boolean keepUsedFlags, List<String> unusedStreams, boolean adoptsFixedDepth, Constraints constraints) {}

    public Requests(Inventory inventory, Policy policy, Log log) {
        this(inventory, policy, log, false);
    }

    private Requests(Inventory inventory, Policy policy, Log log, boolean asPlugin) {
        this.asPlugin = asPlugin;
        this.inventory = inventory;
        stations = new StationFinder(inventory, log);
        this.policy = policy;
        this.log = log;
        unusedStreams = policy.unusedStreams().stream().map(Requests::wildcards).toList();
    }

    public Job job(Event event) {
        EventOrigin origin = event.toLocate();
        Constraints asked = policy.constraints();
        boolean fromInput = asked.keepsInputDepth()
                || (asked.fixedDepthKm() == null && policy.adoptsFixedDepth() && origin.hasAssignedDepth());
        Double depthKm = fromInput ? origin.position().depthKm() : asked.fixedDepthKm();
        Outcome.NotLocated refusal = event.defect();
        if (refusal == null && origin.arrivals().size() > Limits.ARRIVALS_PER_ORIGIN) {
            refusal = Refusals.tooManyArrivals(origin.arrivals().size());
        } else if (refusal == null && fromInput && depthKm == null) {
            refusal = new Outcome.NotLocated(Outcome.Reason.BAD_INPUT, "its depth is to be kept, but it has none");
        }
        if (refusal != null) {
            return Job.refused(event, origin, refusal);
        }
        List<Observation> observations = new ArrayList<>(origin.arrivals().size());
        ArrivalWeights weights = new ArrivalWeights(origin);
        boolean dropsNegligible = false;
        int lowered = 0;
        for (EventArrival arrival : origin.arrivals()) {
            boolean isNegligible = !asPlugin && weights.isNegligible(arrival);
            Observation observation = observe(arrival, isNegligible);
            observations.add(observation);
            dropsNegligible |= isNegligible && policy.keepUsedFlags();
            lowered += observation.used() && !isNegligible && weights.isLowered(arrival) ? 1 : 0;
        }
        warnOfWeights(origin, lowered);
        String joined = PickTimes.check(origin.id(), observations, log);
        if (joined != null && !asPlugin) {
            return Job.refused(event, origin, new Outcome.NotLocated(Outcome.Reason.BAD_INPUT, joined));
        } else if (joined != null) {
            log.warn("joined events", origin.id() + ": " + joined);
        }
        Prior prior = asked.ignoreInitialLocation() ? null : origin.prior();
        return new Job(
                event.id(),
                origin.withArrivals(List.of()),
                new LocationRequest(origin.id(), observations, prior, depthKm, asked.maxDistanceKm()),
                null,
                dropsNegligible ? List.of(NEGLIGIBLE_WEIGHT) : List.of(),
                event.picks(),
                event.magnitudesOf(origin));
    }

    /** Once, since a program that writes such weights does so for every origin. */
    private void warnOfWeights(EventOrigin origin, int lowered) {
        if (lowered > 0 && !hasWarnedOfWeights) {
            hasWarnedOfWeights = true;
            log.warn(
                    "input weights",
                    origin.id() + " has " + Text.count(lowered, "arrival")
                            + " of lowered weight. Here and in other origins such arrivals count in full:"
                            + " locators take weights from the picks' uncertainties, not from the input origin");
        }
    }

    public Inventory inventory() {
        return inventory;
    }

    /** The same without warnings, for a second pass over a catalogue. */
    public Requests silent() {
        return new Requests(inventory, policy, Log.SILENT, asPlugin);
    }

    /** For --legacy: the SeisComP plugin counts even a negligible weight in full. */
    public Requests asPlugin(boolean legacy) {
        return legacy ? new Requests(inventory, policy, log, true) : this;
    }

    /** A mistyped code would otherwise cost a station its delay without a word. */
    public void warnOfIdle(StationDelays delays) {
        if (!delays.isEmpty()) {
            for (StationDelays.Entry entry : delays.idleAmong(inventory.epochs().stream()
                    .map(epoch -> epoch.station().id())
                    .collect(Collectors.toSet()))) {
                log.warn(
                        "station delays",
                        entry.place() + ": the delay of " + entry.codes() + " serves no station of the inventory");
            }
        }
    }

    /** How many arrivals were flagged as unused, and are offered as used all the same. */
    public long switchedOn() {
        return switchedOn;
    }

    private Observation observe(EventArrival arrival, boolean isNegligible) {
        Pick pick = arrival.pick().pick();
        Station station = pick == null ? null : stations.find(pick.sensor(), pick.channel(), pick.time());
        String exclusion = null;
        if (pick == null || arrival.whyUnusable() != null) {
            exclusion = requireNonNull(arrival.whyUnusable());
            log.warn(
                    "missing or unreadable picks",
                    exclusion + " (" + arrival.pick().id() + "); its arrival is not used");
        } else if (station == null) {
            exclusion = stations.explainAbsence(pick.sensor(), pick.channel(), pick.time());
            log.warn("missing stations", exclusion + "; its picks are not used");
        } else if (!arrival.used() && policy.keepUsedFlags()) {
            exclusion = requireNonNullElse(arrival.whyUnused(), "not used in the input");
        } else if (isNegligible && policy.keepUsedFlags()) {
            exclusion = "its weight in the input is negligible";
            log.warn(
                    "negligible weights",
                    arrival.pick().id() + " has a weight of " + Numbers.format(requireNonNull(arrival.weight()))
                            + ", under 1 % of its origin's largest, and is not used");
        } else if (isUnusedStream(pick)) {
            exclusion = "its stream is set unused";
        } else if (!arrival.used() || isNegligible) {
            switchedOn++;
        }
        return new Observation(arrival.pick().id(), arrival.phase(), pick, station, exclusion);
    }

    private boolean isUnusedStream(Pick pick) {
        if (unusedStreams.isEmpty()) {
            return false;
        }
        SensorId id = pick.sensor();
        return isUnusedStream.computeIfAbsent(
                String.join(".", id.network(), id.station(), id.location(), pick.channel()),
                stream -> unusedStreams.stream()
                        .anyMatch(pattern -> pattern.matcher(stream).matches()));
    }

    private static Pattern wildcards(String pattern) {
        StringBuilder regex = new StringBuilder();
        for (char c : pattern.replace(".--.", "..").replaceAll("\\*+", "*").toCharArray()) {
            regex.append(c == '*' ? ".*" : c == '?' ? "." : Pattern.quote(String.valueOf(c)));
        }
        return Pattern.compile(regex.toString(), Pattern.CASE_INSENSITIVE);
    }
}
