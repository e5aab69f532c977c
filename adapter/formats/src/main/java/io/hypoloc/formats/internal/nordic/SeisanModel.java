package io.hypoloc.formats.internal.nordic;

import static java.util.Objects.requireNonNull;

import io.hypoloc.formats.internal.io.TextFile;
import io.hypoloc.formats.internal.io.Words;
import io.hypoloc.formats.internal.velocity.LayerList;
import io.hypoloc.model.InputException;
import io.hypoloc.model.internal.LayerTable;
import io.hypoloc.model.internal.Numbers;
import io.hypoloc.model.internal.Text;
import io.hypoloc.model.internal.card.Field;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The layers and the control line of STATION0.HYP. */
final class SeisanModel {
    private static final Field VP = new Field("Vp", 1, 7, 3);
    private static final Field TOP = new Field("top", 8, 14, 3);
    private static final Field VS = new Field("Vs", 15, 21, 3);

    private static final Field TRIAL_DEPTH = new Field("trial depth", 1, 5);
    private static final Field XNEAR = new Field("XNEAR", 6, 10);
    private static final Field XFAR = new Field("XFAR", 11, 15);
    private static final Field RATIO = new Field("Vp/Vs", 16, 20, 2);

    private static final String NUMBER = "(-?(?:\\d+\\.?\\d*|\\.\\d+))";
    private static final Pattern LAYER =
            Pattern.compile("\\s*" + NUMBER + "\\s+" + NUMBER + "(?:\\s+" + NUMBER + ")?(?![\\d.,])(.*)");

    /** B marks the Conrad and N the Moho, which name phases in SEISAN and change no first arrival. */
    private static final Pattern MARKED = Pattern.compile("[\\s\\d.]{10,}[BN](\\s.*)?");

    private static final Pattern AGENCY = Pattern.compile("\\s*[A-Za-z]\\w{0,4}\\s*");

    private final LayerList layers = new LayerList();
    private final Control control;

    /** A distance of 0 is one that the line leaves out. */
    private record Control(double trialDepthKm, double nearKm, double farKm, double vpVs) {
        static @Nullable Control of(List<String> texts, boolean inColumns) {
            List<@Nullable Double> values = new ArrayList<>();
            texts.forEach(text -> values.add(text.isEmpty() ? Double.valueOf(0) : Numbers.parse(text)));
            if (values.contains(null)) {
                return null;
            }
            double[] stated =
                    values.stream().mapToDouble(value -> requireNonNull(value)).toArray();
            double vpVs = inColumns && !texts.get(3).contains(".") ? stated[3] / 100 : stated[3];
            return vpVs > 1 && vpVs < 4 && stated[1] >= 0 && stated[2] >= 0
                    ? new Control(stated[0], stated[1], stated[2], vpVs)
                    : null;
        }

        /** Its fields may touch, so columns go first. Null if the line is no control line either way. */
        static @Nullable Control find(String line) {
            Control inColumns = of(
                    Stream.of(TRIAL_DEPTH, XNEAR, XFAR, RATIO)
                            .map(field -> field.cut(line))
                            .toList(),
                    true);
            Words words = new Words(line);
            Control apart = of(IntStream.range(0, 4).mapToObj(words::get).toList(), false);
            boolean overruns = line.length() > RATIO.last() && Character.isDigit(line.charAt(RATIO.last()));
            return inColumns == null || (overruns && apart != null) ? apart : inColumns;
        }
    }

    /** {@code lines} are those after the stations, and start with a layer. */
    SeisanModel(List<TextFile.Line> lines) {
        int controlAt = controlIndex(lines);
        for (TextFile.Line line : lines.subList(0, controlAt)) {
            try {
                if (!withoutComment(line.text()).isBlank()) {
                    addLayer(withoutComment(line.text()));
                }
            } catch (IllegalArgumentException e) {
                throw new InputException(line.place() + ": " + e.getMessage(), e);
            }
        }
        String expected =
                "; expected the control line, with the trial depth, XNEAR, XFAR and Vp/Vs in five columns each";
        if (controlAt == lines.size()) {
            throw new InputException(lines.get(controlAt - 1).place() + ": the file ends here" + expected);
        }
        TextFile.Line line = lines.get(controlAt);
        Control found = Control.find(line.text());
        if (found == null) {
            throw new InputException(line.place() + ": found " + Text.quote(line.text()) + expected);
        }
        control = found;
    }

    static boolean isLayer(String line) {
        Words words = new Words(withoutComment(line));
        return words.isNumber(0)
                && LayerList.isSpeed(words.number(0, ""))
                && words.isNumber(1)
                && (!words.isNumber(2) || words.number(2, "") < words.number(0, ""));
    }

    /** Whether the lines after the stations have what no Hypo71 deck has: a marked layer, a Vs or an agency. */
    static boolean differsFromDeck(List<TextFile.Line> lines) {
        int controlAt = controlIndex(lines);
        return lines.stream()
                        .limit(controlAt)
                        .map(TextFile.Line::text)
                        .anyMatch(line -> MARKED.matcher(line).matches()
                                || (isLayer(line) && VS.cut(line).matches("[1-9]\\.\\d+")))
                || AGENCY.matcher(afterControl(lines)).matches();
    }

    /** Whether events follow the control line, as in a deck. */
    static boolean hasEvents(List<TextFile.Line> lines) {
        return afterControl(lines).matches(".{9}[ \\d]{9}\\d.*");
    }

    private static String afterControl(List<TextFile.Line> lines) {
        return lines.stream()
                .skip(controlIndex(lines) + 1L)
                .map(TextFile.Line::text)
                .filter(line -> !line.isBlank())
                .findFirst()
                .orElse("");
    }

    /** The first line that is no layer and follows an empty one, or else stands just above the agency; the number of lines if there is none. */
    private static int controlIndex(List<TextFile.Line> lines) {
        for (int i = 1; i < lines.size(); i++) {
            String line = withoutComment(lines.get(i).text());
            boolean followsGap = lines.get(i - 1).text().isBlank();
            boolean isLast = i + 1 == lines.size()
                    || AGENCY.matcher(lines.get(i + 1).text()).matches();
            if (!line.isBlank() && !isLayer(line) && (followsGap || (Control.find(line) != null && isLast))) {
                return i;
            }
        }
        return lines.size();
    }

    private static String withoutComment(String line) {
        return line.replaceFirst("[!#].*", "");
    }

    /** Numbers often overrun their columns, so columns count only where the numbers touch or lack their points. */
    private void addLayer(String line) {
        Matcher parts = LAYER.matcher(line);
        boolean isApart = parts.matches() && LayerList.isSpeed(Double.parseDouble(parts.group(1)));
        if (!isApart) {
            layers.add(TOP.value(line), VP.value(line), VS.value(line) == 0 ? null : VS.value(line));
            return;
        }
        if (!parts.group(4).matches("(?i)\\s*([BN](\\s.*)?)?|\\s.*")
                || (parts.group(3) == null && parts.group(4).matches("\\s*[-\\d.,].*"))) {
            throw new IllegalArgumentException(
                    "found " + Text.quote(line.strip()) + "; expected Vp, the top and perhaps Vs");
        }
        // Beyond the mark's column stand the density and the Q of SEISAN's synthetic seismograms.
        double vsKmS = parts.group(3) == null || parts.start(3) > VS.last() ? 0 : Double.parseDouble(parts.group(3));
        layers.add(Double.parseDouble(parts.group(2)), Double.parseDouble(parts.group(1)), vsKmS == 0 ? null : vsKmS);
    }

    /** {@code datumKm} is the height above sea level from which the file's depths count. */
    LayerTable table(String fileName, double datumKm) {
        return layers.table(fileName, control.vpVs, datumKm);
    }

    /** Under the keys of a Hypo71 profile. */
    Map<String, String> profile(double datumKm) {
        Map<String, String> profile = new LinkedHashMap<>();
        profile.put("ZTR", Numbers.fixed(control.trialDepthKm - datumKm, 2));
        if (control.farKm > 0) {
            profile.put("XNEAR", Numbers.format(control.nearKm));
            profile.put("XFAR", Numbers.format(control.farKm));
        }
        // Rounding the start to whole km only serves to match SeisComP's plugin.
        profile.put("EXACT_START_DEPTH", "true");
        return profile;
    }
}
