package io.hypoloc.calibration.internal.shift;

import io.hypoloc.model.InputException;
import io.hypoloc.model.internal.Text;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Relatively located events, in the order that numbers them from 1. */
public record Cluster(String fileName, List<Row> rows, Fit fit) {
    /** An event of the cluster's file. */
    public sealed interface Row permits Member, Unlocated {
        String id();

        /** A second name by which ground truth may call it: the event's ID for an origin's, or the reverse. */
        @Nullable
        String alias();

        /** "FILE:LINE". */
        String place();
    }

    /** An event without a location. It keeps its number and its row in the result, and takes no other part. */
    public record Unlocated(String id, @Nullable String alias, String place, String reason) implements Row {}

    /**
     * How well the relative relocation as a whole fits.
     *
     * @param varianceFactor its misfit per degree of freedom
     * @param degreesOfFreedom its readings less its station-phases; may be infinite
     * @param degreesPlace the line or the option that states them
     */
    public record Fit(double varianceFactor, double degreesOfFreedom, String degreesPlace) {
        public static final Fit UNSTATED = new Fit(1, Double.POSITIVE_INFINITY, "--dof");
    }

    public Cluster {
        rows = List.copyOf(rows);
        if (rows.stream().noneMatch(Member.class::isInstance)) {
            throw new InputException(fileName + ": found no located event; expected a cluster");
        }
        Map<String, Row> byId = new HashMap<>();
        for (Row row : rows) {
            Row earlier = byId.putIfAbsent(row.id(), row);
            if (earlier != null) {
                throw new InputException(row.place() + ": the id " + Text.quote(row.id())
                        + " is repeated; it is first at " + earlier.place());
            }
        }
    }

    public List<Member> members() {
        return rows.stream()
                .filter(Member.class::isInstance)
                .map(Member.class::cast)
                .toList();
    }
}
