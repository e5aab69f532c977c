package io.hypoloc.formats.internal.velocity;

import static java.util.Objects.requireNonNullElse;

import io.hypoloc.formats.internal.io.TextFile;
import io.hypoloc.model.InputException;
import io.hypoloc.model.internal.Numbers;
import io.hypoloc.model.internal.Text;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The Vp/Vs that the comments of a table of layers state, wherever they stand. */
final class StatedRatio {
    private static final String NUMBER = "(\\d[.,]\\d+|(?:sqrt|\u221A)\\s*\\(?3\\)?|(?<=[=:] ?)\\d(?![\\d.,]))";
    private static final String NAME = "(?:v_?p\\s*(?:[/_:-]|to|over)?\\s*v_?s|\\bp\\s*(?:/|to)\\s*s\\b|\\bpos\\b)";
    private static final Pattern STATED = Pattern.compile("(?i)(?:" + NAME
            + "(?:[\\s=:~\u2248()]|ratio|velocity|of|is|was|about|approx\\.?|fixed|constant|at|set|to|used|assumed){0,12}"
            + "|vs\\s*=\\s*vp\\s*/\\s*)" + NUMBER);
    private static final Pattern MENTIONED = Pattern.compile(
            "(?i)" + NAME + ".*\\d[.,]\\d|\\d[.,]\\d.*" + NAME + "|poisson|vs\\s*[/=].*vp|ratio\\b.*\\d[.,]\\d");

    private StatedRatio() {}

    /** Null if they state none. Two ratios are refused, and so is a remark on the ratio that is not understood. */
    static @Nullable Double find(List<TextFile.Line> comments) {
        Double stated = null;
        TextFile.Line strange = null;
        for (TextFile.Line line : comments) {
            Matcher found = STATED.matcher(line.text());
            strange = MENTIONED.matcher(line.text()).find() ? line : strange;
            while (found.find()) {
                double ratio = requireNonNullElse(Numbers.parse(found.group(1).replace(',', '.')), Math.sqrt(3));
                if (ratio <= 1 || (stated != null && ratio != stated)) {
                    throw new InputException(line.place() + ": Vp/Vs is " + Numbers.format(ratio) + "; expected "
                            + (stated == null
                                    ? "a ratio above 1"
                                    : "the " + Numbers.format(stated) + " stated before, or a column vp_vs"));
                }
                stated = ratio;
            }
        }
        if (stated == null && strange != null) {
            throw new InputException(strange.place() + ": the comment "
                    + Text.quote(strange.text().strip())
                    + " is not understood; expected one such as \"# Vp/Vs = 1.73\", or a column of Vs");
        }
        return stated;
    }
}
