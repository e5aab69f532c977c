package io.hypoloc.catalog.internal;

import static java.util.Objects.requireNonNull;

import io.hypoloc.model.LocationRequest;
import io.hypoloc.model.Observation;
import io.hypoloc.model.Outcome;
import io.hypoloc.model.Pick;
import io.hypoloc.model.Prior;
import io.hypoloc.model.SensorId;
import io.hypoloc.model.Station;
import io.hypoloc.model.internal.CatalogEntry;
import io.hypoloc.model.internal.Inventory;
import io.hypoloc.model.internal.Log;
import io.hypoloc.model.internal.StationDelays;
import io.hypoloc.model.internal.StationFinder;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Turns the entries of a catalogue into requests: finds the stations, and decides which picks are used. For one thread. */
public final class Requests {
    private final Inventory inventory;
    private final StationFinder stations;
    private final Policy policy;
    private final List<Pattern> unusedStreams;
    private final Map<String, Boolean> isUnusedStream = new HashMap<>();
    private final Log log;
    private long switchedOn;

    /** Where a fixed depth comes from. */
    public enum FixedDepth {
        NONE,
        GIVEN,
        /** The input's depth, whatever it is. */
        INPUT,
        /** The input's depth, where it was fixed there. */
        ADOPTED
    }

    /**
     * The options of a run that shape its requests.
     *
     * @param keepUsedFlags otherwise every arrival counts as used, as in screloc
     * @param unusedStreams NET.STA.LOC.CHA, with * and ?
     */
    public record Policy(
            boolean keepUsedFlags,
            List<String> unusedStreams,
            FixedDepth fixedDepth,
            @Nullable Double givenDepthKm,
            @Nullable Double maxDistanceKm,
            boolean ignoreInitialLocation) {}

    public Requests(Inventory inventory, Policy policy, Log log) {
        this.inventory = inventory;
        stations = new StationFinder(inventory, log);
        this.policy = policy;
        this.log = log;
        unusedStreams = policy.unusedStreams().stream().map(Requests::wildcards).toList();
    }

    public Job job(CatalogEntry entry) {
        if (entry.defect() != null) {
            return new Job(entry, null, entry.defect());
        }
        boolean fromInput = policy.fixedDepth() == FixedDepth.INPUT
                || (policy.fixedDepth() == FixedDepth.ADOPTED && entry.depthFixed());
        Prior prior = entry.prior();
        Double inputKm = prior == null ? null : prior.depthKm();
        if (fromInput && inputKm == null) {
            return new Job(
                    entry,
                    null,
                    new Outcome.NotLocated(Outcome.Reason.BAD_INPUT, "its depth is to be kept, but it has none"));
        }
        List<Observation> observations = new ArrayList<>(entry.phases().size());
        for (CatalogEntry.Phase phase : entry.phases()) {
            observations.add(observe(phase));
        }
        return new Job(
                entry,
                new LocationRequest(
                        entry.id(),
                        observations,
                        policy.ignoreInitialLocation() ? null : prior,
                        fromInput ? inputKm : policy.givenDepthKm(),
                        policy.maxDistanceKm()),
                null);
    }

    /** The same without warnings, for a second pass over a catalogue. */
    public Requests silent() {
        return new Requests(inventory, policy, Log.SILENT);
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

    private Observation observe(CatalogEntry.Phase phase) {
        Pick pick = phase.pick();
        Station station = pick == null ? null : stations.find(pick.sensor(), pick.channel(), pick.time());
        String exclusion = null;
        if (pick == null || phase.defect() != null) {
            exclusion = requireNonNull(phase.defect());
            log.warn("missing or unreadable picks", exclusion + " (" + phase.pickId() + "); its arrival is not used");
        } else if (station == null) {
            exclusion = stations.explainAbsence(pick.sensor(), pick.channel(), pick.time());
            log.warn("missing stations", exclusion + "; its picks are not used");
        } else if (!phase.used() && policy.keepUsedFlags()) {
            exclusion = "not used in the input";
        } else if (isUnusedStream(pick)) {
            exclusion = "its stream is set unused";
        } else if (!phase.used()) {
            switchedOn++;
        }
        return new Observation(phase.pickId(), phase.name(), pick, station, exclusion);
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
