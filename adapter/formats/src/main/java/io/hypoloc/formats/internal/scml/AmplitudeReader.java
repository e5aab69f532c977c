package io.hypoloc.formats.internal.scml;

import static java.util.Objects.requireNonNullElse;

import io.hypoloc.formats.internal.io.Labels;
import io.hypoloc.formats.internal.io.Timestamps;
import io.hypoloc.formats.internal.xml.Node;
import io.hypoloc.model.Pick;
import io.hypoloc.model.SensorId;
import io.hypoloc.model.internal.event.Amplitude;
import io.hypoloc.model.internal.event.EventOrigin;
import io.hypoloc.model.internal.event.EventPick;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Gives the {@code amplitude} elements of an event to its picks. */
final class AmplitudeReader {
    private AmplitudeReader() {}

    /**
     * An amplitude that names a station and no readable pick there becomes a measurement of its own.
     *
     * @param picks the event's, by their IDs
     * @param eventTime serves an amplitude that states no time
     *
     */
    static void attach(Node node, Map<String, EventPick> picks, @Nullable Instant eventTime) {
        Node stream = requireNonNullElse(node.first("waveformID"), new Node("waveformID"));
        String station = stream.attribute("stationCode");
        Amplitude amplitude = new Amplitude(
                type(node),
                node.text("unit"),
                node.number("amplitude", "value"),
                node.number("period", "value"),
                node.id(),
                stream.attribute("channelCode"),
                node.text("magnitudeHint"),
                node.text("evaluationStatus").equals("rejected"));
        EventPick holder = picks.get(node.text("pickID"));
        Pick onset = holder == null ? null : holder.pick();
        // QuakeML cuts a long code short, and only the pick has it whole.
        if (holder != null && onset != null && onset.sensor().station().startsWith(station)) {
            picks.put(
                    holder.id(),
                    holder.withAmplitudes(Stream.concat(holder.amplitudes().stream(), Stream.of(amplitude))
                            .toList()));
            return;
        }
        Instant time = time(node, eventTime);
        String id = node.id() + "/pick/" + picks.size();
        if (station.isEmpty() || time == null) {
            picks.put(
                    id,
                    EventPick.unreadable(id, "the amplitude has no station or no time")
                            .withAmplitudes(List.of(amplitude))
                            .asMeasurement());
            return;
        }
        SensorId sensor = new SensorId(
                stream.attribute("networkCode"), station, Labels.location(stream.attribute("locationCode")));
        Pick reading = new Pick(sensor, amplitude.channel(), time, Pick.TimeUncertainty.NONE, Pick.Polarity.UNKNOWN);
        picks.put(
                id,
                EventPick.of("", reading, "", true, EventPick.Onset.UNKNOWN, List.of(amplitude))
                        .withMadeId(id)
                        .asMeasurement());
    }

    /** An amplitude of no type is named after the magnitude that it was measured for, which a plain-text file can keep. */
    private static String type(Node node) {
        String type = node.text("type");
        String hint = node.text("magnitudeHint");
        if (type.matches("A?") && !hint.isEmpty()) {
            return Amplitude.isOfTrace(hint) ? Amplitude.LOCAL : hint;
        }
        return type.equalsIgnoreCase("IAML") ? Amplitude.LOCAL : type;
    }

    /** The time of the first origin that has one, or else of the first pick. */
    static @Nullable Instant eventTime(List<EventOrigin> origins, Collection<EventPick> picks) {
        return Stream.concat(
                        origins.stream()
                                .flatMap(origin ->
                                        Stream.ofNullable(origin.position().time())),
                        picks.stream()
                                .flatMap(pick -> Stream.ofNullable(pick.pick()))
                                .map(Pick::time))
                .findFirst()
                .orElse(null);
    }

    private static @Nullable Instant time(Node node, @Nullable Instant otherwise) {
        String scaling = node.text("scalingTime", "value");
        String stated = scaling.isEmpty() ? node.text("timeWindow", "reference") : scaling;
        try {
            return stated.isEmpty() ? otherwise : Timestamps.parse(stated);
        } catch (IllegalArgumentException unreadable) {
            // The time only chooses the station's epoch.
            return otherwise;
        }
    }
}
