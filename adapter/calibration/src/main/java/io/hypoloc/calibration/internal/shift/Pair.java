package io.hypoloc.calibration.internal.shift;

import io.hypoloc.model.InputException;
import io.hypoloc.model.internal.Text;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * A calibration event: a member of the cluster with its ground truth.
 *
 * @param number the member's, from 1
 * @param relative the member's variances, which a calibration event must have
 */
public record Pair(int number, Member member, Variances relative, GroundTruth truth) {
    /** The pairs in the cluster's order. */
    static List<Pair> match(Cluster cluster, List<GroundTruth> truths) {
        List<Cluster.Row> members = cluster.rows();
        Names names = new Names(cluster);
        Map<Integer, Pair> pairs = new TreeMap<>();
        for (GroundTruth truth : truths) {
            String subject = truth.place() + ": the id " + Text.quote(truth.id());
            List<Integer> named = names.find(truth.id());
            if (named.size() != 1) {
                throw new InputException(
                        subject + " names " + (named.isEmpty() ? "no event" : "several events") + " of "
                                + cluster.fileName() + "; expected one such as "
                                + Text.quote(members.get(0).id()));
            }
            int index = named.get(0);
            if (!(members.get(index) instanceof Member member)) {
                throw new InputException(subject + " cannot be a calibration event, since it is not located at "
                        + members.get(index).place());
            }
            Variances relative = member.variances();
            if (relative == null) {
                throw new InputException(subject + " cannot be a calibration event, since " + member.place()
                        + " states no horizontal uncertainty");
            }
            Pair earlier = pairs.put(index, new Pair(index + 1, member, relative, truth));
            if (earlier != null) {
                throw new InputException(subject + " is repeated; that event has ground truth at "
                        + earlier.truth().place());
            }
        }
        return List.copyOf(pairs.values());
    }

    /** The uncertainty of this event's own estimate of the horizontal shift. */
    Covariance combined() {
        return relative.horizontal().plus(truth.variances().horizontal());
    }
}
