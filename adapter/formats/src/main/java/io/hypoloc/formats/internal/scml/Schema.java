package io.hypoloc.formats.internal.scml;

import io.hypoloc.formats.internal.xml.Cursor;
import io.hypoloc.model.internal.Elements;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A version of SCML. */
public record Schema(String namespace, String version) {
    private static final Pattern NAMESPACE =
            Pattern.compile("https?://geofon\\.gfz(?:-potsdam)?\\.de/ns/seiscomp3?-schema/(0\\.(\\d{1,3}))");
    private static final int OLDEST = 6;
    private static final int NEWEST = 14;
    private static final int FIRST_WITH_REGION_LEVEL = 12;
    private static final int FIRST_AT_NEW_ADDRESS = 14;

    /** Whether an origin's uncertainty element has a confidence level. */
    boolean statesRegionLevel() {
        return Integer.parseInt(version.substring("0.".length())) >= FIRST_WITH_REGION_LEVEL;
    }

    /** That of the files that hypoloc makes from other formats: the oldest that holds all of an origin. */
    public static final Schema CONVERTED = of(FIRST_WITH_REGION_LEVEL);

    /** SCML 0.{@code minor}. Its namespace has moved with 0.14. */
    static Schema of(int minor) {
        String base = minor < FIRST_AT_NEW_ADDRESS ? "geofon.gfz-potsdam.de/ns/seiscomp3" : "geofon.gfz.de/ns/seiscomp";
        return new Schema("http://" + base + "-schema/0." + minor, "0." + minor);
    }

    Elements openRoot(Elements out) {
        return out.open("seiscomp").attribute("xmlns", namespace).attribute("version", version);
    }

    /** That of the document whose root the cursor is on. */
    static Schema of(Cursor root) {
        if (!root.name().equals("seiscomp")) {
            throw root.refusal("found the root element <" + root.name() + ">; expected SCML's <seiscomp>");
        }
        Matcher parts = NAMESPACE.matcher(root.namespace());
        if (!parts.matches()
                || Integer.parseInt(parts.group(2)) < OLDEST
                || Integer.parseInt(parts.group(2)) > NEWEST) {
            throw root.refusal("found the namespace \"" + root.namespace() + "\"; expected that of SCML 0." + OLDEST
                    + " to 0." + NEWEST);
        }
        return new Schema(root.namespace(), parts.group(1));
    }
}
