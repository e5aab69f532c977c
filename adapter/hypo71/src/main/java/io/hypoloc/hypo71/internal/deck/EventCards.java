package io.hypoloc.hypo71.internal.deck;

import static java.util.Objects.requireNonNullElse;

import io.hypoloc.hypo71.internal.profile.Profile;
import io.hypoloc.model.LocationRequest;
import io.hypoloc.model.Notice;
import io.hypoloc.model.internal.Wave;
import io.hypoloc.model.internal.card.WeightCodes;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** An event as phase cards. All carry one date and hour, and minutes go on past 59. */
public final class EventCards {
    /** The most that the classic engine takes. */
    public static final int CLASSIC_STATIONS = 299;

    public static final int CLASSIC_READINGS = 300;

    private static final int LAST_MINUTE = 99;
    /** Picks within this of one time fit the minute field, wherever the hour starts. */
    private static final int NEAR_S = 19 * 60;

    private static final String TOO_FAR = "too far in time from the other picks to fit a phase card";

    private final LocationRequest request;
    private final @Nullable String[] exclusions;
    private final Set<Notice> notices = new LinkedHashSet<>();
    private final List<PhaseCard> cards;
    private final long hourStartS;
    private final double elevationFactor;

    public EventCards(LocationRequest request, Profile profile) {
        this.request = request;
        exclusions = new String[request.observations().size()];
        List<PhaseCard> chosen = new PickChoice(request.observations(), profile, exclusions, notices).cards();
        cards = List.copyOf(fits(chosen) ? chosen : withoutStrays(chosen));
        hourStartS = hourStartS(cards);
        elevationFactor = elevationFactor(cards, profile.metresPerUnit());
        if (elevationFactor != 1) {
            notices.add(Notices.ELEVATION);
        }
        if (profile.misreadByPlugin()) {
            notices.add(Notices.IMPLIED_DECIMALS);
        }
        Double cutOffKm = request.maxDistanceKm();
        if (cutOffKm != null && cutOffKm < profile.weighting().nearKm()) {
            notices.add(Notices.NEAR_CUT_OFF);
        }
        if (exceedsClassicLimits()) {
            notices.add(Notices.LARGE_EVENT);
        }
    }

    public LocationRequest request() {
        return request;
    }

    public List<PhaseCard> cards() {
        return cards;
    }

    public Set<Notice> notices() {
        return Collections.unmodifiableSet(notices);
    }

    /** Why an observation is not used, or null. */
    public @Nullable String exclusion(int observation) {
        return exclusions[observation];
    }

    public Instant hourStart() {
        return Instant.ofEpochSecond(hourStartS);
    }

    public int minuteOf(PhaseCard card) {
        return (int) ((card.minuteStartS() - hourStartS) / 60);
    }

    /** What TEST(20) is multiplied by, so that every elevation of this event fits its four columns. */
    public double elevationFactor() {
        return elevationFactor;
    }

    /** As the engine counts them: every card has a P, with weight or without. */
    public int readingCount() {
        int count = cards.size();
        for (PhaseCard card : cards) {
            count += card.s() == null ? 0 : 1;
        }
        return count;
    }

    public int weightedCount(Wave wave) {
        int count = 0;
        for (PhaseCard card : cards) {
            Onset onset = wave == Wave.P ? card.p() : card.s();
            count += onset != null && onset.weightCode() < WeightCodes.UNUSED ? 1 : 0;
        }
        return count;
    }

    public boolean exceedsClassicLimits() {
        return cards.size() > CLASSIC_STATIONS || readingCount() > CLASSIC_READINGS;
    }

    private static boolean fits(List<PhaseCard> cards) {
        long hourStartS = hourStartS(cards);
        for (PhaseCard card : cards) {
            if ((card.minuteStartS() - hourStartS) / 60 > LAST_MINUTE || !holdsItsS(card)) {
                return false;
            }
        }
        return true;
    }

    private static boolean holdsItsS(PhaseCard card) {
        Onset s = card.s();
        return s == null || card.seconds(s) != null;
    }

    private static long hourStartS(List<PhaseCard> cards) {
        long earliestS = cards.isEmpty() ? 0 : Long.MAX_VALUE;
        for (PhaseCard card : cards) {
            earliestS = Math.min(earliestS, card.minuteStartS());
        }
        return Math.floorDiv(earliestS, 3600) * 3600;
    }

    /** A pick with a wrong date or hour must not cost the event, so the median time decides which are strays. */
    private List<PhaseCard> withoutStrays(List<PhaseCard> chosen) {
        boolean anyUsed = chosen.stream().anyMatch(card -> card.lead().used());
        long[] timesS = chosen.stream()
                .map(PhaseCard::lead)
                .filter(onset -> onset.used() || !anyUsed)
                .mapToLong(onset -> onset.pick().time().getEpochSecond())
                .sorted()
                .toArray();
        long medianS = timesS[timesS.length / 2];
        List<PhaseCard> kept = new ArrayList<>();
        for (PhaseCard card : chosen) {
            Onset p = keptIfNear(card.p(), medianS);
            Onset s = keptIfNear(card.s(), medianS);
            if (p != null && s != null && !holdsItsS(card)) {
                boolean dropP = p.used() == s.used() ? secondsFrom(p, medianS) > secondsFrom(s, medianS) : s.used();
                exclude(dropP ? p : s);
                kept.add(new PhaseCard(card.station(), dropP ? null : p, dropP ? s : null));
            } else if (p != null || s != null) {
                kept.add(new PhaseCard(card.station(), p, s));
            }
        }
        return kept;
    }

    private @Nullable Onset keptIfNear(@Nullable Onset onset, long medianS) {
        if (onset == null || secondsFrom(onset, medianS) <= NEAR_S) {
            return onset;
        }
        exclude(onset);
        return null;
    }

    private void exclude(Onset onset) {
        exclusions[onset.observation()] = requireNonNullElse(exclusions[onset.observation()], TOO_FAR);
    }

    private static long secondsFrom(Onset onset, long timeS) {
        return Math.abs(onset.pick().time().getEpochSecond() - timeS);
    }

    /** Four columns hold -999 to 9999. A negative unit keeps every metre of a network on the sea floor. */
    private static double elevationFactor(List<PhaseCard> cards, double metresPerUnit) {
        for (double factor = 1; ; factor = factor > 0 ? -factor : -10 * factor) {
            boolean fits = true;
            for (PhaseCard card : cards) {
                double units = card.station().elevationM() / (metresPerUnit * factor);
                fits &= units > -1000 && units < 10_000;
            }
            if (fits) {
                return factor;
            }
        }
    }
}
