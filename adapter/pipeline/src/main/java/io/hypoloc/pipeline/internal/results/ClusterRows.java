package io.hypoloc.pipeline.internal.results;

import io.hypoloc.calibration.internal.files.ClusterTable;
import io.hypoloc.calibration.internal.shift.Calibration;
import io.hypoloc.calibration.internal.shift.Cluster;
import io.hypoloc.calibration.internal.shift.Confidence90;
import io.hypoloc.calibration.internal.shift.Ellipse;
import io.hypoloc.calibration.internal.shift.GroundTruth;
import io.hypoloc.calibration.internal.shift.Member;
import io.hypoloc.calibration.internal.shift.Variances;
import io.hypoloc.model.Hypocenter;
import io.hypoloc.model.internal.Durations;
import io.hypoloc.model.internal.Solution;
import io.hypoloc.model.internal.Table;
import io.hypoloc.report.internal.Column;
import io.hypoloc.report.internal.Report;
import io.hypoloc.report.internal.Row;
import io.hypoloc.report.internal.Truth;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The events of a cluster or a calibration, as the rows of a report. */
public final class ClusterRows {
    private ClusterRows() {}

    public static void draw(Cluster cluster, Calibration result, Report report) {
        for (Calibration.Event event : result.events()) {
            Hypocenter from = event.member().hypocenter();
            Hypocenter to = event.hypocenter();
            Calibration.Quality quality = event.quality();
            Row row = row(event.member().id(), to, quality == null ? null : quality.variances())
                    .with(Column.GRADE, quality == null ? null : quality.code())
                    .shiftedFrom(from.latitudeDeg(), from.longitudeDeg(), from.depthKm())
                    .with(Column.TIME_SHIFT, Durations.secondsBetween(from.time(), to.time()));
            GroundTruth truth = event.truth();
            if (truth == null) {
                report.add(row);
            } else {
                report.add(
                        row.with(Column.STATUS, "ground truth"),
                        new Truth(
                                truth.latitudeDeg(),
                                truth.longitudeDeg(),
                                truth.depthKm(),
                                truth.time(),
                                quality == null ? null : quality.coverage() <= 1));
            }
        }
        for (Cluster.Row row : cluster.rows()) {
            if (row instanceof Cluster.Unlocated lost) {
                report.addFailure(lost.id(), null, lost.reason());
            }
        }
    }

    /** False, with nothing drawn, unless the table is a result of cluster or calibrate. */
    static boolean draw(Table table, Report report) {
        return ClusterTable.readResult(table, List.of("rms_s", "gap_deg", "code", "doubts"), (event, cells) -> {
            if (event instanceof Cluster.Unlocated lost) {
                report.addFailure(lost.id(), null, lost.reason());
            } else if (event instanceof Member member) {
                if (member.scaling() != null) {
                    report.state(
                            "The errors are relative to the cluster's mean position, whose own error is not in them.");
                }
                report.add(row(member.id(), member.hypocenter(), member.variances())
                        .with(Column.RMS, cells.number("rms_s"))
                        .with(Column.GAP, cells.number("gap_deg"))
                        .with(Column.PHASES, cells.number("readings"))
                        .with(Column.GRADE, cells.text("code").isEmpty() ? null : cells.text("code"))
                        .with(Column.DOUBTS, cells.text("doubts").isEmpty() ? null : cells.text("doubts"))
                        .with(Column.STATUS, status(member, cells)));
            }
        });
    }

    private static @Nullable String status(Member member, Table.Row cells) {
        if (!cells.text("calibration_type").isEmpty()) {
            return "ground truth";
        }
        if (cells.text("status").equals("not_converged")) {
            return "not converged";
        }
        return member.scaling() != null && cells.number("cov_zz") == null ? "depth fixed" : null;
    }

    private static Row row(String id, Hypocenter at, @Nullable Variances variances) {
        Row row = new Row(id, Solution.of(null, at, null, false));
        if (variances != null) {
            Ellipse ellipse = variances.ellipse();
            row.withEllipse(
                    ellipse.semiMajorKm(), ellipse.semiMinorKm(), ellipse.majorAzimuthDeg(), Confidence90.PERCENT);
            row.with(Column.DEPTH_ERROR, variances.depthErrorKm());
        }
        return row;
    }
}
