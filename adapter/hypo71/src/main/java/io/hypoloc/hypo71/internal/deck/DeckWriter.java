package io.hypoloc.hypo71.internal.deck;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.hypoloc.hypo71.internal.card.Start;
import io.hypoloc.hypo71.internal.profile.Profile;
import io.hypoloc.model.LocationRequest;
import io.hypoloc.model.Station;
import io.hypoloc.model.internal.card.Cards;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Renders HYPO71.INP for runs that share a {@link Run.Frame}. */
public final class DeckWriter {
    private static final double FARTHEST_KM = 99_999;

    private final Profile profile;
    private final Templates templates;

    /** What a control card says that differs between runs. Each change starts a data set. */
    private record Control(double depthKm, @Nullable Double maxDistanceKm, Start.@Nullable Epicentre epicentre) {}

    public DeckWriter(Profile profile, Templates templates) {
        this.profile = profile;
        this.templates = templates;
    }

    public String write(List<Run> runs, Profile.Printing printing) {
        Run.Frame frame = runs.get(0).frame();
        List<Map<String, String>> resets = new ArrayList<>();
        profile.tests()
                .forEach((index, value) -> resets.add(Map.of(
                        "index", Cards.Reset.INDEX.zeroPadded(index),
                        "value",
                                Cards.Reset.VALUE
                                        .number(index == 20 ? value * frame.elevationFactor() : value)
                                        .strip())));
        List<Map<String, String>> layers = new ArrayList<>();
        for (Profile.Layer layer : profile.layers()) {
            layers.add(Map.of(
                    "speed", Cards.Layer.SPEED.number(layer.speedKmS()), "top", Cards.Layer.TOP.number(layer.topKm())));
        }
        int chars = 4096;
        for (Run run : runs) {
            chars += run.event().phaseCards().length() + 120;
        }
        return templates.render(
                "HYPO71.INP",
                Map.of(
                        "resets",
                        resets,
                        "stations",
                        stations(runs, frame),
                        "layers",
                        layers,
                        "dataSets",
                        dataSets(runs, printing)),
                chars);
    }

    /** The distance at which weights reach 0 for an event. */
    public double farKm(LocationRequest request) {
        return Math.min(
                requireNonNullElse(
                        profile.cutOffKm(request), profile.weighting().farKm()),
                FARTHEST_KM);
    }

    private List<Map<String, String>> stations(List<Run> runs, Run.Frame frame) {
        List<Map<String, String>> cards = new ArrayList<>();
        if (runs.get(0).needsAnchor()) {
            cards.add(stationCard(Aliases.ANCHOR, frame.south() ? -1 : 1, frame.west() ? -1 : 1, 0, 0));
        }
        Set<Station> listed = new HashSet<>();
        for (Run run : runs) {
            for (PhaseCard card : run.event().cards().cards()) {
                Station station = card.station();
                if (listed.add(station)) {
                    cards.add(stationCard(
                            run.event().aliases().of(station),
                            station.latitudeDeg(),
                            station.longitudeDeg(),
                            (long) (station.elevationM() / (profile.metresPerUnit() * frame.elevationFactor())),
                            requireNonNullElse(profile.delays().delayS(station.id()), 0.0)));
                }
            }
        }
        return cards;
    }

    private static Map<String, String> stationCard(
            String name, double latitudeDeg, double longitudeDeg, long elevation, double delayS) {
        return Map.of(
                "name", Cards.Site.NAME.text(name),
                "latitudeDegrees", Cards.Site.LATITUDE_DEGREES.whole((long) Math.abs(latitudeDeg)),
                "latitudeMinutes",
                        requireNonNull(Cards.Site.LATITUDE_MINUTES.rounded(truncatedMinutes(latitudeDeg), 2)),
                "northSouth", latitudeDeg < 0 ? "S" : "N",
                "longitudeDegrees", Cards.Site.LONGITUDE_DEGREES.whole((long) Math.abs(longitudeDeg)),
                "longitudeMinutes",
                        requireNonNull(Cards.Site.LONGITUDE_MINUTES.rounded(truncatedMinutes(longitudeDeg), 2)),
                "eastWest", longitudeDeg < 0 ? "W" : "E",
                "elevation", Cards.Site.ELEVATION.whole(elevation),
                "delay", delay(delayS));
    }

    /** The field's own two decimals, or three where they say more and fit. */
    private static String delay(double delayS) {
        String milliseconds = Math.rint(delayS * 1000) % 10 == 0 ? null : Cards.Site.DELAY.rounded(delayS, 3);
        return milliseconds != null ? milliseconds : requireNonNull(Cards.Site.DELAY.rounded(delayS, 2));
    }

    /** Cut off, not rounded, as the plugin does; it moves a station by up to 18 m. */
    private static double truncatedMinutes(double angleDeg) {
        return Math.floor(minutes(angleDeg) * 100) / 100;
    }

    private static double minutes(double angleDeg) {
        return (Math.abs(angleDeg) - Math.floor(Math.abs(angleDeg))) * 60;
    }

    private List<Map<String, Object>> dataSets(List<Run> runs, Profile.Printing printing) {
        List<Map<String, Object>> sets = new ArrayList<>();
        Map<Control, Map<String, Object>> cards = new HashMap<>();
        List<Map<String, String>> events = new ArrayList<>();
        Control current = null;
        String depth = "";
        for (Run run : runs) {
            LocationRequest request = run.event().cards().request();
            Start start = run.start();
            Control control = new Control(start.depthKm(), profile.cutOffKm(request), start.epicentre());
            if (!control.equals(current)) {
                current = control;
                events = new ArrayList<>();
                Map<String, Object> set = new HashMap<>(
                        cards.computeIfAbsent(control, key -> controlCard(key, farKm(request), printing)));
                set.put("events", events);
                sets.add(set);
                // The control card has four columns for the depth; the instruction card has five, and overrides it.
                boolean exact = Double.valueOf(start.depthKm()).equals(Cards.Control.ZTR.stored(start.depthKm()));
                depth = exact ? "" : Cards.Instruction.DEPTH.number(start.depthKm());
            }
            String instruction = Cards.Instruction.CODE.zeroPadded(10L * profile.useS() + (start.fixesDepth() ? 1 : 0));
            events.add(Map.of("phaseCards", run.event().phaseCards(), "instruction", instruction, "depth", depth));
        }
        return sets;
    }

    private Map<String, Object> controlCard(Control control, double farKm, Profile.Printing printing) {
        double nearKm = profile.weighting().nearKm();
        // With XFAR below XNEAR the engine's taper runs backward, and far stations would weigh most.
        if (control.maxDistanceKm() != null) {
            nearKm = Math.min(nearKm, farKm);
        }
        Map<String, Object> card = new HashMap<>();
        card.put("ZTR", Cards.Control.ZTR.number(control.depthKm()));
        card.put("XNEAR", Cards.Control.XNEAR.number(nearKm));
        card.put("XFAR", Cards.Control.XFAR.number(farKm));
        card.put("POS", Cards.Control.POS.number(profile.vpVs()));
        card.put("IQ", Cards.Control.IQ.whole(printing.iq()));
        card.put("KMS", Cards.Control.KMS.whole(printing.kms()));
        card.put("KFM", Cards.Control.KFM.whole(printing.kfm()));
        card.put("IPUN", Cards.Control.IPUN.whole(printing.ipun()));
        card.put("IPRN", Cards.Control.IPRN.whole(printing.iprn()));
        card.put("KTEST", Cards.Control.KTEST.whole(printing.ktest()));
        card.put("KAZ", Cards.Control.KAZ.whole(profile.weighting().byAzimuth()));
        card.put("KSORT", Cards.Control.KSORT.whole(printing.ksort()));
        Start.Epicentre at = control.epicentre();
        card.put("trialEpicentre", at == null ? "" : trialEpicentre(at));
        return card;
    }

    private static String trialEpicentre(Start.Epicentre at) {
        // A latitude of exactly 0 means "none", so the equator is written as 2 cm from it.
        String latitudeMinutes =
                at.latitudeDeg() == 0 ? ".00001" : Cards.Control.LATITUDE_MINUTES.rounded(minutes(at.latitudeDeg()), 2);
        return Cards.Control.LATITUDE_DEGREES.whole((long) Math.abs(at.latitudeDeg()))
                + latitudeMinutes
                + Cards.Control.LONGITUDE_DEGREES.whole((long) Math.abs(at.longitudeDeg()))
                + Cards.Control.LONGITUDE_MINUTES.rounded(minutes(at.longitudeDeg()), 2);
    }
}
