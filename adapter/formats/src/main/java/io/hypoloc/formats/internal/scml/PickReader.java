package io.hypoloc.formats.internal.scml;

import io.hypoloc.formats.internal.io.Labels;
import io.hypoloc.formats.internal.io.Timestamps;
import io.hypoloc.formats.internal.xml.Walk;
import io.hypoloc.model.Pick;
import io.hypoloc.model.SensorId;
import io.hypoloc.model.internal.Numbers;
import org.jspecify.annotations.Nullable;

/** Reads a {@code pick} element. */
final class PickReader {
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

    private PickReader() {}

    /** A pick with a bad value is stored with its defect, and costs only its own arrivals. */
    static PickStore.Stored read(Walk in) {
        PickReader pick = new PickReader();
        while (in.nextChild()) {
            switch (in.name()) {
                case "time" -> pick.readTime(in);
                case "waveformID" -> {
                    pick.sensor = new SensorId(
                            in.attribute("networkCode"),
                            in.attribute("stationCode"),
                            Labels.location(in.attribute("locationCode")));
                    pick.channel = in.attribute("channelCode");
                    in.skip();
                }
                case "phaseHint" -> pick.phaseHint = in.text();
                case "polarity" -> pick.polarity = in.text();
                case "evaluationStatus" -> pick.rejected = in.text().equals("rejected");
                case "comment" -> pick.readComment(in.childText("text"));
                default -> in.skip();
            }
        }
        try {
            return new PickStore.Stored(pick.build(), pick.phaseHint, null, pick.rejected, pick.eventId);
        } catch (IllegalArgumentException e) {
            return new PickStore.Stored(
                    null,
                    pick.phaseHint,
                    in.place() + ": the pick is unreadable: " + e.getMessage(),
                    pick.rejected,
                    pick.eventId);
        }
    }

    private void readComment(String text) {
        String code = PickComment.WEIGHT_CODE.in(text);
        weightCode = code != null && code.length() == 1 && "01234".contains(code) ? Integer.valueOf(code) : weightCode;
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
                weightCode);
    }
}
