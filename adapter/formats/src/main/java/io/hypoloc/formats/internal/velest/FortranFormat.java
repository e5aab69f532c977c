package io.hypoloc.formats.internal.velest;

import io.hypoloc.model.internal.Text;
import io.hypoloc.model.internal.card.Field;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A Fortran format of text, whole numbers, decimals and gaps, such as (a4,f7.4,a1,1x,2i3). */
final class FortranFormat {
    private static final Pattern GROUP = Pattern.compile("(\\d{0,2})\\(([^()]*)\\)");
    private static final Pattern ITEM = Pattern.compile("(\\d{0,2})(?:x|([aif])([1-9]\\d?)(?:\\.(\\d))?)");
    private static final int LONGEST = 2000;

    private FortranFormat() {}

    /** The columns of one value. */
    record Item(boolean isText, int first, int last, int impliedDecimals) {
        Field named(String name) {
            return new Field(name, first, last, impliedDecimals);
        }
    }

    /** The first {@code wanted} items, or all if there are fewer. Throws IllegalArgumentException. */
    static List<Item> items(String format, int wanted) {
        List<Item> items = new ArrayList<>();
        int column = 1;
        for (String word : flattened(format).split(",")) {
            Matcher parts = ITEM.matcher(word);
            if (items.size() >= wanted) {
                break;
            } else if (!parts.matches()) {
                throw new IllegalArgumentException(
                        "the format has the item " + Text.quote(word) + "; expected aN, iN, fN.D or Nx");
            }
            int count = parts.group(1).isEmpty() ? 1 : Integer.parseInt(parts.group(1));
            String kind = parts.group(2);
            for (int i = 0; i < count; i++) {
                int width = kind == null ? 1 : Integer.parseInt(parts.group(3));
                if (kind != null && items.size() < wanted) {
                    int decimals = kind.equals("f") && parts.group(4) != null ? Integer.parseInt(parts.group(4)) : 0;
                    items.add(new Item(kind.equals("a"), column, column + width - 1, decimals));
                }
                column += width;
            }
        }
        return items;
    }

    /** Without blanks, and with each group written out as often as it is repeated. */
    private static String flattened(String format) {
        String text = format.substring(0, format.lastIndexOf(')') + 1)
                .replaceAll("\\s", "")
                .toLowerCase(Locale.ROOT);
        for (Matcher group = GROUP.matcher(text);
                text.length() < LONGEST && group.find();
                group = GROUP.matcher(text)) {
            int count = group.group(1).isEmpty() ? 1 : Integer.parseInt(group.group(1));
            text = text.substring(0, group.start())
                    + String.join(",", Collections.nCopies(count, group.group(2)))
                    + text.substring(group.end());
        }
        return text;
    }
}
