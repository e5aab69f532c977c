package io.hypoloc.hypo71.internal.search;

import io.hypoloc.hypo71.internal.card.Start;
import io.hypoloc.hypo71.internal.deck.Aliases;
import io.hypoloc.hypo71.internal.deck.EventCards;
import io.hypoloc.hypo71.internal.deck.Onset;
import io.hypoloc.hypo71.internal.deck.PhaseCard;
import io.hypoloc.hypo71.internal.deck.Templates;
import io.hypoloc.hypo71.internal.print.Summary;
import io.hypoloc.model.Outcome;
import io.hypoloc.model.internal.Numbers;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The entries of HYPO71.LOG for one batch. */
final class SearchLog {
    private static final DateTimeFormatter PICK_TIME = utc("HH:mm:ss.SSS");
    private static final DateTimeFormatter DATE = utc("uu-MM-dd");
    private static final DateTimeFormatter TIME = utc("H:mm:ss.SS");

    private final Templates templates;
    private final StringBuilder text = new StringBuilder();

    SearchLog(Templates templates) {
        this.templates = templates;
    }

    /** {@code second} is absent for an event that never reached the engine. */
    void add(EventCards event, Aliases aliases, @Nullable SecondSearch second, Outcome outcome) {
        EventSearch search = second == null ? null : second.first();
        List<Map<String, String>> picks = new ArrayList<>();
        for (PhaseCard card : event.cards()) {
            addPick(picks, "P", card.p(), aliases.of(card.station()));
            addPick(picks, "S", card.s(), aliases.of(card.station()));
        }
        Map<String, Object> values = new HashMap<>();
        values.put("id", oneLine(event.request().id()));
        values.put("picks", picks);
        values.put(
                "trials",
                search == null
                        ? List.of()
                        : search.trials().stream().map(SearchLog::describe).toList());
        if (second != null && !second.runs().isEmpty()) {
            values.put("firstFinal", describe(second.first().last()));
            values.put(
                    "secondRuns",
                    second.runs().stream().map(SearchLog::describe).toList());
        }
        Map<String, String> result = second == null ? new HashMap<>() : describe(second.standing());
        if (outcome instanceof Outcome.NotLocated failure) {
            result.put("failure", oneLine(failure.explanation()));
        } else if (outcome instanceof Outcome.Located located) {
            result.put("gap", printed(located.origin().quality().gapDeg()));
        }
        values.put("result", result);
        EventSearch.Trial best = search == null ? null : search.best();
        if (best != null) {
            values.put("best", describe(best));
        }
        String stamp = LogFile.stamp(Instant.now(), "log");
        templates
                .render("HYPO71.LOG", values, 4096)
                .lines()
                .forEach(line -> text.append(stamp).append(line).append('\n'));
    }

    String text() {
        return text.toString();
    }

    private static void addPick(List<Map<String, String>> picks, String wave, @Nullable Onset onset, String alias) {
        if (onset != null) {
            picks.add(Map.of(
                    "wave",
                    wave,
                    "station",
                    oneLine(onset.station().id().station()),
                    "alias",
                    alias,
                    "time",
                    PICK_TIME.format(onset.pick().time())));
        }
    }

    private static Map<String, String> describe(EventSearch.Trial trial) {
        Map<String, String> values = new HashMap<>();
        values.put("start", Numbers.format(trial.start().depthKm()));
        Start.Epicentre from = trial.start().epicentre();
        values.put(
                "from",
                from == null
                        ? "the earliest station"
                        : Numbers.fixed(from.latitudeDeg(), 4) + " " + Numbers.fixed(from.longitudeDeg(), 4));
        if (trial.leads()) {
            values.put("leads", "");
        }
        if (trial.result() instanceof RunResult.Failed failed) {
            values.put("failure", oneLine(failed.explanation()));
        } else if (trial.result() instanceof RunResult.Solved solved) {
            Summary summary = solved.printed().summary();
            values.put("date", DATE.format(solved.hypocenter().time()));
            values.put("time", TIME.format(solved.hypocenter().time()));
            values.put("latitude", printed(summary.latitudeDeg()));
            values.put("longitude", printed(summary.longitudeDeg()));
            values.put("depth", printed(summary.depthKm()));
            values.put("rms", printed(summary.rmsS()));
            values.put("erh", printed(summary.erhKm()));
            values.put("erz", printed(summary.erzKm()));
            values.put("error", Numbers.fixed(solved.errorKm(), 6));
        }
        return values;
    }

    private static String printed(@Nullable Double value) {
        return value == null ? "-" : Numbers.format(value);
    }

    private static String oneLine(String text) {
        return text.replace('\n', ' ').replace('\r', ' ');
    }

    private static DateTimeFormatter utc(String pattern) {
        return DateTimeFormatter.ofPattern(pattern, Locale.ROOT).withZone(ZoneOffset.UTC);
    }
}
