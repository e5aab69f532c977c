package io.hypoloc.model.internal.locator;

import io.hypoloc.model.EngineException;
import io.hypoloc.model.InputException;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** What {@code hypoloc check} prints. */
public final class CheckReport {
    private final List<String> lines = new ArrayList<>();
    private final Set<Finding> findings = new LinkedHashSet<>();

    public void heading(String text) {
        lines.addAll(lines.isEmpty() ? List.of(text) : List.of("", text));
    }

    public void line(String text) {
        lines.add("  " + text);
    }

    public void value(String key, String value, String place) {
        line(String.format(Locale.ROOT, "%-56s # %s", key + " = " + value, place));
    }

    /** A finding that several profiles share is shown with the first; an error with each. */
    public void add(Finding finding) {
        if (findings.add(finding) || finding.severity() == Finding.Severity.ERROR) {
            line(finding.severity().name().toLowerCase(Locale.ROOT) + ": " + finding);
        }
    }

    /** Runs a step, and reports as an error what would stop another command. */
    public void attempt(Runnable step) {
        try {
            step.run();
        } catch (InputException | EngineException e) {
            add(Finding.error("", String.valueOf(e.getMessage())));
        }
    }

    public long count(Finding.Severity severity) {
        return findings.stream()
                .filter(finding -> finding.severity() == severity)
                .count();
    }

    public List<String> lines() {
        return List.copyOf(lines);
    }
}
