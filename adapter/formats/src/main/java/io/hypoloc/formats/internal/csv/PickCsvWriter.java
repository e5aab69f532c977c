package io.hypoloc.formats.internal.csv;

import io.hypoloc.formats.internal.event.PlainCatalog;
import io.hypoloc.formats.internal.event.PlainEvent;
import io.hypoloc.formats.internal.event.PlainOrigin;
import io.hypoloc.formats.internal.event.Reading;
import io.hypoloc.formats.internal.io.Losses;
import io.hypoloc.model.Pick;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Locale;

/** Writes a row per pick, with its origin repeated in each. Columns are only ever added at the end. */
public final class PickCsvWriter {
    private static final List<String> HEADER =
            List.of(("event_id origin_id network station location channel phase time uncertainty_s"
                            + " lower_uncertainty_s upper_uncertainty_s weight_code used polarity onset duration_s amplitude period_s pick_id"
                            + " origin_time origin_latitude origin_longitude origin_depth_km depth_fixed magnitude horizontal_error_km"
                            + " depth_error_km rms_s preferred")
                    .split(" "));

    private PickCsvWriter() {}

    /** An event without picks has one row. */
    public static void write(PlainCatalog catalog, OutputStream out, Losses losses) throws IOException {
        CsvTable table = new CsvTable(out, HEADER);
        for (PlainEvent event : catalog.events()) {
            for (int i = 0; i < Math.max(1, event.readings().size()); i++) {
                table.text(event.eventId()).text(event.id().equals(event.eventId()) ? "" : event.id());
                if (i < event.readings().size()) {
                    addPick(table, event.readings().get(i), losses);
                }
                addOrigin(table.skipTo(HEADER.indexOf("origin_time")), event.origin());
                table.text(Boolean.toString(event.preferred())).endRow();
            }
        }
        table.flush();
    }

    private static void addPick(CsvTable table, Reading reading, Losses losses) {
        Pick pick = reading.pick();
        Reading.Notes notes = reading.notes();
        table.text(pick.sensor().network())
                .text(pick.sensor().station())
                .text(pick.sensor().location())
                .text(pick.channel());
        table.text(reading.phase()).time(pick.time());
        table.number(pick.uncertainty().symmetricS())
                .number(pick.uncertainty().lowerS())
                .number(pick.uncertainty().upperS());
        table.number(pick.weightCode()).text(Boolean.toString(reading.used()));
        table.text(
                pick.polarity() == Pick.Polarity.UNKNOWN
                        ? ""
                        : pick.polarity().name().toLowerCase(Locale.ROOT));
        table.text(notes.onset())
                .number(notes.durationS())
                .number(notes.amplitude())
                .number(notes.periodS())
                .text(reading.id());
        losses.changeIf(notes.weight() != null, "a hypoDD weight becomes its weight code");
    }

    private static void addOrigin(CsvTable table, PlainOrigin origin) {
        table.time(origin.time())
                .number(origin.latitudeDeg())
                .number(origin.longitudeDeg())
                .number(origin.depthKm());
        table.text(Boolean.toString(origin.depthFixed())).number(origin.magnitude());
        table.number(origin.errors().horizontalKm())
                .number(origin.errors().depthKm())
                .number(origin.errors().rmsS());
    }
}
