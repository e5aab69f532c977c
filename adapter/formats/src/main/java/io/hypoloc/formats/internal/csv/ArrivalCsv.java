package io.hypoloc.formats.internal.csv;

import io.hypoloc.formats.internal.event.PickLetters;
import io.hypoloc.model.Arrival;
import io.hypoloc.model.Observation;
import io.hypoloc.model.Outcome;
import io.hypoloc.model.Pick;
import io.hypoloc.model.Station;
import io.hypoloc.model.internal.event.EventPick;
import io.hypoloc.model.internal.event.Magnitude;
import io.hypoloc.model.internal.event.ResultMagnitudes;
import java.io.IOException;
import java.io.OutputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A row per arrival, with the weight that the solver gave it. Columns are only ever added at the end. */
public final class ArrivalCsv {
    private static final List<String> HEADER = List.of(
            "id",
            "pick",
            "phase",
            "network",
            "station",
            "location",
            "channel",
            "time",
            "distance_deg",
            "azimuth_deg",
            "take_off_deg",
            "residual_s",
            "solver_weight",
            "time_used",
            "reason",
            "delay_s",
            "outlier_probability",
            "station_latitude",
            "station_longitude",
            "station_elevation_m",
            "polarity",
            "onset",
            "station_ml",
            "station_md");

    private final CsvTable table;

    public ArrivalCsv(OutputStream out) {
        table = new CsvTable(out, HEADER);
    }

    /** {@code input} gives the rows of an event that was not located, and {@code picks} give the onsets. */
    public void add(
            String originId,
            List<Observation> input,
            List<EventPick> picks,
            Outcome outcome,
            ResultMagnitudes magnitudes) {
        Map<String, EventPick.Onset> onsets = new HashMap<>();
        picks.forEach(pick -> onsets.putIfAbsent(pick.id(), pick.onset()));
        if (outcome instanceof Outcome.Located located) {
            for (Arrival arrival : located.origin().arrivals()) {
                start(originId, arrival.observation());
                table.number(arrival.distanceDeg())
                        .number(arrival.azimuthDeg())
                        .number(arrival.takeOffDeg())
                        .number(arrival.residualS());
                table.number(arrival.solverWeight())
                        .text(Boolean.toString(arrival.used()))
                        .text(arrival.used() ? arrival.zeroWeightReason() : arrival.exclusion())
                        .number(arrival.delayS())
                        .number(arrival.outlierProbability());
                Station at = arrival.observation().station();
                if (at != null) {
                    table.number(at.latitudeDeg()).number(at.longitudeDeg()).number(at.elevationM());
                }
                end(arrival.observation(), onsets, magnitudes);
            }
            return;
        }
        for (Observation observation : input) {
            start(originId, observation);
            table.skipTo(HEADER.indexOf("time_used")).text("false").text("the event was not located");
            end(observation, onsets, magnitudes);
        }
    }

    private void end(Observation observation, Map<String, EventPick.Onset> onsets, ResultMagnitudes magnitudes) {
        Pick pick = observation.pick();
        if (pick != null) {
            table.skipTo(HEADER.indexOf("polarity")).text(PickLetters.word(pick.polarity()));
            table.text(PickLetters.word(onsets.getOrDefault(observation.pickId(), EventPick.Onset.UNKNOWN)));
            for (String type : List.of(Magnitude.LOCAL, Magnitude.DURATION)) {
                table.number(magnitudes
                        .computed(type)
                        .map(found -> found.at(pick.sensor()))
                        .orElse(null));
            }
        }
        table.endRow();
    }

    private void start(String originId, Observation observation) {
        table.text(originId).text(observation.pickId()).text(observation.phase());
        Pick pick = observation.pick();
        if (pick != null) {
            table.text(pick.sensor().network())
                    .text(pick.sensor().station())
                    .text(pick.sensor().location())
                    .text(pick.channel())
                    .time(pick.time());
        }
        table.skipTo(HEADER.indexOf("distance_deg"));
    }

    public void flush() throws IOException {
        table.flush();
    }
}
