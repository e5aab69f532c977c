package io.hypoloc.formats.internal.csv;

import static io.hypoloc.formats.internal.event.FlatEvents.pickOf;

import io.hypoloc.formats.internal.event.FlatEvents;
import io.hypoloc.formats.internal.event.PickLetters;
import io.hypoloc.formats.internal.io.Losses;
import io.hypoloc.model.Origin;
import io.hypoloc.model.Pick;
import io.hypoloc.model.internal.event.Amplitude;
import io.hypoloc.model.internal.event.Event;
import io.hypoloc.model.internal.event.EventArrival;
import io.hypoloc.model.internal.event.EventOrigin;
import io.hypoloc.model.internal.event.EventPick;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;

/** Writes a row per pick, with its origin repeated in each. Columns are only ever added at the end. */
final class PickCsvWriter {
    private static final List<String> HEADER =
            List.of(("event_id origin_id network station location channel phase time uncertainty_s"
                            + " lower_uncertainty_s upper_uncertainty_s weight_code used polarity onset duration_s amplitude period_s pick_id"
                            + " origin_time origin_latitude origin_longitude origin_depth_km depth_fixed magnitude horizontal_error_km"
                            + " depth_error_km rms_s preferred probability amplitude_type amplitude_unit magnitude_type")
                    .split(" "));

    private PickCsvWriter() {}

    /** An event without picks has one row. Its measurements follow its arrivals. */
    static void write(FlatEvents events, OutputStream out, Losses losses) throws IOException {
        events.dropMagnitudesBeyond(1);
        CsvTable table = new CsvTable(out, HEADER);
        for (Event event : events) {
            EventOrigin origin = event.toLocate();
            List<EventArrival> rows = new ArrayList<>(origin.arrivals());
            event.measurements().forEach(pick -> rows.add(EventArrival.of(pick, pick.phaseHint())));
            for (int i = 0; i < Math.max(1, rows.size()); i++) {
                EventArrival row = rows.isEmpty() ? null : rows.get(i);
                table.text(event.id()).text(origin.id().equals(event.id()) ? "" : origin.id());
                if (row != null) {
                    addPick(table, row, losses);
                }
                addOrigin(table.skipTo(HEADER.indexOf("origin_time")), event, origin);
                table.text(Boolean.toString(!event.preferredOriginId().isEmpty()));
                if (row != null) {
                    Amplitude peak = Amplitude.peak(row.pick().amplitudes());
                    boolean isBare = peak.type().equals(Amplitude.UNSPECIFIED)
                            && peak.unit().isEmpty();
                    table.number(pickOf(row).probability())
                            .text(isBare ? "" : peak.type())
                            .text(peak.unit());
                }
                table.skipTo(HEADER.indexOf("magnitude_type"))
                        .text(
                                event.magnitudes().isEmpty()
                                        ? ""
                                        : event.magnitudes().get(0).type())
                        .endRow();
            }
        }
        table.flush();
    }

    private static void addPick(CsvTable table, EventArrival arrival, Losses losses) {
        Pick pick = pickOf(arrival);
        EventPick stated = arrival.pick();
        Amplitude peak = Amplitude.peak(stated.amplitudes());
        table.text(pick.sensor().network())
                .text(pick.sensor().station())
                .text(pick.sensor().location())
                .text(pick.channel());
        table.text(arrival.phase()).time(pick.time());
        table.number(pick.uncertainty().symmetricS())
                .number(pick.uncertainty().lowerS())
                .number(pick.uncertainty().upperS());
        // XML may list a measurement as an arrival without weight, which does not reject its amplitude.
        boolean isMeasurement = EventPick.namesMeasurement(arrival.phase())
                && !stated.amplitudes().isEmpty();
        boolean used = isMeasurement ? !stated.rejected() : arrival.used();
        table.number(pick.weightCode()).text(Boolean.toString(used));
        table.text(PickLetters.word(pick.polarity())).text(PickLetters.word(stated.onset()));
        table.number(Amplitude.durationS(stated.amplitudes()))
                .number(peak.value())
                .number(peak.periodS())
                .text(stated.ownId());
        losses.changeIf(stated.weight() != null, "a hypoDD weight becomes its weight code");
    }

    private static void addOrigin(CsvTable table, Event event, EventOrigin origin) {
        table.time(origin.position().time())
                .number(origin.position().latitudeDeg())
                .number(origin.position().longitudeDeg())
                .number(origin.position().depthKm());
        table.text(Boolean.toString(origin.fixed().contains(Origin.Fixed.DEPTH)))
                .number(event.magnitude());
        table.number(origin.errors().horizontalKm())
                .number(origin.errors().depthKm().size())
                .number(origin.rmsS());
    }
}
