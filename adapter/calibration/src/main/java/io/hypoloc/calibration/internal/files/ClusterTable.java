package io.hypoloc.calibration.internal.files;

import io.hypoloc.calibration.internal.shift.Cluster;
import io.hypoloc.calibration.internal.shift.Confidence90;
import io.hypoloc.calibration.internal.shift.Covariance;
import io.hypoloc.calibration.internal.shift.Member;
import io.hypoloc.calibration.internal.shift.Variances;
import io.hypoloc.model.Hypocenter;
import io.hypoloc.model.InputException;
import io.hypoloc.model.internal.Log;
import io.hypoloc.model.internal.Numbers;
import io.hypoloc.model.internal.Table;
import io.hypoloc.model.internal.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a cluster from a table, whose rows state 90 % ellipses, unscaled covariances, or a locator's errors. */
public final class ClusterTable {
    static final String VARIANCE_FACTOR = "variance-factor";
    static final String DEGREES = "dof";
    static final List<String> COVARIANCES =
            List.of("cov_nn", "cov_ne", "cov_ee", "cov_zz", "cov_tt", "cov_nz", "cov_nt", "cov_ez", "cov_et", "cov_zt");
    static final List<String> FURTHER =
            List.of("readings", "misfit", "depth_code", "event_id", "status", "reason", "calibration_type");

    private static final Set<String> REQUIRED = Set.of(Columns.ID, Columns.TIME, Columns.LATITUDE, Columns.LONGITUDE);

    /** A spreadsheet leaves its separators behind the value. */
    private static final Pattern FIGURE = Pattern.compile("(?i)#\\s*(variance[-_ ]factor|dof)[\\s,;]*[=:]\\s*(.*)");

    private final StatedErrors errors;
    private boolean hasSingleEvents;
    private boolean isCalibrated;
    private boolean hasConverged = true;

    private ClusterTable(@Nullable Double assumedPct) {
        errors = new StatedErrors(assumedPct);
    }

    /** Empty if the table has no header with the columns of a hypocentre. {@code assumedPct} is the level of a locator's errors that state none. */
    public static Optional<Cluster> read(Table table, FitOptions options, @Nullable Double assumedPct, Log log) {
        ClusterTable reader = new ClusterTable(assumedPct);
        List<Cluster.Row> rows = new ArrayList<>();
        if (!table.read(columns(List.of()), REQUIRED, row -> rows.add(reader.event(row)))) {
            return Optional.empty();
        }
        Cluster cluster = new Cluster(table.name(), rows, options.over(fit(table)));
        if (cluster.members().stream().allMatch(member -> member.variances() == null)) {
            throw new InputException(
                    cluster.members().get(0).place()
                            + ": neither this row nor any other states a horizontal uncertainty; StdLoc needs enableConfidenceEllipsoid for one");
        }
        if (reader.hasSingleEvents) {
            reader.errors.warnOfSingleEvents(table.name(), log);
        }
        if (reader.isCalibrated) {
            log.warn(
                    "the cluster",
                    table.name()
                            + " is calibrated already, so the shift's uncertainty is in its errors and will be counted twice");
        }
        if (!reader.hasConverged) {
            log.warn(
                    "the cluster",
                    table.name() + " has the status not_converged, so its errors may be larger than it states");
        }
        return Optional.of(cluster);
    }

    /**
     * Hands over each event of a result of {@code cluster} or {@code calibrate} with its row, in which the {@code further}
     * columns can be read. False for any other table.
     */
    public static boolean readResult(Table table, List<String> further, BiConsumer<Cluster.Row, Table.Row> action) {
        ClusterTable reader = new ClusterTable(null);
        return Stream.of("cov_nn", "equivalent_radius_km")
                .anyMatch(mark -> table.read(
                        columns(Stream.concat(further.stream(), Stream.of("equivalent_radius_km"))
                                .toList()),
                        Stream.concat(REQUIRED.stream(), Stream.of(mark)).collect(Collectors.toSet()),
                        row -> action.accept(reader.event(row), row)));
    }

    private static List<List<String>> columns(List<String> further) {
        return Columns.and(
                Stream.of(COVARIANCES, FURTHER, ResultColumns.NAMES, further).flatMap(List::stream));
    }

    private static Cluster.Fit fit(Table table) {
        Cluster.Fit fit = Cluster.Fit.UNSTATED;
        for (Map.Entry<String, String> comment : table.comments().entrySet()) {
            Matcher figure = FIGURE.matcher(comment.getValue());
            if (!figure.matches()) {
                continue;
            }
            boolean isDegrees = figure.group(1).equalsIgnoreCase(DEGREES);
            String text = figure.group(2).replaceFirst("(?<![\\s,;|])[\\s,;|]+$", "");
            Double value = isDegrees && text.matches("(?i)inf(inite|inity)?")
                    ? Double.valueOf(Double.POSITIVE_INFINITY)
                    : Numbers.parse(text.replace(',', '.'));
            if (value == null || value <= 0) {
                throw new InputException(comment.getKey() + ": " + figure.group(1) + " is " + Text.quote(text)
                        + "; expected a number above 0");
            }
            fit = isDegrees
                    ? new Cluster.Fit(fit.varianceFactor(), value, comment.getKey())
                    : new Cluster.Fit(value, fit.degreesOfFreedom(), fit.degreesPlace());
        }
        return fit;
    }

    private Cluster.Row event(Table.Row row) {
        String id = Columns.id(row);
        String alias = row.text("event_id").isEmpty() ? null : row.text("event_id");
        if (Columns.isUnlocated(row)) {
            return new Cluster.Unlocated(id, alias, row.place(), row.text("reason"));
        }
        Hypocenter at = Columns.hypocenter(row);
        boolean isEllipse = Columns.hasEllipseForm(row);
        boolean isCovariance = Columns.hasAny(row, COVARIANCES);
        isCalibrated |= !row.text("calibration_type").isEmpty();
        hasConverged &= !row.text("status").equals("not_converged");
        if (!isEllipse && !isCovariance && ResultColumns.areIn(row)) {
            hasSingleEvents = true;
            Variances stated = errors.of(ResultColumns.origin(row));
            return new Member(id, alias, row.place(), at, stated, null, "");
        }
        if (!isEllipse && !isCovariance && row.text("reason").equals(EventsTable.ONLY_SHIFTED)) {
            return new Member(id, alias, row.place(), at, null, null, "");
        }
        if (isEllipse == isCovariance) {
            throw new IllegalArgumentException(
                    "the row has " + (isEllipse ? "both forms" : "neither form")
                            + " of uncertainty; expected either an ellipse (minor_azimuth_deg, semi_minor_km, semi_major_km) or a covariance (cov_nn, cov_ne, cov_ee)");
        }
        String depthCode = row.text("depth_code").toLowerCase(Locale.ROOT);
        if (isEllipse) {
            return new Member(id, alias, row.place(), at, Columns.ellipseForm(row), null, depthCode);
        }
        Member.Scaling scaling = scaling(row);
        Variances unscaled = Variances.checked(
                new Covariance(
                        Columns.number(row, "cov_nn"), Columns.number(row, "cov_ne"), Columns.number(row, "cov_ee")),
                notNegative(row, "cov_zz"),
                notNegative(row, "cov_tt"));
        return new Member(
                id, alias, row.place(), at, unscaled.times(scaling.plane(), scaling.line()), scaling, depthCode);
    }

    private static Member.Scaling scaling(Table.Row row) {
        Double readings = notNegative(row, "readings");
        Double misfit = notNegative(row, "misfit");
        if ((readings == null) != (misfit == null)) {
            throw new IllegalArgumentException("the row has only one of readings and misfit; expected both or neither");
        }
        if (readings == null || misfit == null) {
            return Member.Scaling.GAUSSIAN;
        }
        if (readings != Math.rint(readings)) {
            throw new IllegalArgumentException("readings is " + Numbers.format(readings) + "; expected a whole number");
        }
        return new Member.Scaling(Confidence90.kappa(2, readings, misfit), Confidence90.kappa(1, readings, misfit));
    }

    private static @Nullable Double notNegative(Table.Row row, String column) {
        Double value = row.number(column);
        if (value != null && value < 0) {
            throw new IllegalArgumentException(column + " is " + Numbers.format(value) + "; expected 0 or more");
        }
        return value;
    }
}
