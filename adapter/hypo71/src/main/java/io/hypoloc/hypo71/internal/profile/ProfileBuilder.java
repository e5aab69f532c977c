package io.hypoloc.hypo71.internal.profile;

import io.hypoloc.hypo71.internal.profile.Profiles.Precision;
import io.hypoloc.model.Origin;
import io.hypoloc.model.internal.Crust;
import io.hypoloc.model.internal.Limits;
import io.hypoloc.model.internal.Numbers;
import io.hypoloc.model.internal.StationDelays;
import io.hypoloc.model.internal.Text;
import io.hypoloc.model.internal.card.Cards;
import io.hypoloc.model.internal.locator.Finding;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Builds a profile from its effective values, and judges them. */
final class ProfileBuilder {
    private static final int CLASSIC_LAYERS = 20;
    private static final int WEIGHT_BOUNDARIES = 100;
    private static final double USUAL_CONFIDENCE_PCT = 90;
    private static final double USUAL_SECOND_SEARCH_RMS_S = 0.5;

    private final ValueReader reader;
    private final List<Finding> findings;
    private final String source;
    private final boolean legacy;

    /** {@code source} names the profile where no line of it is at fault. */
    ProfileBuilder(String source, Map<Key, Value> values, Precision precision, List<Finding> findings) {
        this.reader = new ValueReader(values, precision, findings);
        this.findings = findings;
        this.source = source;
        legacy = precision == Precision.PLUGIN;
    }

    /** The result is only of use if no error was found. */
    Profile build(Origin.Method method, boolean fixStartDepthOnly) {
        SortedMap<Integer, Double> tests = new TreeMap<>();
        double metresPerUnit = 1;
        for (Key key : Key.values()) {
            if (key.testNumber() > 0 && key.fallback() != Key.Fallback.NO_EFFECT) {
                ValueReader.Figure number = test(key);
                tests.put(key.testNumber(), number.onCard());
                metresPerUnit = key == Key.TEST_20 ? number.stated() : metresPerUnit;
            }
        }
        List<Profile.Layer> layers = layers();
        ValueReader.Figure vpVs = reader.number(Key.POS, Cards.Control.POS);
        if (!(vpVs.stated() > 1 && vpVs.stated() < 20)) {
            reader.refuse(Key.POS, "a Vp/Vs ratio above 1, such as 1.75");
        }
        // Speeds that the plugin misreads under --legacy have their own warning.
        if (!legacy && vpVs.stated() > 1) {
            layers.stream()
                    .map(layer ->
                            new Crust.Layer(layer.topKm(), layer.speedKmS(), layer.speedKmS() / vpVs.stated()).doubt())
                    .filter(Objects::nonNull)
                    .findFirst()
                    .ifPresent(doubt -> findings.add(Finding.warning(
                            reader.value(Key.CRUSTAL_VELOCITY_MODEL).place(), doubt)));
        }
        Profile.Search search = new Profile.Search(
                trialDepths(),
                reader.whole(Key.INST, 1) == 1,
                reader.flag(Key.USE_TRIAL_POSITION),
                fixStartDepthOnly,
                !reader.flag(Key.EXACT_START_DEPTH) || legacy,
                secondSearchRmsS());
        Profile.Weighting weighting = weighting();
        Profile.Printing printing = new Profile.Printing(
                reader.whole(Key.IQ, 9),
                reader.whole(Key.KMS, 9),
                reader.whole(Key.KFM, 99_999),
                reader.whole(Key.IPUN, 4),
                reader.whole(Key.IPRN, 9),
                reader.whole(Key.KTEST, 9),
                reader.whole(Key.KSORT, 9));
        noteSwitches();
        return new Profile(
                method,
                Collections.unmodifiableSortedMap(tests),
                metresPerUnit,
                layers,
                vpVs.onCard(),
                StationDelays.NONE,
                search,
                weighting,
                reader.whole(Key.KNST, 9),
                printing,
                confidencePct(),
                legacy,
                reader.misreadByPlugin());
    }

    private ValueReader.Figure test(Key key) {
        ValueReader.Figure number = reader.number(key, Cards.Reset.VALUE);
        if (!(number.stated() > 0) && (key == Key.TEST_05 || key == Key.TEST_10)) {
            reader.refuse(key, "a step limit above 0 km");
        }
        if (key == Key.TEST_20 && !(Math.abs(number.stated()) >= 0.001 && Math.abs(number.stated()) <= 1000)) {
            reader.refuse(key, "metres per unit of elevation, usually 1.");
        }
        return number;
    }

    private List<Profile.Layer> layers() {
        List<ValueReader.Figure> speeds = reader.numbers(Key.CRUSTAL_VELOCITY_MODEL, Cards.Layer.SPEED, Limits.LAYERS);
        List<ValueReader.Figure> tops = reader.numbers(Key.CRUSTAL_DEPTH_MODEL, Cards.Layer.TOP, Limits.LAYERS);
        if (reader.isRefused(Key.CRUSTAL_VELOCITY_MODEL) || reader.isRefused(Key.CRUSTAL_DEPTH_MODEL)) {
            return List.of();
        }
        if (speeds.isEmpty() || tops.isEmpty()) {
            findings.add(
                    Finding.error(
                            source,
                            (speeds.isEmpty() ? Key.CRUSTAL_VELOCITY_MODEL : Key.CRUSTAL_DEPTH_MODEL)
                                    + " is not set; each profile needs its own crust, which never comes from the default file"));
            return List.of();
        }
        String place = reader.value(Key.CRUSTAL_DEPTH_MODEL).place();
        if (speeds.size() != tops.size()) {
            findings.add(Finding.error(
                    place,
                    Key.CRUSTAL_DEPTH_MODEL + " has " + Text.count(tops.size(), "depth") + " but "
                            + Key.CRUSTAL_VELOCITY_MODEL + " ("
                            + reader.value(Key.CRUSTAL_VELOCITY_MODEL).place() + ") has "
                            + Text.count(speeds.size(), "speed") + "; expected one top per layer"));
            return List.of();
        }
        List<Profile.Layer> layers = new ArrayList<>();
        for (int i = 0; i < speeds.size(); i++) {
            if (!(speeds.get(i).stated() >= 0.01 && speeds.get(i).stated() <= 20)) {
                reader.refuse(Key.CRUSTAL_VELOCITY_MODEL, "speeds in km/s, from 0.01 to 20");
            }
            layers.add(new Profile.Layer(speeds.get(i).onCard(), tops.get(i).onCard()));
        }
        judgeOrder(speeds, tops, place);
        noteLayerHabits(layers.size(), place);
        return endedAsOnCards(layers);
    }

    /** Under legacy a speed without its point is below 0.01, and so would end the engine's list of layers. */
    private List<Profile.Layer> endedAsOnCards(List<Profile.Layer> layers) {
        if (layers.stream().anyMatch(layer -> layer.speedKmS() < 0.01)) {
            reader.refuse(
                    Key.CRUSTAL_VELOCITY_MODEL,
                    "decimal points under --legacy, since the plugin cannot run without them");
        }
        return List.copyOf(layers);
    }

    private void judgeOrder(List<ValueReader.Figure> speeds, List<ValueReader.Figure> tops, String place) {
        List<String> repeated = new ArrayList<>();
        for (int i = 1; i < tops.size(); i++) {
            double topKm = tops.get(i).stated();
            double aboveKm = tops.get(i - 1).stated();
            if (topKm < aboveKm) {
                findings.add(Finding.error(
                        place,
                        "layer " + (i + 1) + " starts at " + Numbers.format(topKm) + " km, above layer " + i + " ("
                                + Numbers.format(aboveKm) + " km); layer tops must increase downward"));
            } else if (topKm == aboveKm) {
                repeated.add(Numbers.format(topKm));
            }
            if (speeds.get(i).stated() < speeds.get(i - 1).stated()) {
                findings.add(
                        Finding.note(
                                reader.value(Key.CRUSTAL_VELOCITY_MODEL).place(),
                                "layer " + (i + 1)
                                        + " is slower than the one above it; the classic engine gives NaN for sources there, and hypoloc's does not"));
            }
        }
        if (!repeated.isEmpty()) {
            findings.add(Finding.note(
                    place, "repeated depths (" + String.join(", ", repeated) + " km) make layers of no thickness"));
        }
    }

    private void noteLayerHabits(int layers, String place) {
        if (layers >= CLASSIC_LAYERS) {
            findings.add(Finding.note(
                    place, "the crust has " + layers + " layers; the classic engine takes at most " + CLASSIC_LAYERS));
        }
        reader.value(Key.CRUSTAL_DEPTH_MODEL).items().stream()
                .filter(item -> item.matches("0\\d.*"))
                .findFirst()
                .ifPresent(item ->
                        findings.add(Finding.note(place, "leading zeros, as in " + item + ", do not change a number")));
    }

    private List<Double> trialDepths() {
        List<Double> depths = new ArrayList<>();
        for (ValueReader.Figure depth : reader.numbers(Key.ZTR, null, Limits.TRIAL_DEPTHS)) {
            if (depth.stated() < Limits.SHALLOWEST_KM || depth.stated() > Limits.DEEPEST_KM) {
                reader.refuse(Key.ZTR, "depths from " + Limits.SHALLOWEST_KM + " to " + Limits.DEEPEST_KM + " km");
            }
            depths.add(depth.stated());
        }
        if (depths.isEmpty() && !reader.isRefused(Key.ZTR)) {
            findings.add(
                    Finding.warning(reader.value(Key.ZTR).place(), "ZTR is empty, which means 0 km, not the default"));
            depths.add(0.0);
        }
        return List.copyOf(depths);
    }

    private @Nullable Double secondSearchRmsS() {
        String text = reader.value(Key.SECOND_SEARCH_RMS).text();
        Double rmsS = text.isEmpty() ? Double.valueOf(USUAL_SECOND_SEARCH_RMS_S) : Numbers.parse(text);
        if (!text.equalsIgnoreCase("none") && (rmsS == null || rmsS <= 0)) {
            reader.refuse(Key.SECOND_SEARCH_RMS, "an RMS above 0 s, or none");
        }
        return legacy ? null : rmsS;
    }

    private Profile.Weighting weighting() {
        double nearKm = reader.number(Key.XNEAR, Cards.Control.XNEAR).onCard();
        double farKm = reader.number(Key.XFAR, Cards.Control.XFAR).onCard();
        if (nearKm < 0 || !(farKm > 0)) {
            reader.refuse(nearKm < 0 ? Key.XNEAR : Key.XFAR, "a distance above 0 km");
        } else if (farKm < nearKm) {
            findings.add(Finding.warning(
                    reader.value(Key.XFAR).place(),
                    "XFAR (" + Numbers.format(farKm) + " km) is below XNEAR (" + Numbers.format(nearKm)
                            + " km), so the farthest stations get the most weight"));
        }
        List<Double> boundaries = new ArrayList<>();
        if (!reader.value(Key.WEIGHT_UNCERTAINTY_BOUNDARIES).text().equalsIgnoreCase("none")) {
            reader.numbers(Key.WEIGHT_UNCERTAINTY_BOUNDARIES, null, WEIGHT_BOUNDARIES)
                    .forEach(number -> boundaries.add(number.stated()));
        }
        if (!boundaries.equals(boundaries.stream().sorted().toList())) {
            findings.add(Finding.warning(
                    reader.value(Key.WEIGHT_UNCERTAINTY_BOUNDARIES).place(),
                    Key.WEIGHT_UNCERTAINTY_BOUNDARIES + " do not increase, so some weight codes are never given"));
        }
        return new Profile.Weighting(nearKm, farKm, reader.whole(Key.KAZ, 9), List.copyOf(boundaries));
    }

    /** Per cent, or a fraction as StdLoc's profiles have it. Since no level is below one half, the two cannot be confused. */
    private double confidencePct() {
        String text = reader.value(Key.CONFIDENCE_LEVEL).text();
        boolean inPct = text.endsWith("%");
        Double stated =
                Numbers.parse(text.substring(0, text.length() - (inPct ? 1 : 0)).strip());
        double pct = stated == null ? 0 : stated < 1 && !inPct ? Math.rint(stated * 1e8) / 1e6 : stated;
        if (pct >= 50 && pct <= 99.99) {
            return pct;
        }
        if (!text.isEmpty()) {
            reader.refuse(Key.CONFIDENCE_LEVEL, "a level from 50 to 99.99 %, such as 90 or 68.3");
        }
        return USUAL_CONFIDENCE_PCT;
    }

    private void noteSwitches() {
        for (Key key : List.of(Key.KAZ, Key.KSORT, Key.KTEST)) {
            Value value = reader.value(key);
            if (!value.place().isEmpty()
                    && (value.text().isEmpty() || value.text().equals("0"))) {
                findings.add(Finding.note(
                        value.place(), key + (value.text().isEmpty() ? " is empty" : " = 0") + ", which means off"));
            }
        }
    }
}
