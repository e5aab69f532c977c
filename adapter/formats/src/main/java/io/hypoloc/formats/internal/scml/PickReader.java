package io.hypoloc.formats.internal.scml;

import io.hypoloc.formats.internal.event.PickLetters;
import io.hypoloc.formats.internal.io.Labels;
import io.hypoloc.formats.internal.io.Timestamps;
import io.hypoloc.formats.internal.xml.Walk;
import io.hypoloc.model.Pick;
import io.hypoloc.model.SensorId;
import io.hypoloc.model.internal.Numbers;
import io.hypoloc.model.internal.event.EventPick;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads a {@code pick} element. */
final class PickReader {
    private final EventPick pick;
    private EventPick.Onset onset = EventPick.Onset.UNKNOWN;
    private String time = "";
    private String symmetric = "";
    private String lower = "";
    private String upper = "";
    private String phaseHint = "";
    private String polarity = "";
    private String channel = "";
    private @Nullable SensorId sensor;
    private boolean rejected;
    private @Nullable String eventId;
    private @Nullable String fullStation;
    private @Nullable Integer weightCode;
    private @Nullable Double probability;

    /** A pick with a bad value keeps its defect, and costs only its own arrivals. */
    PickReader(Walk in) {
        String id = in.attribute("publicID");
        while (in.nextChild()) {
            switch (in.name()) {
                case "time" -> readTime(in);
                case "waveformID" -> {
                    sensor = new SensorId(
                            in.attribute("networkCode"),
                            in.attribute("stationCode"),
                            Labels.location(in.attribute("locationCode")));
                    channel = in.attribute("channelCode");
                    in.skip();
                }
                case "phaseHint" -> phaseHint = in.text();
                case "onset" -> onset = PickLetters.onset(in.text());
                case "polarity" -> polarity = in.text();
                case "evaluationStatus" -> rejected = in.text().equals("rejected");
                case "comment" -> readComment(in.childText("text"));
                default -> in.skip();
            }
        }
        Pick readable = null;
        String defect = null;
        try {
            readable = build();
        } catch (IllegalArgumentException e) {
            defect = in.place() + ": the pick is unreadable: " + e.getMessage();
        }
        pick = new EventPick(id, false, readable, defect, phaseHint, rejected, onset, null, List.of());
    }

    EventPick pick() {
        return pick;
    }

    /** The event that a comment assigns the pick to, since SCML has no element for that. */
    @Nullable
    String eventId() {
        return eventId;
    }

    private void readComment(String text) {
        String code = PickComment.WEIGHT_CODE.in(text);
        weightCode = code != null && code.length() == 1 && "01234".contains(code) ? Integer.valueOf(code) : weightCode;
        String stated = PickComment.PROBABILITY.in(text);
        Double value = stated == null ? null : Numbers.parse(stated.strip());
        probability = value != null && value >= 0 && value <= 1 ? value : probability;
        eventId = eventId != null ? eventId : PickComment.EVENT.in(text);
        fullStation = fullStation != null ? fullStation : PickComment.STATION.in(text);
    }

    private void readTime(Walk in) {
        while (in.nextChild()) {
            switch (in.name()) {
                case "value" -> time = in.text();
                case "uncertainty" -> symmetric = in.text();
                case "lowerUncertainty" -> lower = in.text();
                case "upperUncertainty" -> upper = in.text();
                default -> in.skip();
            }
        }
    }

    /** Pickers write -1 or NaN for "unknown". */
    private static @Nullable Double uncertainty(String name, String text) {
        Double seconds =
                text.equalsIgnoreCase("NaN") || text.equalsIgnoreCase("INF") ? null : Numbers.require(name, text);
        return seconds == null || seconds < 0 ? null : seconds;
    }

    private Pick build() {
        if (sensor == null || sensor.station().isEmpty()) {
            throw new IllegalArgumentException("it has no waveformID with a stationCode");
        }
        Pick.TimeUncertainty uncertainty = new Pick.TimeUncertainty(
                uncertainty("uncertainty", symmetric),
                uncertainty("lowerUncertainty", lower),
                uncertainty("upperUncertainty", upper));
        Pick.Polarity motion = polarity.equalsIgnoreCase("positive")
                ? Pick.Polarity.POSITIVE
                : polarity.equalsIgnoreCase("negative") ? Pick.Polarity.NEGATIVE : Pick.Polarity.UNKNOWN;
        return new Pick(
                fullStation == null ? sensor : new SensorId(sensor.network(), fullStation, sensor.location()),
                channel,
                Timestamps.parse(time),
                uncertainty,
                motion,
                weightCode,
                probability);
    }
}
