package io.hypoloc.calibration.internal.files;

import io.hypoloc.calibration.internal.shift.Cluster;
import io.hypoloc.calibration.internal.shift.Covariance;
import io.hypoloc.calibration.internal.shift.Member;
import io.hypoloc.calibration.internal.shift.Ninety;
import io.hypoloc.calibration.internal.shift.Variances;
import io.hypoloc.model.Hypocenter;
import io.hypoloc.model.InputException;
import io.hypoloc.model.internal.Numbers;
import io.hypoloc.model.internal.Table;
import io.hypoloc.model.internal.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a cluster from a table, whose rows state either 90 % ellipses or unscaled covariances. */
public final class ClusterTable {
    static final String VARIANCE_FACTOR = "variance-factor";
    static final String DEGREES = "dof";
    static final List<String> COVARIANCES =
            List.of("cov_nn", "cov_ne", "cov_ee", "cov_zz", "cov_tt", "cov_nz", "cov_nt", "cov_ez", "cov_et", "cov_zt");
    static final List<String> FURTHER = List.of("readings", "misfit", "depth_code", "event_id", "status", "reason");

    /** A spreadsheet leaves its separators behind the value. */
    private static final Pattern FIGURE = Pattern.compile("(?i)#\\s*(variance[-_ ]factor|dof)[\\s,;]*[=:]\\s*(.*)");

    private ClusterTable() {}

    /** Empty if the table has no header with the columns of a hypocentre. */
    public static Optional<Cluster> read(Table table, FitOptions options) {
        List<Cluster.Row> rows = new ArrayList<>();
        boolean found = table.read(
                Columns.and(Stream.concat(COVARIANCES.stream(), FURTHER.stream())),
                Set.of(Columns.ID, Columns.TIME, Columns.LATITUDE, Columns.LONGITUDE),
                row -> rows.add(event(row)));
        return found ? Optional.of(new Cluster(table.name(), rows, options.over(fit(table)))) : Optional.empty();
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

    private static Cluster.Row event(Table.Row row) {
        String id = Columns.id(row);
        String alias = row.text("event_id").isEmpty() ? null : row.text("event_id");
        if (!row.text("reason").isEmpty() && !Columns.hasAny(row, List.of(Columns.LATITUDE, Columns.LONGITUDE))) {
            return new Cluster.Unlocated(id, alias, row.place(), row.text("reason"));
        }
        Hypocenter at = new Hypocenter(
                Columns.required(Columns.TIME, row.time(Columns.TIME)),
                Columns.number(row, Columns.LATITUDE),
                Columns.number(row, Columns.LONGITUDE),
                Columns.required(Columns.DEPTH, Columns.depthKm(row)));
        boolean isEllipse = Columns.hasEllipseForm(row);
        if (isEllipse == Columns.hasAny(row, COVARIANCES)) {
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
        return new Member.Scaling(Ninety.kappa(2, readings, misfit), Ninety.kappa(1, readings, misfit));
    }

    private static @Nullable Double notNegative(Table.Row row, String column) {
        Double value = row.number(column);
        if (value != null && value < 0) {
            throw new IllegalArgumentException(column + " is " + Numbers.format(value) + "; expected 0 or more");
        }
        return value;
    }
}
