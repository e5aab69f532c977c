package io.hypoloc.formats.internal.velocity;

import static java.util.Objects.requireNonNullElse;

import io.hypoloc.formats.internal.io.TextFile;
import io.hypoloc.formats.internal.io.Words;
import io.hypoloc.model.InputException;
import io.hypoloc.model.internal.Crust;
import io.hypoloc.model.internal.LayerTable;
import io.hypoloc.model.internal.Limits;
import io.hypoloc.model.internal.Log;
import io.hypoloc.model.internal.Numbers;
import io.hypoloc.model.internal.Text;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads a crust from a plain table: a layer per line, with its top, Vp and perhaps Vs. */
public final class ModelTable {
    /** For a table that says nothing of S. Hypo71's default profile has the same. */
    static final double USUAL_VP_VS = 1.78;

    /** For a table that starts at sea level or below, and so says nothing of the ground above. Likewise. */
    private static final double USUAL_CEILING_KM = -2;

    /** TauP's .nd files have these. */
    private static final int ND_COLUMNS = 6;

    private static final int LONGEST_COMMENT = 500;
    private static final Pattern COMMENT = Pattern.compile("([#!%]|//|```|^\\s*\\*).*");
    private static final Pattern NO_LAYER =
            Pattern.compile("(?i)[-=_|:+\\s]*|\\s*(mantle|moho|(outer|inner)-core)\\s*");
    private static final String EXPECTED = "a layer's top in km, its Vp and perhaps its Vs in km/s";

    private record Row(TextFile.Line line, Words words) {}

    private record Layer(
            double topKm,
            double vpKmS,
            @Nullable Double ratio,
            @Nullable Double vsKmS) {}

    private final String fileName;
    private final Log log;
    private final List<Row> rows = new ArrayList<>();
    private final List<TextFile.Line> above = new ArrayList<>();
    private final List<TextFile.Line> comments = new ArrayList<>();

    private ModelTable(TextFile file, Log log) {
        fileName = file.name();
        this.log = log;
        file.lines().forEach(this::sort);
        if (rows.isEmpty()) {
            throw new InputException(fileName + ": found no layer; expected lines with " + EXPECTED);
        }
    }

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

    public static LayerTable read(TextFile file, Log log) {
        return new ModelTable(file, log).table();
    }

    /** Tells layers from titles, headers and comments. */
    private void sort(TextFile.Line line) {
        String data = COMMENT.matcher(line.text()).replaceFirst("");
        Words words = new Words(data);
        boolean isLayer = rows.isEmpty()
                ? words.isNumber(1) && (words.isNumber(0) || words.isNumber(2))
                : words.size() > 0 && !NO_LAYER.matcher(data).matches();
        if (isLayer && rows.size() == Limits.LAYERS) {
            throw new InputException(line.place() + ": the table is over the limit of " + Limits.LAYERS + " layers");
        }
        if (isLayer) {
            rows.add(new Row(line, words));
        }
        String rest = line.text().substring(isLayer ? data.length() : 0);
        if (!rest.isBlank() && rest.length() < LONGEST_COMMENT) {
            if (comments.size() == 2 * Limits.LAYERS) {
                throw new InputException(line.place() + ": over " + comments.size()
                        + " lines are no layers; expected lines with " + EXPECTED);
            }
            comments.add(new TextFile.Line(fileName, line.number(), rest));
            above.addAll(rows.isEmpty() ? List.of(line) : List.of());
        }
    }

    private LayerTable table() {
        ModelHeader named = ModelHeader.find(above, rows.get(0).words.size());
        ModelHeader header = named != null ? named : assumedHeader();
        List<Layer> layers = new ArrayList<>();
        for (Row row : rows) {
            try {
                layers.add(layer(row.words, header, layers));
            } catch (IllegalArgumentException e) {
                TextFile.Line line = header.line();
                throw new InputException(
                        row.line.place() + ": " + e.getMessage()
                                + (line == null
                                        ? ""
                                        : " (the header is "
                                                + Text.quote(line.text().strip()) + ")"),
                        e);
            }
        }
        refuseRatiosAsVs(layers, fileName);
        if (named == null && header.depthPlace() == 0) {
            doubtTops(layers.get(0).topKm);
        }
        if (!header.unusedNames().isEmpty()) {
            warn("these columns are not used: " + String.join(", ", header.unusedNames())
                    + "; a layer has constant speeds down to the next");
        }
        boolean hasS = layers.get(0).ratio != null;
        Double statedRatio = hasS ? null : StatedRatio.find(comments);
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
        return new LayerTable(fileName, crust, hasS || statedRatio != null);
    }

    /** Top, Vp and Vs, unless the numbers allow only the order of Hypo71's cards, or are those of a .nd file. */
    private ModelHeader assumedHeader() {
        int width = rows.get(0).words.size();
        if (width == 2 && allLie(0, 1, 10) && allLie(1, -10, 999) && !allLie(1, 0.1, Crust.FASTEST_KM_S)) {
            refuseLostFirstLayer();
            warn("the second column cannot be speeds, so the columns are read as Vp, then top");
            return ModelHeader.assumed("vp", "top");
        }
        if (width == ND_COLUMNS && allLie(3, 1, 14) && allLie(2, 1, 8) && allLie(4, 10, Double.MAX_VALUE)) {
            return ModelHeader.assumed("top", "vp", "vs", "density", "Qp", "Qs");
        }
        return width > 2 ? ModelHeader.assumed("top", "vp", "vs") : ModelHeader.assumed("top", "vp");
    }

    /** Speeds come first in the models of programs that start at 0, so one that starts deeper has taken a layer for its title. */
    private void refuseLostFirstLayer() {
        TextFile.Line last = above.isEmpty() ? null : above.get(above.size() - 1);
        if (last != null && rows.get(0).words.number(1, "") > 0 && last.text().matches("[^#!%=]*\\d\\.\\d[^=]*")) {
            throw new InputException(
                    last.place() + ": found " + Text.quote(last.text().strip())
                            + "; expected the first layer's speed in km/s, and its top at 0 km");
        }
    }

    private boolean allLie(int place, double least, double most) {
        return rows.stream()
                .allMatch(row -> row.words.isNumber(place)
                        && row.words.number(place, "") >= least
                        && row.words.number(place, "") <= most);
    }

    /** A first column that starts below sea level may as well hold thicknesses, bottoms or speeds. */
    private void doubtTops(double firstKm) {
        if (firstKm <= 0) {
            return;
        }
        for (TextFile.Line line : comments) {
            if (line.text().matches("(?i).*(thick|bottom).*")) {
                throw new InputException(
                        line.place() + ": the comment " + Text.quote(line.text().strip())
                                + " is not understood; expected a header such as \"thickness_km vp vs\" or \"top_km vp vs\"");
            }
        }
        warn(
                "the first column is read as layer tops, though it starts at " + Numbers.format(firstKm)
                        + " km; if it holds thicknesses or speeds, name the columns in a header such as \"thickness_km vp vs\"");
    }

    private Layer layer(Words words, ModelHeader header, List<Layer> upper) {
        int width = header.columns().size();
        int vs = header.place(ModelHeader.Role.VS);
        int vp = header.place(ModelHeader.Role.VP);
        // A header may name an optional Vs that no layer has.
        boolean lacksVs = vs == width - 1
                && words.size() == vs
                && (upper.isEmpty() ? words.isNumber(0) && words.number(0, "") <= 0 : upper.get(0).ratio == null);
        if (words.size() != width && !lacksVs) {
            throw new IllegalArgumentException("found " + Text.count(words.size(), "field") + " where the table has "
                    + width + "; expected " + EXPECTED + ", or a header that names each column");
        }
        double topKm = topKm(words, header, upper);
        double vpKmS = value(words, header, vp, "Vp");
        if (vpKmS < 0.1 || vpKmS > 20) {
            throw words.refusal(
                    vp,
                    "Vp",
                    "0.1 to 20 km/s; the columns are top, Vp and Vs unless a header names others or other units");
        }
        // Some programs write a Vs of 0 throughout for "use the ratio".
        Double vsKmS = vs < 0 || lacksVs || allLie(vs, 0, 0) ? null : value(words, header, vs, "Vs");
        int ratioPlace = header.place(ModelHeader.Role.RATIO);
        Double ratio = vsKmS != null
                ? Double.valueOf(vpKmS / vsKmS)
                : ratioPlace < 0 ? null : Double.valueOf(words.number(ratioPlace, "Vp/Vs"));
        if (ratio != null && !(ratio > 1 && ratio < 20)) {
            throw vsKmS != null
                    ? words.refusal(vs, "Vs", "a speed above 0 and below Vp")
                    : words.refusal(ratioPlace, "Vp/Vs", "a ratio above 1");
        }
        return new Layer(topKm, vpKmS, ratio, vsKmS);
    }

    /** Thicknesses and bottoms count from sea level. The last layer has no bottom, whatever its cell says. */
    private double topKm(Words words, ModelHeader header, List<Layer> upper) {
        int place = header.depthPlace();
        ModelHeader.Role role = header.columns().get(place).role();
        double upperTopKm = upper.isEmpty() ? -10 : upper.get(upper.size() - 1).topKm;
        if (role != ModelHeader.Role.TOP) {
            if (upper.isEmpty()) {
                return 0;
            }
            double km = value(rows.get(upper.size() - 1).words, header, place, "the layer above");
            double topKm = role == ModelHeader.Role.BOTTOM ? km : Math.rint((upperTopKm + km) * 1e9) / 1e9;
            if (topKm <= upperTopKm || topKm >= Limits.DEEPEST_KM) {
                throw new IllegalArgumentException("the layer above reaches from " + Numbers.format(upperTopKm) + " to "
                        + Numbers.format(topKm) + " km; expected a thickness above 0, in km unless the header says m");
            }
            return topKm;
        }
        double topKm = value(words, header, place, "the top");
        if (topKm < -10 || topKm >= Limits.DEEPEST_KM) {
            throw words.refusal(place, "the top", "km below sea level, or a header such as top_m");
        }
        if (topKm < upperTopKm) {
            throw words.refusal(
                    place, "the top", "a depth below that of the layer above, or a header such as thickness_km");
        }
        return topKm;
    }

    private static double value(Words words, ModelHeader header, int place, String name) {
        return words.number(place, name) * header.columns().get(place).scale();
    }

    private void warn(String message) {
        log.warn("velocity models", fileName + ": " + message);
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
