package io.hypoloc.cli;

import io.hypoloc.model.Hypocenter;
import io.hypoloc.model.SensorId;
import io.hypoloc.model.Station;
import io.hypoloc.model.internal.Geodesy;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.function.IntFunction;

/** One earthquake of known size, 10 km below a ring of six stations in a half-space. Its files are written on request. */
record MeasuredEvent(Path folder) {
    static final double ML = 2;
    static final int STATIONS = 6;

    private static final Hypocenter SOURCE = new Hypocenter(Instant.parse("2024-03-01T12:00:00Z"), 45, 10, 10);

    static double distanceKm(int station) {
        return 6 + 3 * station;
    }

    /** IASPEI's formula, solved for the amplitude. */
    static double nanometres(int station) {
        double rayKm = Math.hypot(distanceKm(station), SOURCE.depthKm());
        return Math.pow(10, ML - 1.11 * Math.log10(rayKm) - 0.00189 * rayKm + 2.09);
    }

    private static Instant arrival(int station, double speedKmS) {
        return SOURCE.time()
                .plusMillis(Math.round(1000 * Math.hypot(distanceKm(station), SOURCE.depthKm()) / speedKmS));
    }

    /** A table of picks with further {@code columns}, whose {@code cells} stand in the row of each station's P. */
    static String picks(String columns, IntFunction<String> cells) {
        StringBuilder table = new StringBuilder("event_id,pick_id,network,station,phase,time," + columns + "\n");
        for (int i = 0; i < STATIONS; i++) {
            table.append("q,p" + i + ",XX,S" + i + ",P," + arrival(i, 6) + "," + cells.apply(i) + "\n");
            table.append("q,s" + i + ",XX,S" + i + ",S," + arrival(i, 6 / 1.75) + "\n");
        }
        return table.toString();
    }

    /** With a line of its own for each station's amplitude in nm, and a coda of 100 s at each P. */
    static String withMeasurements() {
        StringBuilder table = new StringBuilder(picks("duration_s,amplitude_nm,polarity,onset", i -> "100,,up,i"));
        for (int i = 0; i < STATIONS; i++) {
            table.append("q,a" + i + ",XX,S" + i + ",IAML," + arrival(i, 3) + ",," + nanometres(i) + "\n");
        }
        return table.toString();
    }

    Path write(String name, String text) {
        try {
            return Files.writeString(folder.resolve(name), text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    String convert(String events, String format) {
        return Cli.run("convert", write("events", events), "--format", format)
                .succeeded()
                .out();
    }

    Path stations() {
        StringBuilder table = new StringBuilder("network,station,latitude,longitude,elevation\n");
        for (int i = 0; i < STATIONS; i++) {
            Station at = Geodesy.stationFrom(
                    SOURCE, new SensorId("XX", "S" + i, ""), new Geodesy.Course(distanceKm(i), 60 * i));
            table.append("XX,S" + i + "," + at.latitudeDeg() + "," + at.longitudeDeg() + ",0\n");
        }
        return write("stations.csv", table.toString());
    }

    Cli relocate(String events, Object... options) {
        return Cli.run(
                "relocate",
                "--events",
                write("events", events),
                "--stations",
                stations(),
                "--model",
                write("crust.csv", "depth,vp,vs\n0,6,3.4286\n50,8,4.5714\n"),
                "--origin-id-suffix=/new",
                options);
    }
}
