package io.hypoloc.formats.internal.velocity;

import static java.util.Objects.requireNonNull;

import io.hypoloc.formats.internal.io.HeaderLine;
import io.hypoloc.formats.internal.io.TextFile;
import io.hypoloc.model.InputException;
import io.hypoloc.model.internal.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What the columns of a table of layers hold.
 *
 * @param line null if the table has no header
 */
record ModelHeader(List<Column> columns, TextFile.@Nullable Line line) {
    /** Words that continue the name before them, as in "P wave velocity" and "depth to top". */
    private static final Pattern CONTINUES = Pattern.compile(
            "(?i)(p|s|vp|vs|wave|[ps]-wave|shear) (wave|vel|speed).*|.* (to|of|ratio|grad|gradient)\\b.*"
                    + "|.*\\b(to|of|the) .*|layer (top|thick|bottom).*|top depth.*");

    private static final Pattern UNIT = Pattern.compile("(in)?(k?m((per)?s(ec|1)?)?|(kilo)?met(er|re)s?)(bsl)?|");
    private static final Pattern TITLE = Pattern.compile("(?i).*(model|crust|\\d{4}).*");

    /** With the names that people give it, in lower case and without punctuation. */
    enum Role {
        TOP("(layer)?(top(depth|of(the)?layer)?|depth((to|of)?(the)?(layer)?top(of(the)?layer)?)?|z|ztop|dep"
                + "|tiefe|profondeur|profondita?|profundidade?)"),
        THICKNESS("(layer)?(thick(ness)?|thk|h|dz)(of(the)?layer)?"),
        BOTTOM("(layer|z|depth(to|of)?)?(bottom|base|bot)(depth|of(the)?layer)?"),
        RATIO("vp(to|over)?vs(ratio)?|ratio|pos"),
        VP("vp(vel(ocity)?)?|p(wave)?(vel(ocity)?|speed)?|vel(ocity)?p?|speed|v|alpha"),
        VS("vs(vel(ocity)?)?|(s|shear)(wave)?(vel(ocity)?|speed)?|vel(ocity)?s|beta"),
        /** Numbers the rows, so nothing is lost with it. */
        INDEX("|layer(no|number)?|index|unnamed0|no?|nr|i|id"),
        OTHER(".*");

        private final Pattern name;

        Role(String names) {
            name = Pattern.compile("(?:" + names + ")(?<unit>" + UNIT.pattern() + ")");
        }
    }

    /** {@code scale} turns a value into km or km/s. */
    record Column(String name, Role role, double scale) {
        static Column named(String name) {
            String bare = name.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}0-9]", "");
            for (Role role : Role.values()) {
                Matcher parts = role.name.matcher(bare);
                if (parts.matches()) {
                    return new Column(name.strip(), role, parts.group("unit").matches("(in)?m.*") ? 0.001 : 1);
                }
            }
            return new Column(name.strip(), Role.OTHER, 1);
        }
    }

    /** For a table without a header. */
    static ModelHeader assumed(String... names) {
        return new ModelHeader(Stream.of(names).map(Column::named).toList(), null);
    }

    /**
     * The last of the lines above a table that names its columns; null if none does. A line that is meant as a header but is
     * not understood is refused.
     */
    static @Nullable ModelHeader find(List<TextFile.Line> above, int width) {
        ModelHeader best = null;
        ModelHeader strange = null;
        for (TextFile.Line line : above) {
            for (ModelHeader reading : readings(line)) {
                boolean fits = reading.columns.size() == width;
                if (reading.suffices() && (fits || best == null || best.columns.size() != width)) {
                    best = reading;
                } else if (fits && reading.looksMeant()) {
                    strange = reading;
                }
            }
        }
        if (best == null && strange != null) {
            throw strange.refusal("is not understood");
        }
        if (best != null && best.isRepetitive()) {
            throw best.refusal("names two columns alike");
        }
        return best;
    }

    /** The ways to cut a line into names; the likeliest comes last. */
    private static List<ModelHeader> readings(TextFile.Line line) {
        String text = HeaderLine.text(line.text()).replace("\"", "");
        List<List<String>> cuts = new ArrayList<>();
        if (text.matches(".*[,;|].*")) {
            cuts.add(List.of(text.strip().replaceFirst("^\\|", "").split("[,;|]")));
        } else {
            cuts.add(HeaderLine.words(text));
            cuts.add(phrases(HeaderLine.words(text)));
            cuts.add(HeaderLine.aligned(text));
            cuts.add(List.of(text.split("\t")));
        }
        return cuts.stream()
                .map(names -> new ModelHeader(names.stream().map(Column::named).toList(), line))
                .toList();
    }

    private static List<String> phrases(List<String> words) {
        List<String> names = new ArrayList<>();
        String previous = "";
        for (String word : words) {
            if (!names.isEmpty() && CONTINUES.matcher(previous + " " + word).matches()) {
                names.add(names.remove(names.size() - 1) + " " + word);
            } else {
                names.add(word);
            }
            previous = word;
        }
        return names;
    }

    private boolean suffices() {
        return place(Role.VP) >= 0 && depthPlace() >= 0;
    }

    private boolean isRepetitive() {
        return Stream.of(Role.TOP, Role.VP, Role.VS)
                .anyMatch(role ->
                        columns.stream().filter(column -> column.role == role).count() > 1);
    }

    /** A title may have as many words as the table has columns, but not their names or units. */
    private boolean looksMeant() {
        String text = requireNonNull(line).text();
        boolean hasName = columns.stream().anyMatch(column -> column.role.compareTo(Role.INDEX) < 0);
        boolean isCells = !HeaderLine.isComment(text) && text.matches(".*\\S[,;|\t]\\S.*");
        return !TITLE.matcher(text).matches()
                && !text.matches(".*\\d[.,]\\d.*")
                && (hasName || isCells || text.matches(".*[(\\[_]k?m\\b.*"));
    }

    /** Counted from 0; -1 if there is no such column. */
    int place(Role role) {
        return columns.stream().map(Column::role).toList().indexOf(role);
    }

    /** Of the column that says where the layers lie. */
    int depthPlace() {
        return Stream.of(Role.TOP, Role.THICKNESS, Role.BOTTOM)
                .mapToInt(this::place)
                .filter(place -> place >= 0)
                .findFirst()
                .orElse(-1);
    }

    List<String> unusedNames() {
        List<Integer> used = List.of(depthPlace(), place(Role.VP), place(place(Role.VS) >= 0 ? Role.VS : Role.RATIO));
        return IntStream.range(0, columns.size())
                .filter(place -> !used.contains(place) && columns.get(place).role != Role.INDEX)
                .mapToObj(place -> columns.get(place).name)
                .toList();
    }

    private InputException refusal(String fault) {
        TextFile.Line header = requireNonNull(line);
        return new InputException(
                header.place() + ": the header " + Text.quote(header.text().strip()) + " " + fault
                        + "; expected the names top_km or thickness_km, vp, and perhaps vs or vp_vs");
    }
}
