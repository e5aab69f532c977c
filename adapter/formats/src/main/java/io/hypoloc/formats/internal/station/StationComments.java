package io.hypoloc.formats.internal.station;

import io.hypoloc.formats.internal.io.HeaderLine;
import io.hypoloc.formats.internal.io.TextFile;
import io.hypoloc.model.InputException;
import io.hypoloc.model.internal.Text;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Refuses a list of stations whose title or comments contradict the way in which it would be read. */
public final class StationComments {
    private static final int TELLING_LINES = 200;
    private static final Pattern DATA = Pattern.compile(".*\\d[.,]\\d.*\\d[.,]\\d.*");
    /** Longitude before latitude, a map grid, or km; but not a line that names latitude and then longitude. */
    private static final Pattern OTHER_ORDER = Pattern.compile(
            "(?i)^(?!.*(?<![a-z])(st)?lat?(itude|itud)?(?![a-z]).*(?<![a-z])(st)?lo(n|ng|ngitude|ngitud)?(?![a-z])).*"
                    + "((?<![a-z])(lon|long|longitude?|lng|stlo)(?![a-z]).*(?<![a-z])(lat|latitude?|stla)(?![a-z])"
                    + "|longitudes? first|easting|northing|\\butm\\b|(?<![a-z])x(?![a-z]).{1,12}(?<![a-z])y(?![a-z])"
                    + "|(elev|alt|height)[a-z]*[\\s_(\\[]+(in )?km\\b)");

    private static final Pattern OTHER_CONVENTION =
            Pattern.compile("(?i)(elev|alt|height).{0,20}(?<![a-z])(ft|feet)\\b|positive (to the )?(west|south)"
                    + "|(west|south)(ward)?( longitudes?| latitudes?)?( is| are)?[ -]positive|\\bdd+mm");
    private static final Pattern LONGITUDE_FIRST =
            Pattern.compile("\\s*-?\\d+\\.\\d+\\s+-?\\d+\\.\\d+(\\s+[A-Za-z0-9]*[A-Za-z]\\w*){2,3}\\s+-?[\\d.]+\\s*");

    private StationComments() {}

    /**
     * Looks at the first lines of a file.
     *
     * @param headerLine the number of the line that names the columns; 0 if they are taken as label, latitude, longitude and
     *     elevation
     */
    public static void check(TextFile file, int headerLine) {
        for (TextFile.Line line : file.lines()) {
            String text = line.text().strip();
            if (line.number() > TELLING_LINES) {
                break;
            }
            boolean isRemark = HeaderLine.isComment(text)
                    || (headerLine == 0 ? !DATA.matcher(text).matches() : line.number() < headerLine);
            if (isRemark
                    && text.length() < 500
                    && line.number() != headerLine
                    && (OTHER_CONVENTION.matcher(text).find()
                            || (headerLine == 0 && OTHER_ORDER.matcher(text).find()))) {
                throw new InputException(line.place() + ": found " + Text.quote(text)
                        + ", which is not how the columns would be read; expected decimal degrees north and east, under a"
                        + " header such as \"station longitude latitude elevation_m\"");
            }
        }
    }

    /** For a line in a common layout that hypoloc does not read, which it is; otherwise null. */
    public static @Nullable String explainLayout(TextFile.Line line) {
        if (LONGITUDE_FIRST.matcher(line.text()).matches()) {
            return ":" + line.number() + ": found coordinates before the codes, and no header that tells their order,"
                    + " such as \"longitude latitude network station channel elevation_km\"";
        }
        return null;
    }
}
