package io.hypoloc.catalog.internal;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.hypoloc.model.internal.Numbers;
import io.hypoloc.model.internal.Statistics;
import io.hypoloc.model.internal.Text;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A comparison in words and tables. */
public final class ComparisonReport {
    private static final String MEASURES = "%-16s %10s %10s %10s %10s";
    private static final String EVENTS = "%12s %10s %10s %10s  %s";

    private final Comparison comparison;
    private final List<String> lines = new ArrayList<>();

    private ComparisonReport(Comparison comparison) {
        this.comparison = comparison;
    }

    /** Lists at most {@code worst} events of each kind. */
    public static List<String> lines(Comparison comparison, String firstName, String secondName, int worst) {
        ComparisonReport report = new ComparisonReport(comparison);
        long onlyFirst = comparison.count(Comparison.Status.ONLY_FIRST);
        long onlySecond = comparison.count(Comparison.Status.ONLY_SECOND);
        report.lines.add("A: " + firstName + " (" + Text.count(comparison.rows().size() - onlySecond, "event") + ")");
        report.lines.add(
                "B: " + secondName + " (" + Text.count(comparison.rows().size() - onlyFirst, "event") + ")");
        report.lines.add(comparison.count(Comparison.Status.IDENTICAL) + " identical, "
                + comparison.count(Comparison.Status.DIFFERS) + " differing, " + (onlyFirst + onlySecond)
                + " unmatched (" + onlyFirst + " only in A, " + onlySecond + " only in B)");
        if (onlyFirst + onlySecond < comparison.rows().size()) {
            report.measures();
        }
        report.worstEvents(worst);
        report.unmatched(Comparison.Status.ONLY_FIRST, "Only in A:", worst);
        report.unmatched(Comparison.Status.ONLY_SECOND, "Only in B:", worst);
        return report.lines;
    }

    private void measures() {
        lines.add("");
        add(MEASURES, "difference", "median", "95 %", "largest", "tolerance");
        Comparison.Tolerances allowed = comparison.tolerances();
        measure("epicentre, km", Difference::epicentreKm, allowed.epicentreKm());
        measure("depth, km", Difference::depthKm, allowed.depthKm());
        measure("time, s", Difference::timeS, allowed.timeS());
        measure("RMS, s", Difference::rmsS, allowed.rmsS());
        if (comparison.sizes(Difference::rmsS).length > 0) {
            lines.add(
                    "Each locator weights its RMS in its own way. To rank two locators, use the CSV column unweighted_rms_s.");
        }
    }

    private void measure(String name, Function<Difference, @Nullable Double> kind, double tolerance) {
        double[] sizes = comparison.sizes(kind);
        if (sizes.length == 0) {
            lines.add(String.format(Locale.ROOT, "%-16s not in both results", name));
        } else {
            add(
                    MEASURES,
                    name,
                    shown(Statistics.quantile(sizes, 0.5)),
                    shown(Statistics.quantile(sizes, 0.95)),
                    shown(sizes[sizes.length - 1]),
                    Numbers.format(tolerance));
        }
    }

    private void worstEvents(int worst) {
        List<Comparison.Row> rows = comparison.rows().stream()
                .filter(row -> row.status() == Comparison.Status.DIFFERS)
                .sorted(Comparator.comparingDouble(ComparisonReport::hypocentralKm)
                        .thenComparingDouble(
                                row -> Math.abs(requireNonNull(row.difference()).timeS()))
                        .reversed())
                .limit(worst)
                .toList();
        if (rows.isEmpty()) {
            return;
        }
        lines.add("");
        lines.add("The events that differ most, as B minus A:");
        add(EVENTS, "epicentre km", "depth km", "time s", "RMS s", "event");
        for (Comparison.Row row : rows) {
            Difference difference = requireNonNull(row.difference());
            add(
                    EVENTS,
                    shown(difference.epicentreKm()),
                    shown(difference.depthKm()),
                    shown(difference.timeS()),
                    shown(difference.rmsS()),
                    name(row));
        }
    }

    private void unmatched(Comparison.Status status, String title, int worst) {
        long count = comparison.count(status);
        if (count == 0 || worst == 0) {
            return;
        }
        lines.add("");
        lines.add(title);
        comparison.rows().stream()
                .filter(row -> row.status() == status)
                .limit(worst)
                .forEach(row -> lines.add("  " + name(row)));
        if (count > worst) {
            lines.add("  and " + (count - worst) + " more");
        }
    }

    private static double hypocentralKm(Comparison.Row row) {
        Difference difference = requireNonNull(row.difference());
        return Math.hypot(difference.epicentreKm(), requireNonNullElse(difference.depthKm(), 0.0));
    }

    private static String name(Comparison.Row row) {
        return (row.event().time().plusNanos(500_000).truncatedTo(ChronoUnit.MILLIS) + " " + row.id()).strip();
    }

    private static String shown(@Nullable Double value) {
        return value == null ? "-" : Numbers.fixed(value, 3);
    }

    private void add(String format, Object... cells) {
        lines.add(String.format(Locale.ROOT, format, cells));
    }
}
