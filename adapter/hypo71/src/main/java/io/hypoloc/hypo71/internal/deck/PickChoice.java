package io.hypoloc.hypo71.internal.deck;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.hypoloc.hypo71.internal.profile.Profile;
import io.hypoloc.model.Notice;
import io.hypoloc.model.Observation;
import io.hypoloc.model.Pick;
import io.hypoloc.model.SensorId;
import io.hypoloc.model.Station;
import io.hypoloc.model.internal.Durations;
import io.hypoloc.model.internal.Text;
import io.hypoloc.model.internal.Wave;
import io.hypoloc.model.internal.card.WeightCodes;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Chooses a P and an S per station, gives them weight codes, and says why the other picks are left out. */
final class PickChoice {
    private final List<Observation> observations;
    private final Profile profile;
    private final @Nullable String[] exclusions;
    private final Set<Notice> notices;
    private final double widestS;

    /** The onsets of a station so far. */
    private static final class Slot {
        private @Nullable Onset p;
        private @Nullable Onset s;
        private int firstP = Integer.MAX_VALUE;
    }

    /** Fills in {@code exclusions}, which has a place per observation, and adds to {@code notices}. */
    PickChoice(List<Observation> observations, Profile profile, @Nullable String[] exclusions, Set<Notice> notices) {
        this.observations = observations;
        this.profile = profile;
        this.exclusions = exclusions;
        this.notices = notices;
        double widest = 0;
        for (Observation observation : observations) {
            Pick pick = observation.pick();
            widest = pick == null ? widest : Math.max(widest, pick.uncertainty().widthS());
        }
        widestS = widest;
    }

    /** The cards in the order of their P picks. That order decides the last bit of every sum. */
    List<PhaseCard> cards() {
        Map<SensorId, Slot> slots = new LinkedHashMap<>();
        Map<SensorId, SensorId> sensorOfStation = new HashMap<>();
        for (int i = 0; i < observations.size(); i++) {
            Observation observation = observations.get(i);
            exclusions[i] = observation.exclusion();
            Pick pick = observation.pick();
            Station station = observation.station();
            if (pick != null && station == null) {
                notices.add(Notices.MISSING_STATION);
            }
            Wave wave = pick == null || station == null ? null : waveOf(i);
            if (pick == null || station == null || wave == null) {
                continue;
            }
            SensorId sensor = station.id();
            SensorId first = sensorOfStation.computeIfAbsent(
                    new SensorId(sensor.network(), sensor.station(), ""), key -> sensor);
            if (!first.equals(sensor)) {
                notices.add(Notices.REPEATED_PICKS);
            }
            Onset onset = new Onset(
                    i,
                    wave == Wave.S ? withOwnDelay(pick, sensor) : pick,
                    station,
                    weightCode(observation, pick),
                    observation.used());
            Slot slot = slots.computeIfAbsent(profile.legacy() ? first : sensor, key -> new Slot());
            if (wave == Wave.P) {
                slot.p = prefer(slot.p, onset, wave);
                slot.firstP = Math.min(slot.firstP, i);
            } else {
                slot.s = prefer(slot.s, onset, wave);
            }
        }
        return inCardOrder(slots.values());
    }

    /** The engine delays S by POS times the station's P delay. Any other S delay is had by moving the S time on its card. */
    private Pick withOwnDelay(Pick pick, SensorId sensor) {
        Double ownS = profile.delays().delayS(sensor, Wave.S, profile.vpVs());
        if (ownS == null) {
            return pick;
        }
        double byEngineS = requireNonNullElse(profile.delays().delayS(sensor), 0.0) * profile.vpVs();
        Instant time = Durations.plusSeconds(pick.time(), byEngineS - ownS);
        return new Pick(
                pick.sensor(),
                pick.channel(),
                time,
                pick.uncertainty(),
                pick.polarity(),
                pick.weightCode(),
                pick.probability());
    }

    private List<PhaseCard> inCardOrder(Collection<Slot> slots) {
        @Nullable PhaseCard[] byPosition = new PhaseCard[observations.size()];
        for (Slot slot : slots) {
            Onset lead = requireNonNull(slot.p != null ? slot.p : slot.s);
            if (slot.p == null) {
                notices.add(Notices.S_ONLY);
            }
            if (slot.p == null && profile.legacy()) {
                exclude(lead.observation(), "--legacy drops an S whose station has no P");
            } else {
                byPosition[profile.legacy() ? slot.firstP : lead.observation()] =
                        new PhaseCard(lead.station(), slot.p, slot.s);
            }
        }
        List<PhaseCard> cards = new ArrayList<>(slots.size());
        for (PhaseCard card : byPosition) {
            if (card != null) {
                cards.add(card);
            }
        }
        return cards;
    }

    private @Nullable Wave waveOf(int position) {
        String phase = observations.get(position).phase();
        Wave wave = Wave.firstArrivalOf(phase);
        if (wave == null) {
            exclude(position, "phase " + Text.quote(phase) + " is not a first P or S");
        } else if (!phase.equals(wave.name())) {
            notices.add(Notices.PHASE_NAMES);
            if (profile.legacy()) {
                exclude(position, "--legacy takes only phases named P and S");
                return null;
            }
        }
        return wave;
    }

    /** The earliest used pick. The plugin takes the time of the last and the weight of the first. */
    private Onset prefer(@Nullable Onset held, Onset next, Wave wave) {
        if (held == null) {
            return next;
        }
        notices.add(Notices.REPEATED_PICKS);
        if (profile.legacy()) {
            exclude(held.observation(), "--legacy takes the time of a station's last " + wave);
            exclusions[next.observation()] =
                    held.used() ? null : "--legacy takes the weight of a station's first " + wave;
            return new Onset(next.observation(), next.pick(), held.station(), held.weightCode(), held.used());
        }
        boolean nextWins = held.used() == next.used()
                ? next.pick().time().isBefore(held.pick().time())
                : next.used();
        exclude((nextWins ? held : next).observation(), "the station has an earlier " + wave);
        return nextWins ? next : held;
    }

    private int weightCode(Observation observation, Pick pick) {
        if (!observation.used()) {
            return WeightCodes.UNUSED;
        }
        Integer stated = pick.weightCode();
        if (stated != null) {
            return stated;
        }
        double widthS = pick.uncertainty().widthS();
        List<Double> boundaries = profile.weighting().boundariesS();
        if (boundaries.isEmpty()) {
            return (int) Math.round(3 / (widestS + 0.0001) * widthS);
        }
        int code = boundaries.size();
        while (code > 0 && !(widthS > boundaries.get(code - 1))) {
            code--;
        }
        return Math.min(code, WeightCodes.UNUSED);
    }

    private void exclude(int position, String reason) {
        if (exclusions[position] == null) {
            exclusions[position] = reason;
        }
    }
}
