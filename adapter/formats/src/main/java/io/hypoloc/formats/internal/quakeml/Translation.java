package io.hypoloc.formats.internal.quakeml;

import static java.util.Objects.requireNonNullElse;

import io.hypoloc.formats.internal.io.Losses;
import io.hypoloc.formats.internal.io.Timestamps;
import io.hypoloc.formats.internal.xml.Node;
import io.hypoloc.model.internal.Geodesy;
import io.hypoloc.model.internal.Numbers;
import io.hypoloc.model.internal.Text;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Turns elements of SCML into QuakeML's, or back, by the {@link ElementMapping}. What has no counterpart is counted as lost. */
final class Translation {
    private static final Set<String> IDENTIFIED = Set.of(
            "event", "pick", "amplitude", "origin", "magnitude", "stationMagnitude", "focalMechanism", "momentTensor");
    private static final List<String> CODES = List.of("networkCode", "stationCode", "locationCode", "channelCode");
    /** Enough for any value that was written, and few enough to undo the rounding of a division. */
    private static final MathContext DIGITS = new MathContext(15);

    /** Of a latitude's uncertainty to the horizontal one. No choice of confidence levels explains the first. */
    private static final double CONTRADICTING_RATIO = 15;

    private static final double FITTING_RATIO = 3;

    private final boolean toQuakeMl;
    private final boolean strict;
    private final UnaryOperator<String> ids;
    private final ElementMapping mapping;
    private final Losses losses;
    private double latitudeDeg;
    private boolean errorsAreKm;
    private long unnamed;

    /** Unless it is {@code strict}, bad values and incomplete elements pass, for a reader to judge. */
    Translation(boolean toQuakeMl, boolean strict, UnaryOperator<String> ids, Losses losses) {
        this.toQuakeMl = toQuakeMl;
        this.strict = strict;
        this.ids = ids;
        this.losses = losses;
        mapping = new ElementMapping(toQuakeMl);
    }

    /** An element whose type has its own name. Null if it lacks what SCML requires. */
    @Nullable
    Node translate(Node element) {
        return element(element, element.name(), element.name(), "");
    }

    private @Nullable Node element(Node from, String name, String kind, String parent) {
        List<ElementMapping.Child> children = mapping.children(kind);
        if (children == null) {
            return kind.equals("stream") ? stream(from) : simple(from, name, kind, parent);
        }
        Node to = from.sibling(name);
        if (IDENTIFIED.contains(kind)) {
            to.set("publicID", ids.apply(from.id().isEmpty() && strict ? kind + "/unnamed/" + ++unnamed : from.id()));
        }
        if (kind.equals("origin")) {
            latitudeDeg = requireNonNullElse(from.number("latitude", "value"), 0.0);
            errorsAreKm = !toQuakeMl && statesKm(from);
        }
        if (kind.equals("planes")) {
            // Release 81528e0 wrote it as a child in SCML.
            String preferred = from.take("preferredPlane").stream()
                    .map(Node::text)
                    .findFirst()
                    .orElse(from.attribute("preferredPlane"));
            if (!preferred.isEmpty()) {
                to.set("preferredPlane", preferred);
            }
        }
        List<Node> present = from.children();
        int carried = 0;
        for (ElementMapping.Child child : children) {
            int before = to.children().size();
            for (int i = 0; i < present.size(); i++) {
                if (present.get(i).name().equals(child.from())) {
                    carried++;
                    boolean surplus = !child.repeats() && to.children().size() > before;
                    Node translated = surplus ? null : element(present.get(i), child.to(), child.kind(), from.name());
                    losses.dropIf(surplus, "repetitions of " + child.from());
                    if (translated != null) {
                        to.add(translated);
                    }
                }
            }
            if (strict
                    && child.required()
                    && to.children().size() == before
                    && !(toQuakeMl && IDENTIFIED.contains(kind))) {
                losses.dropIf(!present.isEmpty(), from.name() + " without " + child.from());
                return null;
            }
        }
        noteLosses(from, carried < present.size() ? children : null);
        return to;
    }

    /** SeisComP leaves the uncertainties of latitude and longitude in km, which shows beside the horizontal one. */
    private boolean statesKm(Node origin) {
        Double stated = origin.number("latitude", "uncertainty");
        Double horizontalM = origin.number("originUncertainty", "maxHorizontalUncertainty");
        horizontalM = horizontalM != null ? horizontalM : origin.number("originUncertainty", "horizontalUncertainty");
        if (stated == null
                || horizontalM == null
                || horizontalM <= 0
                || stated * Geodesy.KM_PER_DEG < CONTRADICTING_RATIO * horizontalM / 1000) {
            return false;
        }
        boolean fitsAsKm = stated < FITTING_RATIO * horizontalM / 1000;
        losses.change(
                fitsAsKm
                        ? "the uncertainties of latitude and longitude are taken as km, since as degrees they contradict the horizontal one"
                        : "the uncertainties of latitude and longitude contradict the horizontal one, as they do in the input");
        return fitsAsKm;
    }

    /** {@code known} is null if all children are. */
    private void noteLosses(Node from, @Nullable List<ElementMapping.Child> known) {
        for (int i = 0; known != null && i < from.children().size(); i++) {
            String name = from.children().get(i).name();
            losses.dropIf(known.stream().noneMatch(child -> child.from().equals(name)), from.name() + " " + name);
        }
        for (String attribute : from.attributes().keySet()) {
            if (attribute.indexOf(':') >= 0) {
                losses.drop(from.name() + " " + attribute);
            }
        }
    }

    private Node stream(Node from) {
        Node to = from.sibling("waveformID");
        for (String code : CODES) {
            if (CODES.indexOf(code) < 2 || from.attributes().containsKey(code)) {
                to.set(code, toQuakeMl ? cut(from.attribute(code), 8, code) : from.attribute(code));
            }
        }
        losses.dropIf(!from.text().isEmpty() || !from.children().isEmpty(), "waveformID resourceURI");
        return to;
    }

    private @Nullable Node simple(Node from, String name, String kind, String parent) {
        String text = from.text();
        String value = text.isEmpty() && !kind.startsWith("text") ? null : value(text, kind, from.name());
        if (value == null && !text.isEmpty() && strict) {
            losses.drop(parent + " " + from.name()
                    + (mapping.words(kind) != null ? " " + Text.quote(text) : " with an unreadable value"));
        }
        return value == null && (strict || text.isEmpty())
                ? null
                : from.sibling(name).setText(requireNonNullElse(value, text));
    }

    /** Null if the text is none of its kind. */
    private @Nullable String value(String text, String kind, String name) {
        Map<String, String> words = mapping.words(kind);
        if (words != null) {
            return kind.equals("unit") && !toQuakeMl ? text : words.get(text.toLowerCase(Locale.ROOT));
        }
        return switch (kind) {
            case "number" -> Numbers.parse(text) == null ? null : text;
            case "id" -> ids.apply(text);
            case "text" -> text;
            case "time" -> time(text);
            case "int" -> text.matches("[+-]?\\d{1,9}(\\.0*)?") ? text.replaceFirst("\\..*", "") : null;
            case "bool" ->
                text.equalsIgnoreCase("true") || text.equals("1")
                        ? "true"
                        : text.equalsIgnoreCase("false") || text.equals("0") ? "false" : null;
            case "km" ->
                Numbers.parse(text) == null
                        ? null
                        : new BigDecimal(text)
                                .movePointRight(toQuakeMl ? 3 : -3)
                                .stripTrailingZeros()
                                .toPlainString();
            case "north" -> scaled(text, errorsAreKm ? 1 : Geodesy.KM_PER_DEG);
            case "east" ->
                scaled(
                        text,
                        errorsAreKm ? 1 : Geodesy.KM_PER_DEG * Math.max(1e-9, Math.cos(Math.toRadians(latitudeDeg))));
            default -> toQuakeMl ? cut(text, Integer.parseInt(kind.substring("text".length())), name) : text;
        };
    }

    private @Nullable String scaled(String text, double kmPerDeg) {
        Double value = Numbers.parse(text);
        if (value == null || !Double.isFinite(value * kmPerDeg) || !Double.isFinite(value / kmPerDeg)) {
            return null;
        }
        return Numbers.format(
                toQuakeMl
                        ? value / kmPerDeg
                        : new BigDecimal(value * kmPerDeg).round(DIGITS).doubleValue());
    }

    private static @Nullable String time(String text) {
        try {
            return Timestamps.format(Timestamps.parse(text));
        } catch (IllegalArgumentException unreadable) {
            return null;
        }
    }

    private String cut(String text, int length, String name) {
        if (text.codePointCount(0, text.length()) <= length) {
            return text;
        }
        losses.change(name + " is cut to " + length + " characters");
        return text.substring(0, text.offsetByCodePoints(0, length));
    }
}
