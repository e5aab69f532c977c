package io.hypoloc.pipeline.internal.results;

import static java.util.Objects.requireNonNullElse;

import io.hypoloc.catalog.internal.Comparison;
import io.hypoloc.catalog.internal.Difference;
import io.hypoloc.formats.internal.csv.CsvTable;
import io.hypoloc.model.internal.Geodesy;
import io.hypoloc.model.internal.Solution;
import io.hypoloc.report.internal.Column;
import io.hypoloc.report.internal.Report;
import io.hypoloc.report.internal.Row;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A comparison as CSV, and as the rows of a report. */
final class ComparisonOutput {
    static final List<String> HEADER =
            List.of(("id time latitude longitude depth_km status id_b time_b latitude_b longitude_b depth_km_b"
                            + " epicentre_difference_km depth_difference_km time_difference_s rms_difference_s")
                    .split(" "));

    private ComparisonOutput() {}

    static void write(Comparison comparison, CsvTable table) {
        for (Comparison.Row row : comparison.rows()) {
            boolean onlySecond = row.status() == Comparison.Status.ONLY_SECOND;
            table.text(row.id());
            if (!onlySecond) {
                addHypocentre(table, row.event());
            }
            table.skipTo(HEADER.indexOf("status"))
                    .text(words(row.status()).toLowerCase(Locale.ROOT).replace(' ', '_'));
            Solution partner = onlySecond ? row.event() : row.partner();
            if (partner != null) {
                addHypocentre(table.text(partner.id()), partner);
            }
            Difference difference = row.difference();
            if (difference != null) {
                Stream.of(difference.epicentreKm(), difference.depthKm(), difference.timeS(), difference.rmsS())
                        .forEach(value -> table.number(value == null ? null : Math.rint(value * 1e6) / 1e6));
            }
            table.endRow();
        }
    }

    private static void addHypocentre(CsvTable table, Solution event) {
        table.time(event.time())
                .number(event.latitudeDeg())
                .number(event.longitudeDeg())
                .number(event.depthKm());
    }

    static void draw(Comparison comparison, Report report) {
        report.state(Stream.of(Comparison.Status.values())
                .map(status -> comparison.count(status) + " " + words(status))
                .collect(Collectors.joining(", ", "", ". Moves are from A to B, and differences B minus A.")));
        for (Comparison.Row pair : comparison.rows()) {
            Solution a = pair.event();
            Solution b = requireNonNullElse(pair.partner(), a);
            Row row = pair.status() == Comparison.Status.ONLY_FIRST
                    ? Row.former(pair.id(), a)
                    : new Row(pair.id(), signedLike(b, a));
            row.with(Column.STATUS, words(pair.status()));
            Difference difference = pair.difference();
            if (difference != null) {
                Solution from = signedLike(a, b);
                row.shiftedFrom(from.latitudeDeg(), from.longitudeDeg(), from.depthKm())
                        .with(Column.FROM_DEPTH, from.depthKm());
                row.with(Column.TIME_SHIFT, difference.timeS()).with(Column.RMS_SHIFT, difference.rmsS());
            }
            report.add(row);
        }
    }

    private static String words(Comparison.Status status) {
        return switch (status) {
            case IDENTICAL -> "identical";
            case DIFFERS -> "differing";
            case ONLY_FIRST -> "only in A";
            case ONLY_SECOND -> "only in B";
        };
    }

    /** A punch file states no hemispheres, so they are the other result's. */
    private static Solution signedLike(Solution event, Solution other) {
        if (!event.unsigned()) {
            return event;
        }
        double latitudeDeg = Math.copySign(event.latitudeDeg(), other.latitudeDeg());
        double longitudeDeg = Math.copySign(event.longitudeDeg(), Geodesy.wrapDeg(other.longitudeDeg()));
        return new Solution(
                event.id(), event.time(), latitudeDeg, longitudeDeg, event.depthKm(), event.rmsS(), other.unsigned());
    }
}
