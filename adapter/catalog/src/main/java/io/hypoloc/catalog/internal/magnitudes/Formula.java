package io.hypoloc.catalog.internal.magnitudes;

import io.hypoloc.model.internal.Numbers;
import io.hypoloc.model.internal.Setting;
import io.hypoloc.model.internal.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** A sum of terms, each with a coefficient that is a setting. */
final class Formula {
    private final List<Setting> settings = new ArrayList<>();
    private final List<Double> coefficients = new ArrayList<>();
    private final StringBuilder text = new StringBuilder();

    /** Adds a term; {@code symbol} is empty for the constant. Refuses a coefficient that is no number. */
    Formula plus(Setting setting, String symbol) {
        double value = setting.number();
        if (Math.abs(value) > 100) {
            throw setting.refusal("a coefficient from -100 to 100");
        }
        settings.add(setting);
        coefficients.add(value);
        if (value != 0) {
            text.append(text.isEmpty() ? (value < 0 ? "-" : "") : (value < 0 ? " - " : " + "));
            boolean isPlain = Math.abs(value) == 1 && !symbol.isEmpty();
            text.append(isPlain ? symbol : (Numbers.format(Math.abs(value)) + " " + symbol).strip());
        }
        return this;
    }

    /** In the order of the terms, with 1 for the constant. */
    double sum(double... terms) {
        double sum = 0;
        for (int i = 0; i < terms.length; i++) {
            sum += coefficients.get(i) * terms[i];
        }
        return sum;
    }

    /** Such as "log A + 1.11 log R - 2 (from --set and IASPEI's standard)". */
    String describe(String defaults) {
        return text
                + settings.stream()
                        .map(setting -> setting.place().equals("default")
                                ? defaults
                                : Text.withoutFolders(setting.place().replaceFirst(":\\d+$", "")))
                        .distinct()
                        .collect(Collectors.joining(" and ", " (from ", ")"));
    }
}
