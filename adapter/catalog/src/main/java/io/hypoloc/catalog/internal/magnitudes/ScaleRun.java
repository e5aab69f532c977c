package io.hypoloc.catalog.internal.magnitudes;

import static java.util.Objects.requireNonNullElse;

import io.hypoloc.catalog.internal.Job;
import io.hypoloc.model.Hypocenter;
import io.hypoloc.model.Pick;
import io.hypoloc.model.Station;
import io.hypoloc.model.internal.Numbers;
import io.hypoloc.model.internal.StationFinder;
import io.hypoloc.model.internal.Text;
import io.hypoloc.model.internal.event.Amplitude;
import io.hypoloc.model.internal.event.EventPick;
import io.hypoloc.model.internal.event.Magnitude;
import io.hypoloc.model.internal.event.StationMagnitude;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Computes one kind of magnitude for the events of a run, and counts what became of their measurements. */
final class ScaleRun {
    private static final int NAMED_STATIONS = 5;

    private final Scale scale;
    private final Map<String, Long> leftOut = new LinkedHashMap<>();
    private final Set<String> unknownStations = new TreeSet<>();
    private final DoubleSummaryStatistics overInput = new DoubleSummaryStatistics();
    private long events;
    private long measuredEvents;
    private long used;

    ScaleRun(Scale scale) {
        this.scale = scale;
    }

    /** Empty if none of the event's measurements serves. */
    Optional<Magnitude> compute(Job job, Hypocenter at, StationFinder stations) {
        events++;
        List<StationMagnitude> found = new ArrayList<>();
        for (EventPick holder : job.picks()) {
            for (int i = 0; i < holder.amplitudes().size(); i++) {
                if (scale.concerns(holder.amplitudes().get(i))) {
                    read(holder, i, at, stations).ifPresent(found::add);
                }
            }
        }
        if (found.isEmpty()) {
            return Optional.empty();
        }
        List<StationMagnitude> readings = scale.weighted(found);
        double sum = 0;
        double weights = 0;
        for (StationMagnitude reading : readings) {
            sum += reading.weight() * reading.value();
            weights += reading.weight();
            if (reading.weight() > 0) {
                used++;
            } else {
                leaveOut("far from the other stations' " + scale.type());
            }
        }
        double value = Magnitude.rounded(sum / weights);
        measuredEvents++;
        job.magnitudes().stream()
                .filter(stated -> stated.type().equalsIgnoreCase(scale.type()))
                .flatMap(stated -> Stream.ofNullable(stated.value()))
                .findFirst()
                .ifPresent(stated -> overInput.accept(value - stated));
        return Optional.of(Magnitude.computed(scale.type(), value, readings));
    }

    private Optional<StationMagnitude> read(EventPick holder, int index, Hypocenter at, StationFinder stations) {
        Amplitude measured = holder.amplitudes().get(index);
        Pick pick = holder.pick();

        if (pick == null) {
            return leaveOut("without a station or a time");
        }
        // An onset without weight says nothing against the coda that follows it.
        if (measured.rejected() || (holder.rejected() && EventPick.namesMeasurement(holder.phaseHint()))) {
            return leaveOut("rejected in the input");
        }
        if (!(requireNonNullElse(measured.value(), 0.0) > 0)) {
            return leaveOut("without a value above 0");
        }
        Station station = stations.find(pick.sensor(), pick.channel(), pick.time());
        if (station == null) {
            if (unknownStations.size() <= NAMED_STATIONS) {
                unknownStations.add(pick.sensor().toString());
            }
            return leaveOut("");
        }
        Scale.Distances distances = Scale.Distances.of(at, station);
        String objection = scale.objection(measured, distances);
        if (objection != null) {
            return leaveOut(objection);
        }
        double value = scale.magnitude(measured, distances);
        String channel = measured.channel().isEmpty() ? pick.channel() : measured.channel();
        return Double.isFinite(value)
                ? Optional.of(new StationMagnitude(
                        pick.sensor(), channel, holder.id(), holder.amplitudeId(index), Magnitude.rounded(value), 1))
                : leaveOut("of an impossible size");
    }

    /** An empty reason stands for an unknown station, whose names come at the end. */
    private Optional<StationMagnitude> leaveOut(String reason) {
        leftOut.merge(reason, 1L, Long::sum);
        return Optional.empty();
    }

    /** How many events got a magnitude, and by which formula. Empty if none was located. */
    Optional<String> result() {
        if (measuredEvents == 0) {
            return Optional.of("No " + scale.type() + ": the located events have no "
                            + (leftOut.isEmpty() ? "" : "usable ") + scale.noun() + "s.")
                    .filter(line -> events > 0);
        }
        return Optional.of(scale.type() + " for " + measuredEvents + " of " + Text.count(events, "located event")
                + ", from " + Text.count(used, scale.noun()) + ": " + scale.formula() + "." + againstInput());
    }

    Optional<String> leftOut() {
        StringJoiner counts = new StringJoiner("; ", "Left out of " + scale.type() + ": ", ".");
        leftOut.forEach((reason, count) ->
                counts.add(Text.count(count, scale.noun()) + " " + (reason.isEmpty() ? atUnknownStations() : reason)));
        return leftOut.isEmpty() ? Optional.empty() : Optional.of(counts.toString());
    }

    /** A wrong unit or another network's formula shows here first. */
    private String againstInput() {
        double mean = overInput.getAverage();
        return overInput.getCount() == 0
                ? ""
                : " On average it is " + Numbers.fixed(Math.abs(mean), 2) + (mean < 0 ? " below" : " above")
                        + " the input's " + scale.type() + ".";
    }

    private String atUnknownStations() {
        return unknownStations.stream()
                .limit(NAMED_STATIONS)
                .collect(Collectors.joining(
                        ", ",
                        "at a station of unknown position (",
                        unknownStations.size() > NAMED_STATIONS ? " and others)" : ")"));
    }
}
