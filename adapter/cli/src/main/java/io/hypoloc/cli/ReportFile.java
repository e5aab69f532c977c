package io.hypoloc.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import io.hypoloc.calibration.internal.files.ClusterTable;
import io.hypoloc.calibration.internal.shift.Calibration;
import io.hypoloc.calibration.internal.shift.Cluster;
import io.hypoloc.calibration.internal.shift.Confidence90;
import io.hypoloc.calibration.internal.shift.Ellipse;
import io.hypoloc.calibration.internal.shift.GroundTruth;
import io.hypoloc.calibration.internal.shift.Member;
import io.hypoloc.calibration.internal.shift.Variances;
import io.hypoloc.catalog.internal.Comparison;
import io.hypoloc.catalog.internal.Difference;
import io.hypoloc.model.Hypocenter;
import io.hypoloc.model.InputException;
import io.hypoloc.model.internal.Durations;
import io.hypoloc.model.internal.Geodesy;
import io.hypoloc.model.internal.Solution;
import io.hypoloc.model.internal.Table;
import io.hypoloc.model.internal.Text;
import io.hypoloc.report.internal.Column;
import io.hypoloc.report.internal.Report;
import io.hypoloc.report.internal.Row;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStreamWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** An HTML report on its way to a file. */
final class ReportFile implements Closeable {
    private static final String DOCTYPE = "<!DOCTYPE html";

    private final Report report;
    private final Session session;
    private final Destination destination;

    ReportFile(@Nullable Path path, Report report, Session session) {
        if (path != null && !Destination.isStandardOutput(path) && holdsData(path)) {
            throw new InputException(path + ": the report would replace a file that is not HTML; name another file");
        }
        this.report = report;
        this.session = session;
        destination = new Destination(path, session.terminal());
    }

    /** A report is passed around, so it names a file without its folders. */
    static String nameOf(String source) {
        return source.equals("-") ? "standard input" : source.substring(source.lastIndexOf('/') + 1);
    }

    /** A slip on the command line must not cost the catalogue. */
    private static boolean holdsData(Path path) {
        if (!Files.isRegularFile(path)
                || path.toString().toLowerCase(Locale.ROOT).matches(".*\\.html?")) {
            return false;
        }
        try (InputStream in = Files.newInputStream(path)) {
            return !DOCTYPE.startsWith(new String(in.readNBytes(DOCTYPE.length()), UTF_8));
        } catch (IOException e) {
            throw new InputException(path + ": cannot read: " + Text.cause(e), e);
        }
    }

    Report report() {
        return report;
    }

    void add(Comparison comparison) {
        report.state(comparison.count(Comparison.Status.IDENTICAL) + " identical, "
                + comparison.count(Comparison.Status.DIFFERS) + " differing, "
                + comparison.count(Comparison.Status.ONLY_FIRST) + " only in A, "
                + comparison.count(Comparison.Status.ONLY_SECOND)
                + " only in B. Positions are B's, and differences B minus A.");
        for (Comparison.Row pair : comparison.rows()) {
            Solution a = pair.event();
            Solution b = requireNonNullElse(pair.partner(), a);
            Row row = new Row(pair.id(), signedLike(b, a))
                    .with(
                            Column.STATUS,
                            switch (pair.status()) {
                                case IDENTICAL -> "identical";
                                case DIFFERS -> "differing";
                                case ONLY_FIRST -> "only in A";
                                case ONLY_SECOND -> "only in B";
                            });
            Difference difference = pair.difference();
            if (difference != null) {
                Solution from = signedLike(a, b);
                row.shiftedFrom(from.latitudeDeg(), from.longitudeDeg(), from.depthKm())
                        .with(Column.TIME_SHIFT, difference.timeS())
                        .with(Column.RMS_SHIFT, difference.rmsS());
            }
            report.add(row);
        }
    }

    /** A punch file states no hemispheres, so they are the other result's. */
    private static Solution signedLike(Solution event, Solution other) {
        return !event.unsigned()
                ? event
                : new Solution(
                        event.id(),
                        event.time(),
                        Math.copySign(event.latitudeDeg(), other.latitudeDeg()),
                        Math.copySign(event.longitudeDeg(), Geodesy.wrapDeg(other.longitudeDeg())),
                        event.depthKm(),
                        event.rmsS(),
                        other.unsigned());
    }

    void add(Cluster cluster, Calibration result) {
        for (Calibration.Event event : result.events()) {
            Hypocenter from = event.member().hypocenter();
            Hypocenter to = event.hypocenter();
            Calibration.Quality quality = event.quality();
            Row row = row(event.member().id(), to, quality == null ? null : quality.variances())
                    .with(Column.GRADE, quality == null ? null : quality.code())
                    .shiftedFrom(from.latitudeDeg(), from.longitudeDeg(), from.depthKm())
                    .with(Column.TIME_SHIFT, Durations.secondsBetween(from.time(), to.time()));
            GroundTruth truth = event.truth();
            if (truth != null) {
                row.with(Column.STATUS, "ground truth")
                        .with(Column.TRUE_LATITUDE, truth.latitudeDeg())
                        .with(Column.TRUE_LONGITUDE, truth.longitudeDeg());
            }
            report.add(row);
        }
        for (Cluster.Row row : cluster.rows()) {
            if (row instanceof Cluster.Unlocated lost) {
                report.addFailure(lost.id(), null, lost.reason());
            }
        }
    }

    /** False, with nothing added, unless the table is a result of cluster or calibrate. */
    boolean addCluster(Table table) {
        return ClusterTable.readResult(table, List.of("rms_s", "gap_deg", "code"), (event, cells) -> {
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
        Row row = new Row(
                id, new Solution(null, at.time(), at.latitudeDeg(), at.longitudeDeg(), at.depthKm(), null, false));
        if (variances != null) {
            Ellipse ellipse = variances.ellipse();
            row.withEllipse(
                            ellipse.semiMajorKm(),
                            ellipse.semiMinorKm(),
                            ellipse.majorAzimuthDeg(),
                            Confidence90.PERCENT)
                    .with(Column.DEPTH_ERROR, variances.depthErrorKm());
        }
        return row;
    }

    void commit() {
        Path coastlines = session.terminal()
                .bundledEngine()
                .resolveSibling("../share/coastlines/land-10m.json")
                .normalize();
        destination.commit(out -> report.writeTo(
                new OutputStreamWriter(out, UTF_8), HypolocCommand.version(), coastlines, session.console()));
    }

    @Override
    public void close() {
        destination.close();
    }
}
