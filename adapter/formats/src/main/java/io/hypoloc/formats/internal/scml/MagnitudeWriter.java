package io.hypoloc.formats.internal.scml;

import io.hypoloc.model.SensorId;
import io.hypoloc.model.internal.Elements;
import io.hypoloc.model.internal.event.Magnitude;
import io.hypoloc.model.internal.event.StationMagnitude;
import java.util.List;

/** Writes an origin's magnitudes, with their children in the order of SCML's schemas. */
final class MagnitudeWriter {
    private MagnitudeWriter() {}

    static void write(List<Magnitude> magnitudes, Elements out) {
        for (Magnitude magnitude : magnitudes) {
            for (int i = 0; i < magnitude.stations().size(); i++) {
                writeReading(magnitude, i, out);
            }
        }
        magnitudes.forEach(magnitude -> write(magnitude, out));
    }

    private static String readingId(Magnitude magnitude, int index) {
        return magnitude.id() + "/station/" + (index + 1);
    }

    private static void writeReading(Magnitude magnitude, int index, Elements out) {
        StationMagnitude reading = magnitude.stations().get(index);
        out.open("stationMagnitude").attribute("publicID", readingId(magnitude, index));
        out.text("originID", magnitude.originId());
        out.open("magnitude").number("value", reading.value()).close("magnitude");
        out.text("type", magnitude.type())
                .text("amplitudeID", reading.amplitudeId().isEmpty() ? null : reading.amplitudeId());
        writeStream(reading.sensor(), reading.channel(), out);
        out.close("stationMagnitude");
    }

    static void writeStream(SensorId sensor, String channel, Elements out) {
        out.open("waveformID").attribute("networkCode", sensor.network()).attribute("stationCode", sensor.station());
        if (!sensor.location().isEmpty()) {
            out.attribute("locationCode", sensor.location());
        }
        if (!channel.isEmpty()) {
            out.attribute("channelCode", channel);
        }
        out.close("waveformID");
    }

    private static void write(Magnitude magnitude, Elements out) {
        Double value = magnitude.value();
        out.open("magnitude").attribute("publicID", magnitude.id());
        out.open("magnitude")
                .number("value", value)
                .number("uncertainty", magnitude.uncertainty())
                .close("magnitude");
        out.text("type", magnitude.type().isEmpty() ? null : magnitude.type());
        if (value != null && magnitude.stationCount() > 0) {
            out.text("originID", magnitude.originId()).text("stationCount", Integer.toString(magnitude.stationCount()));
            for (int i = 0; i < magnitude.stations().size(); i++) {
                StationMagnitude reading = magnitude.stations().get(i);
                out.open("stationMagnitudeContribution").text("stationMagnitudeID", readingId(magnitude, i));
                out.number("residual", Magnitude.rounded(reading.value() - value));
                out.number("weight", Math.rint(1e4 * reading.weight()) / 1e4).close("stationMagnitudeContribution");
            }
        }
        out.close("magnitude");
    }
}
