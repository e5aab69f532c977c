package io.hypoloc.model.internal.event;

import io.hypoloc.model.Observation;
import io.hypoloc.model.Pick;
import io.hypoloc.model.SensorId;
import io.hypoloc.model.Station;
import io.hypoloc.model.internal.Durations;
import io.hypoloc.model.internal.Geodesy;
import io.hypoloc.model.internal.Log;
import io.hypoloc.model.internal.Numbers;
import io.hypoloc.model.internal.Wave;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** What the times of an origin's picks show by themselves: two events under one name, or an S before its P. */
public final class PickTimes {
    /** No first P crosses a network more slowly. */
    private static final double SLOWEST_KM_S = 3;
    /** Room for bad picks, and for one onset that was picked twice. */
    private static final double SLACK_S = 10;
    /** A first P reaches any place on Earth sooner. */
    private static final double LONGEST_S = 1800;
    /** As many as locate an event. Fewer are outliers. */
    private static final int LEAST_STATIONS = 4;
    /** A group must have one in so many of the picks, unless it comes later than any P can. */
    private static final int SHARE = 4;

    private PickTimes() {}

    private record Timed(Pick pick, @Nullable Station station) {}

    /** For a conversion, which knows no stations and refuses nothing. */
    public static void warn(EventOrigin origin, Log log) {
        Map<String, List<Timed>> byPhase = new TreeMap<>();
        for (EventArrival arrival : origin.arrivals()) {
            Pick pick = arrival.pick().pick();
            if (pick != null && arrival.used()) {
                byPhase.computeIfAbsent(arrival.phase(), phase -> new ArrayList<>())
                        .add(new Timed(pick, null));
            }
        }
        String joined = check(origin.id(), byPhase, log);
        if (joined != null) {
            log.warn("joined events", origin.id() + ": " + joined);
        }
    }

    /** Why the used picks cannot be of one event, or null. Warns of each S before its P. */
    public static @Nullable String check(String originId, List<Observation> observations, Log log) {
        Map<String, List<Timed>> byPhase = new TreeMap<>();
        for (Observation observation : observations) {
            Pick pick = observation.pick();
            if (pick != null && observation.used()) {
                byPhase.computeIfAbsent(observation.phase(), phase -> new ArrayList<>())
                        .add(new Timed(pick, observation.station()));
            }
        }
        return check(originId, byPhase, log);
    }

    private static @Nullable String check(String originId, Map<String, List<Timed>> byPhase, Log log) {
        Map<SensorId, Instant> firstP = new HashMap<>();
        for (Map.Entry<String, List<Timed>> phase : byPhase.entrySet()) {
            if (Wave.firstArrivalOf(phase.getKey()) == Wave.P) {
                List<Timed> picks = phase.getValue();
                picks.sort(Comparator.comparing(timed -> timed.pick.time()));
                String repeated = repeated(picks, phase.getKey());
                String joined = repeated != null ? repeated : apart(picks, phase.getKey());
                if (joined != null) {
                    return "the picks cannot be of one event, since " + joined
                            + "; separate the events, or correct the times";
                }
                picks.forEach(
                        timed -> firstP.merge(timed.pick.sensor(), timed.pick.time(), (a, b) -> a.isBefore(b) ? a : b));
            }
        }
        byPhase.forEach((phase, picks) -> {
            for (Timed s : Wave.firstArrivalOf(phase) == Wave.S ? picks : List.<Timed>of()) {
                Instant p = firstP.get(s.pick.sensor());
                if (p != null && s.pick.time().isBefore(p)) {
                    log.warn(
                            "S picks before their P",
                            originId + ": the S at " + s.pick.sensor() + " comes "
                                    + Numbers.fixed(Durations.secondsBetween(s.pick.time(), p), 2)
                                    + " s before its P, so one of them is wrong");
                }
            }
        });
        return null;
    }

    /** Most stations have the phase twice. */
    private static @Nullable String repeated(List<Timed> picks, String phase) {
        Map<SensorId, Instant> first = new HashMap<>();
        Set<SensorId> twice = new HashSet<>();
        String example = "";
        for (Timed timed : picks) {
            Instant earlier = first.putIfAbsent(timed.pick.sensor(), timed.pick.time());
            if (earlier != null
                    && Durations.secondsBetween(earlier, timed.pick.time()) > SLACK_S
                    && twice.add(timed.pick.sensor())
                    && example.isEmpty()) {
                example = timed.pick.sensor() + " at " + earlier + " and " + timed.pick.time();
            }
        }
        return twice.size() >= LEAST_STATIONS - 1 && 2 * twice.size() > first.size()
                ? twice.size() + " stations have a second " + phase + ", such as " + example
                : null;
    }

    /** Two groups, each enough for an event, with a pause between them that no wave explains. */
    private static @Nullable String apart(List<Timed> picks, String phase) {
        List<Timed> earlier = List.of();
        int start = 0;
        for (int end = 1; end <= picks.size(); end++) {
            if (end < picks.size() && canFollow(picks.get(end - 1), picks.get(end))) {
                continue;
            }
            List<Timed> group = picks.subList(start, end);
            start = end;
            if (group.size() < LEAST_STATIONS) {
                continue;
            }
            if (!earlier.isEmpty()) {
                Instant last = earlier.get(earlier.size() - 1).pick.time();
                Instant next = group.get(0).pick.time();
                if (SHARE * Math.min(earlier.size(), group.size()) >= picks.size()
                        || Durations.secondsBetween(last, next) > LONGEST_S) {
                    return earlier.size() + " " + phase + " picks end at " + last + ", and " + group.size()
                            + " others begin at " + next;
                }
            }
            earlier = group.size() > earlier.size() ? group : earlier;
        }
        return null;
    }

    private static boolean canFollow(Timed one, Timed next) {
        double pauseS = Durations.secondsBetween(one.pick.time(), next.pick.time());
        Station from = one.station;
        Station to = next.station;
        if (pauseS <= SLACK_S || pauseS > LONGEST_S || from == null || to == null) {
            return pauseS <= LONGEST_S;
        }
        double km = Geodesy.course(from.latitudeDeg(), from.longitudeDeg(), to.latitudeDeg(), to.longitudeDeg())
                .distanceKm();
        return pauseS <= SLACK_S + km / SLOWEST_KM_S;
    }
}
