package io.hypoloc.cli;

import io.hypoloc.model.internal.Text;
import io.hypoloc.pipeline.internal.session.Messages;
import io.hypoloc.pipeline.internal.session.Terminal;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/** Standard error: warnings, the progress bar and the closing summary. */
final class Console implements Messages {
    static final int ERRORS = 1;
    static final int WARNINGS = 2;
    static final int INFO = 3;
    static final int DEBUG = 4;

    private static final int SHOWN_PER_TOPIC = 50;
    private static final int LIST_CHARS = 100;
    private static final int BAR_CHARS = 24;
    private static final long REDRAW_NANOS = 200_000_000;

    private final PrintStream err;
    private final boolean showsProgress;
    private final Map<String, Topic> topics = new LinkedHashMap<>();
    private volatile int level = WARNINGS;
    private long drawnAtNanos = System.nanoTime();
    private long stageStartNanos;
    private String stage = "";
    private boolean barIsDrawn;
    private Consumer<String> errorCopies = message -> {};

    /** The warnings of one topic. */
    private static final class Topic {
        private final Set<String> shown = new HashSet<>();
        private long total;
    }

    Console(Terminal terminal) {
        err = terminal.err();
        showsProgress = terminal.showsProgress();
    }

    void copyErrorsTo(Consumer<String> copies) {
        errorCopies = copies;
    }

    void setLevel(int newLevel) {
        level = newLevel;
    }

    @Override
    public synchronized void warn(String topic, String message) {
        if (isToBeShown(topic, message)) {
            warnAlways(message);
        }
    }

    @Override
    public synchronized void warn(String topic, String heading, List<String> items) {
        if (isToBeShown(topic, heading + items)) {
            warnAlways(heading + ":");
            items.forEach(item -> wrapped(item).forEach(this::say));
        }
    }

    private boolean isToBeShown(String topic, String message) {
        Topic warnings = topics.computeIfAbsent(topic, key -> new Topic());
        warnings.total++;
        return warnings.shown.size() < SHOWN_PER_TOPIC && warnings.shown.add(message);
    }

    /** An item of a list, indented, and broken after commas where it is long. */
    private static List<String> wrapped(String item) {
        List<String> lines = new ArrayList<>();
        String line = "   ";
        for (String part : item.split("(?<=[,;]) ")) {
            if (!line.isBlank() && line.length() + 1 + part.length() > LIST_CHARS) {
                lines.add(line);
                line = "       ";
            }
            line += " " + part;
        }
        lines.add(line);
        return lines;
    }

    @Override
    public void warnAlways(String message) {
        say("hypoloc: warning: " + message);
    }

    @Override
    public void info(String message) {
        if (wantsInfo()) {
            write(message);
        }
    }

    @Override
    public boolean wantsInfo() {
        return level >= INFO;
    }

    @Override
    public void say(String line) {
        if (level >= WARNINGS) {
            write(line);
        }
    }

    @Override
    public void error(String message) {
        write("hypoloc: error: " + Text.withoutPasswords(message));
        errorCopies.accept(Text.withoutPasswords(message));
    }

    @Override
    public synchronized void summariseWarnings() {
        topics.forEach((topic, warnings) -> {
            if (warnings.total > warnings.shown.size()) {
                warnAlways(warnings.total + " warnings in all about " + topic + "; "
                        + (warnings.shown.size() < SHOWN_PER_TOPIC
                                ? "those that repeat are shown once"
                                : "only the first " + SHOWN_PER_TOPIC + " different ones are shown"));
            }
        });
        topics.clear();
        eraseBar();
    }

    @Override
    public synchronized void progress(String name, double fraction, long events) {
        if (!showsProgress || level < WARNINGS) {
            return;
        }
        long now = System.nanoTime();
        if (!name.equals(stage)) {
            stage = name;
            stageStartNanos = now;
        }
        if (now - drawnAtNanos >= REDRAW_NANOS) {
            drawnAtNanos = now;
            barIsDrawn = true;
            err.print("\r" + bar(name, fraction, events, (now - stageStartNanos) / 1e9) + "\u001B[K");
            err.flush();
        }
    }

    static String bar(String name, double fraction, long events, double elapsedS) {
        if (fraction <= 0 || elapsedS <= 0) {
            return name;
        }
        int filled = (int) Math.round(Math.min(fraction, 1) * BAR_CHARS);
        long leftS = Math.round(elapsedS * Math.max(0, 1 - fraction) / fraction);
        return String.format(
                Locale.ROOT,
                "%s [%s%s] %3d%%%s, %d:%02d left",
                name,
                "#".repeat(filled),
                "-".repeat(BAR_CHARS - filled),
                Math.round(100 * fraction),
                events == 0 ? "" : ", " + Math.round(events / elapsedS) + " events/s",
                leftS / 60,
                leftS % 60);
    }

    private synchronized void write(String line) {
        eraseBar();
        err.println(Text.printable(line));
    }

    private void eraseBar() {
        if (barIsDrawn) {
            err.print("\r\u001B[K");
            barIsDrawn = false;
        }
    }
}
