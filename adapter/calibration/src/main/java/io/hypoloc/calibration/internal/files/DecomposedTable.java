package io.hypoloc.calibration.internal.files;

import static java.util.Objects.requireNonNull;

import io.hypoloc.calibration.internal.decomposition.Decomposed;
import io.hypoloc.model.Hypocenter;
import io.hypoloc.model.Origin;
import io.hypoloc.model.Outcome;
import io.hypoloc.model.internal.DoubtText;
import io.hypoloc.model.internal.Numbers;
import io.hypoloc.model.internal.Table;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Writes a relocated cluster in the covariance form that {@link ClusterTable} reads. Columns are only ever added at the end. */
public final class DecomposedTable {
    public static final List<String> HEADER = Stream.of(
                    List.of(Columns.ID, Columns.TIME, Columns.LATITUDE, Columns.LONGITUDE, Columns.DEPTH),
                    ClusterTable.COVARIANCES,
                    List.of(
                            "readings",
                            "misfit",
                            "depth_code",
                            "event_id",
                            "rms_s",
                            "gap_deg",
                            "removed_picks",
                            "status",
                            "reason",
                            "doubts"))
            .flatMap(List::stream)
            .toList();

    /** The letters of the covariances' names, in the order of the unknowns. */
    private static final String UNKNOWNS = "nezt";

    private static final DateTimeFormatter MICROSECONDS = DateTimeFormatter.ofPattern(
                    "uuuu-MM-dd'T'HH:mm:ss.SSSSSS'Z'", Locale.ROOT)
            .withZone(ZoneOffset.UTC);

    private DecomposedTable() {}

    /** The lines above the header. */
    public static String preamble(Decomposed cluster) {
        return "# " + ClusterTable.VARIANCE_FACTOR + " = "
                + Numbers.format(Columns.significant(cluster.varianceFactor())) + "\n# " + ClusterTable.DEGREES + " = "
                + cluster.degreesOfFreedom() + "\n";
    }

    public static void write(String id, String eventId, Decomposed.Event event, boolean converged, Table.Sink out) {
        out.text(id);
        if (event.outcome() instanceof Outcome.Located located) {
            Origin origin = located.origin();
            Decomposed.ClusterVector vector = requireNonNull(event.vector());
            Hypocenter at = origin.hypocenter();
            out.text(MICROSECONDS.format(at.time()))
                    .decimal(at.latitudeDeg(), 8)
                    .decimal(at.longitudeDeg(), 8)
                    .decimal(at.depthKm(), 6);
            for (String name : ClusterTable.COVARIANCES) {
                boolean isAbsent = name.contains("z") && origin.fixed().contains(Origin.Fixed.DEPTH);
                out.number(
                        isAbsent
                                ? null
                                : Columns.significant(vector.covariance(
                                        UNKNOWNS.indexOf(name.charAt(4)), UNKNOWNS.indexOf(name.charAt(5)))));
            }
            out.number(vector.readings())
                    .decimal(vector.misfit(), 6)
                    .text(null)
                    .text(eventId)
                    .decimal(origin.quality().rmsS(), 4)
                    .decimal(origin.quality().gapDeg(), 1)
                    .number(vector.removed())
                    .text(!converged ? "not_converged" : origin.remarks().isRejected() ? "rejected" : "located")
                    .text(null)
                    .text(DoubtText.write(origin.doubts()));
        } else if (event.outcome() instanceof Outcome.NotLocated failure) {
            for (String column : HEADER.subList(1, HEADER.indexOf("status"))) {
                out.text(column.equals("event_id") ? eventId : null);
            }
            out.text(failure.reason().name().toLowerCase(Locale.ROOT)).text(failure.explanation());
        }
        out.endRow();
    }
}
