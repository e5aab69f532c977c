package io.hypoloc.hypo71.internal.profile;

import java.util.ArrayList;
import java.util.List;

/** What a key is set to, and where. An empty text is a value too: it overrides the default with a blank. */
public record Value(Key key, String text, String place) {
    /** Lists take commas, semicolons or blanks. */
    List<String> items() {
        List<String> items = new ArrayList<>();
        for (String item : text.split("[,;\\s]")) {
            if (!item.isEmpty()) {
                items.add(item);
            }
        }
        return items;
    }
}
