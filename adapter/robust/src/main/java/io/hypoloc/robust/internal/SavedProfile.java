package io.hypoloc.robust.internal;

import io.hypoloc.model.internal.Numbers;
import io.hypoloc.model.internal.Setting;
import java.util.List;

/**
 * Writes a profile that locates any event as the run that saved it did.
 *
 * @param others all settings but those of the error model, with files named so that they are found from any folder
 */
record SavedProfile(List<Setting> others) {
    String text(ErrorModel errors, String summary) {
        StringBuilder text = new StringBuilder("# A profile for --locator Robust.\n");
        for (Setting setting : others) {
            text.append(setting.key())
                    .append(" = ")
                    .append(quoted(setting.text()))
                    .append('\n');
        }
        text.append("\n# ").append(summary.replace("\n", "\n#"));
        text.append("\n# A term that is set here is not fitted again.\n");
        for (ErrorTerm term : ErrorTerm.values()) {
            text.append(term.key)
                    .append(" = ")
                    .append(Numbers.format(term.in(errors)))
                    .append('\n');
        }
        return text.toString();
    }

    /** Within quotes all is literal, so a quote is escaped between two such runs. */
    private static String quoted(String value) {
        return value.matches("[\\w./,+-]*") ? value : '"' + value.replace("\"", "\"\\\"\"") + '"';
    }
}
