package io.hypoloc.formats.internal.cards;

import static java.util.Objects.requireNonNull;

import io.hypoloc.formats.internal.io.TextFile;
import io.hypoloc.formats.internal.station.StationList;
import io.hypoloc.model.InputException;
import io.hypoloc.model.internal.Log;
import io.hypoloc.model.internal.Numbers;
import io.hypoloc.model.internal.Setting;
import io.hypoloc.model.internal.StationDelays;
import io.hypoloc.model.internal.Text;
import io.hypoloc.model.internal.card.Cards.Control;
import io.hypoloc.model.internal.card.Cards.Layer;
import io.hypoloc.model.internal.card.Cards.Reset;
import io.hypoloc.model.internal.card.Cards.Site;
import io.hypoloc.model.internal.card.Field;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What a deck says before its events: TEST values, stations, layers and the control card. */
public final class DeckSetup {
    /** A station may be called HEAD, and then has coordinates or a reading after its name. */
    private static final Pattern OPENING = Pattern.compile("HEAD(?!(\\s+[-+.\\d]+){2})(\\s.*)?|RESET\\s*TEST.*");

    private static final Pattern LAYER_CARD = Pattern.compile(" *\\d{1,2}\\.\\d* +-?\\d*\\.\\d*\\s*");
    /** The engine's own, which are not those of a profile. */
    private static final Map<Integer, Double> TESTS = Map.ofEntries(
            Map.entry(1, 0.1),
            Map.entry(2, 10.0),
            Map.entry(3, 2.0),
            Map.entry(4, 0.05),
            Map.entry(5, 5.0),
            Map.entry(6, 4.0),
            Map.entry(10, 100.0),
            Map.entry(11, 8.0),
            Map.entry(12, 0.5),
            Map.entry(13, 1.0),
            Map.entry(15, 0.0),
            Map.entry(20, 1.0));

    private static final Set<Integer> DURATION_TESTS = Set.of(7, 8, 9);
    private static final Field KIND = new Field("kind of card", 1, 4);
    private static final Field TRIAL_EPICENTRE = new Field("trial epicentre", 61, 80);
    private static final List<Field> CONTROLS =
            List.of(Control.ZTR, Control.XNEAR, Control.XFAR, Control.POS, Control.KAZ);

    private final Iterator<TextFile.Line> lines;
    private final Log log;
    private final Map<String, String> profile = new LinkedHashMap<>();
    private final Map<String, StationCard> stations = new LinkedHashMap<>();
    private final Map<Integer, Double> tests = new TreeMap<>(TESTS);
    private final Map<Integer, Setting> durationTests = new TreeMap<>();
    private TextFile.Line line;
    private double trialDepthKm;

    /** Reads up to and including the control card. */
    public DeckSetup(String fileName, Iterator<TextFile.Line> lines, Log log) {
        this.lines = lines;
        this.log = log;
        line = new TextFile.Line(fileName, 0, "");
        read(this::readSet);
    }

    /** Whether the first lines of a file are those of a deck, and not station cards alone. */
    public static boolean recognises(List<String> lines) {
        int first = IntStream.range(0, lines.size())
                .filter(i -> StationCard.recognises(lines.get(i)))
                .findFirst()
                .orElse(lines.size());
        return lines.stream().limit(50).anyMatch(line -> OPENING.matcher(line).matches() && !PhaseCard.recognises(line))
                || lines.stream()
                        .skip(first)
                        .anyMatch(line -> LAYER_CARD.matcher(line).matches() || PhaseCard.recognises(line));
    }

    /** Under the keys of a profile file. */
    public Map<String, String> profile() {
        return Collections.unmodifiableMap(profile);
    }

    /** TEST(07) to (09), as far as the deck resets them. */
    public List<Setting> durationTests() {
        return List.copyOf(durationTests.values());
    }

    public List<StationCard> stations() {
        return List.copyOf(stations.values());
    }

    /** None if all are 0. */
    public StationDelays delays() {
        List<StationDelays.Entry> entries = new ArrayList<>();
        for (StationCard card : stations.values()) {
            try {
                entries.add(new StationDelays.Entry(
                        new StationDelays.Codes("", card.name(), null), card.delayS(), card.place()));
            } catch (IllegalArgumentException e) {
                throw new InputException(card.place() + ": " + e.getMessage(), e);
            }
        }
        return entries.stream().allMatch(entry -> entry.delayS() == 0)
                ? StationDelays.NONE
                : new StationDelays(entries);
    }

    public void addStationsTo(StationList list) {
        StationCard.addAll(stations(), list, log);
    }

    @Nullable
    StationCard station(String name) {
        return stations.get(name);
    }

    double trialDepthKm() {
        return trialDepthKm;
    }

    /** Reads the cards that follow a separator. One run has one profile, so the first set's stays. */
    void readAfter(String separator) {
        read(
                switch (separator) {
                    case "***" -> this::readSet;
                    case "$$$" ->
                        () -> {
                            readLayers();
                            readControl();
                        };
                    default -> this::readControl;
                });
    }

    private void read(Runnable part) {
        try {
            part.run();
        } catch (IllegalArgumentException e) {
            throw new InputException(line.place() + ": " + e.getMessage(), e);
        }
    }

    private String next(String expected) {
        if (!lines.hasNext()) {
            throw new IllegalArgumentException("the deck ends here; expected " + expected);
        }
        line = lines.next();
        return line.text();
    }

    private void readSet() {
        tests.putAll(TESTS);
        String card = next("a heading, a reset card or a blank card");
        for (; !StationCard.recognises(card); card = next("station cards")) {
            if (KIND.cut(card).equalsIgnoreCase("RESE") && TESTS.containsKey(Reset.INDEX.wholeValue(card))) {
                tests.put(Reset.INDEX.wholeValue(card), Reset.VALUE.value(card));
            } else if (KIND.cut(card).equalsIgnoreCase("RESE")
                    && DURATION_TESTS.contains(Reset.INDEX.wholeValue(card))) {
                int index = Reset.INDEX.wholeValue(card);
                durationTests.put(
                        index,
                        Setting.of("TEST(0" + index + ")", Numbers.format(Reset.VALUE.value(card)), line.place()));
            } else if (!KIND.isBlank(card) && !KIND.cut(card).matches("(?i)HEAD|RESE|#.*")) {
                throw new IllegalArgumentException(
                        "found " + Text.quote(card) + "; expected HEAD, RESET TEST, a blank card or a station card");
            }
        }
        // Elevations are turned into metres here, since a later set may have another unit.
        double metresPerUnit = requireNonNull(tests.put(20, 1.0));
        tests.forEach((index, value) -> set("TEST(" + (index < 10 ? "0" : "") + index + ")", Numbers.format(value)));
        for (; !Site.NAME.isBlank(card); card = next("a blank card and the layers")) {
            StationCard station = StationCard.read(line).inMetres(metresPerUnit);
            StationCard earlier = stations.putIfAbsent(station.name(), station);
            if (earlier != null
                    && (earlier.latitudeDeg() != station.latitudeDeg()
                            || earlier.longitudeDeg() != station.longitudeDeg())) {
                log.warn(
                        "repeated stations",
                        line.place() + ": " + station.name() + " has another position at " + earlier.place()
                                + ", which counts");
            }
        }
        readLayers();
        readControl();
    }

    private void readLayers() {
        StringJoiner speeds = new StringJoiner(",");
        StringJoiner tops = new StringJoiner(",");
        for (String card = next("layer cards");
                Math.abs(Layer.SPEED.value(card)) >= 0.01;
                card = next("a blank card and the control card")) {
            speeds.add(Numbers.format(Layer.SPEED.value(card)));
            tops.add(Numbers.format(Layer.TOP.value(card)));
        }
        if (speeds.length() == 0) {
            throw Layer.SPEED.refusal(line.text(), "the first layer's, after one blank card");
        }
        set("CRUSTAL_VELOCITY_MODEL", speeds.toString());
        set("CRUSTAL_DEPTH_MODEL", tops.toString());
    }

    private void readControl() {
        String card = next("the control card");
        if (card.isBlank()) {
            throw new IllegalArgumentException("found a second blank card; expected the control card");
        }
        CONTROLS.forEach(field -> set(field.name(), Numbers.format(field.value(card))));
        trialDepthKm = Control.ZTR.value(card);
        if (TRIAL_EPICENTRE.cut(card).matches(".*[1-9].*")) {
            log.warn(
                    "decks",
                    line.place() + ": the trial epicentre is not used here; hypoloc deck runs a deck as it stands");
        }
    }

    private void set(String key, String value) {
        String first = profile.putIfAbsent(key, value);
        if (first != null && !first.equals(value)) {
            log.warn(
                    "decks",
                    line.fileName() + ": a later data set has another " + key
                            + ", but the first one's serves all events here; hypoloc deck runs a deck as it stands");
        }
    }
}
