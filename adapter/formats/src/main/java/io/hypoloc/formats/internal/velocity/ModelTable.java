package io.hypoloc.formats.internal.velocity;

import static java.util.Objects.requireNonNullElse;

import io.hypoloc.formats.internal.io.TextFile;
import io.hypoloc.formats.internal.io.Words;
import io.hypoloc.model.InputException;
import io.hypoloc.model.internal.Crust;
import io.hypoloc.model.internal.LayerTable;
import io.hypoloc.model.internal.Limits;
import io.hypoloc.model.internal.Numbers;
import io.hypoloc.model.internal.Text;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.function.ToIntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a crust from a plain table: a layer per line, with its top, Vp and perhaps Vs. */
public final class ModelTable {
    /** For a table that says nothing of S. Hypo71's default profile has the same. */
    private static final double USUAL_VP_VS = 1.78;

    /** For a table that starts at sea level or below, and so says nothing of the ground above. Likewise. */
    private static final double USUAL_CEILING_KM = -2;

    private static final Pattern STATED_RATIO =
            Pattern.compile("(?i)vp\\s*/?\\s*vs(?:\\s*ratio)?\\s*[=:]?\\s*(\\d[.,]\\d+)");
    private static final String EXPECTED = "a layer's top in km, its Vp and perhaps its Vs in km/s";
    /** What the columns hold, by their place; -1 for none. */
    private record Layout(int top, int vp, int vs, int ratio, int width, double topUnitKm, double speedUnitKmS) {}

    private record Layer(
            double topKm,
            double vpKmS,
            @Nullable Double ratio,
            @Nullable Double vsKmS) {}

    private ModelTable() {}

    /** The shallowest depth of a source in a table that starts at this top. */
    public static double ceilingKm(double firstTopKm) {
        return firstTopKm < 0 ? firstTopKm : USUAL_CEILING_KM;
    }

    /** Whether a file is such a table, and no profile. */
    public static boolean recognises(List<String> lines) {
        return lines.stream().noneMatch(line -> line.toUpperCase(Locale.ROOT).matches("[^#]*(CRUSTAL_\\w+|ZTR)\\s*=.*"))
                && lines.stream()
                        .map(Words::new)
                        .anyMatch(words -> words.isNumber(1) && (words.isNumber(0) || words.isNumber(2)));
    }

    public static LayerTable read(TextFile file) {
        List<Layer> layers = new ArrayList<>();
        Layout layout = null;
        Double statedRatio = null;
        for (TextFile.Line line : file.lines()) {
            Words words = new Words(line.text().replaceFirst("([#!]|```).*", ""));
            try {
                if (words.isNumber(0)
                        || (words.size() > 0 && !layers.isEmpty())
                        || (words.isNumber(1) && words.isNumber(2))) {
                    layout = layout != null
                            ? layout
                            : new Layout(
                                    0, 1, words.size() > 2 ? 2 : -1, -1, Math.min(Math.max(words.size(), 2), 3), 1, 1);
                    layers.add(layer(words, layout, layers));
                } else if (layers.isEmpty()) {
                    Matcher ratio = STATED_RATIO.matcher(line.text());
                    Layout named = ratio.find() ? null : layout(line.text());
                    statedRatio = ratio.find(0) ? Numbers.parse(ratio.group(1).replace(',', '.')) : statedRatio;
                    layout = named != null ? named : layout;
                }
            } catch (IllegalArgumentException e) {
                throw new InputException(line.place() + ": " + e.getMessage(), e);
            }
        }
        if (layers.isEmpty()) {
            throw new InputException(file.name() + ": found no layer; expected lines with " + EXPECTED);
        }
        refuseRatiosAsVs(layers, file.name());
        if (statedRatio != null && statedRatio <= 1) {
            throw new InputException(
                    file.name() + ": Vp/Vs is " + Numbers.format(statedRatio) + "; expected a ratio above 1");
        }
        double usualRatio = requireNonNullElse(statedRatio, USUAL_VP_VS);
        double topKm = layers.get(0).topKm;
        Crust crust = new Crust(
                layers.stream()
                        .map(layer -> new Crust.Layer(
                                layer.topKm,
                                layer.vpKmS,
                                requireNonNullElse(
                                        layer.vsKmS, layer.vpKmS / requireNonNullElse(layer.ratio, usualRatio))))
                        .toList(),
                ceilingKm(topKm));
        return new LayerTable(file.name(), crust, statedRatio != null || layers.get(0).ratio != null);
    }

    /** Null if the line is no header. */
    private static @Nullable Layout layout(String line) {
        String text =
                line.toLowerCase(Locale.ROOT).replaceAll("[#!\"]", "").strip().replaceAll("\\s+([(\\[])", "$1");
        List<String> names = Stream.of(text.split(text.matches(".*[,;\\t|].*") ? "[,;\\t|]" : "\\s+"))
                .map(name -> name.replaceAll("[^a-z0-9]", ""))
                .filter(name -> !name.isEmpty())
                .toList();
        ToIntFunction<String> column = pattern -> IntStream.range(0, names.size())
                .filter(i -> names.get(i).matches(pattern))
                .findFirst()
                .orElse(-1);
        String speedUnit = "(k?m(per)?s(ec|1)?)?";
        int top = column.applyAsInt("(layer)?(top(depth|oflayer)?|depth(top|totop)?|z|ztop|dep)(k?m)?");
        int vp = column.applyAsInt("(vp|p|pvel(ocity)?|pwave(velocity|speed)?|vel(ocity)?p?|alpha)" + speedUnit);
        if (vp >= 0 && top < 0 && column.applyAsInt("thick.*|h(km)?|bottom.*") >= 0) {
            throw new IllegalArgumentException("found layer thicknesses or bottoms; expected " + EXPECTED);
        }
        if (top < 0 || vp < 0) {
            return null;
        }
        return new Layout(
                top,
                vp,
                column.applyAsInt("(vs|s|svel(ocity)?|swave(velocity|speed)?|vel(ocity)?s|beta)" + speedUnit),
                column.applyAsInt("vpvs(ratio)?|ratio"),
                names.size(),
                names.get(top).matches(".*[^k]m") ? 0.001 : 1,
                names.get(vp).matches(".*[^k]m(per)?s(ec|1)?") ? 0.001 : 1);
    }

    private static Layer layer(Words words, Layout layout, List<Layer> above) {
        // A header may name an optional Vs that no layer has.
        boolean lacksVs = layout.vs == layout.width - 1
                && words.size() == layout.vs
                && (above.isEmpty()
                        ? words.isNumber(layout.top) && words.number(layout.top, "") <= 0
                        : above.get(0).ratio == null);
        if (words.size() != layout.width && !lacksVs) {
            throw new IllegalArgumentException("found " + Text.count(words.size(), "field") + " where the table has "
                    + layout.width + "; expected " + EXPECTED + ", or a header that names each column");
        }
        double topKm = words.number(layout.top, "the top") * layout.topUnitKm;
        double vpKmS = words.number(layout.vp, "Vp") * layout.speedUnitKmS;
        if (vpKmS < 0.1 || vpKmS > 20) {
            throw words.refusal(
                    layout.vp,
                    "Vp",
                    "0.1 to 20 km/s; the columns are top, Vp and Vs unless a header names others or other units");
        }
        if (topKm < -10 || topKm >= 999) {
            throw words.refusal(layout.top, "the top", "km below sea level, or a header such as top_m");
        }
        if (!above.isEmpty() && topKm < above.get(above.size() - 1).topKm) {
            throw words.refusal(layout.top, "the top", "a depth below that of the layer above; tops increase downward");
        }
        if (above.size() == Limits.LAYERS) {
            throw new IllegalArgumentException("the table is over the limit of " + Limits.LAYERS + " layers");
        }
        Double vsKmS = layout.vs < 0 || lacksVs ? null : words.number(layout.vs, "Vs") * layout.speedUnitKmS;
        Double ratio = vsKmS != null
                ? Double.valueOf(vpKmS / vsKmS)
                : layout.ratio < 0 ? null : Double.valueOf(words.number(layout.ratio, "Vp/Vs"));
        if (ratio != null && !(ratio > 1 && ratio < 20)) {
            throw vsKmS != null
                    ? words.refusal(layout.vs, "Vs", "a speed above 0 and below Vp")
                    : words.refusal(layout.ratio, "Vp/Vs", "a ratio above 1");
        }
        return new Layer(topKm, vpKmS, ratio, vsKmS);
    }

    /** A third column of Vp/Vs without a header would be read as a Vs of about 1.7 km/s in every layer. */
    private static void refuseRatiosAsVs(List<Layer> layers, String fileName) {
        DoubleSummaryStatistics ratios = layers.stream()
                .mapToDouble(layer -> requireNonNullElse(layer.ratio, 0.0))
                .summaryStatistics();
        if (ratios.getMax() > Math.max(2.8, ratios.getMin() + 0.02)
                && layers.stream().allMatch(layer -> layer.vsKmS != null && layer.vsKmS > 1.5 && layer.vsKmS < 2.1)) {
            throw new InputException(
                    fileName
                            + ": the column for Vs looks like Vp/Vs; expected Vs in km/s, or a header that names the column vp_vs");
        }
    }
}
