package io.hypoloc.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.hypoloc.model.internal.Geodesy;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reports for the tests in a browser, and what all of them must hold. */
final class Pages {
    /** In the crust of the profile that {@link Synthetic} writes. */
    static final Object[] ROBUST = {"--locator", "Robust", "--profile", "local", "--set", "tableModel=synthetic"};

    private static final String HEADER = "id,time,latitude,longitude,depth_km,magnitude,magnitude_type\n";

    private Pages() {}

    /** A row of a catalogue near the equator, where a degree is equally long both ways. Event {@code number} is that many days late. */
    static String event(int number, double eastKm, double northKm, double depthKm, Object magnitude) {
        return String.format(
                Locale.ROOT,
                "e%d,%s,%.7f,%.7f,%s,%s,ML",
                number,
                Instant.parse("2024-01-01T00:00:00Z").plus(Duration.ofDays(number)),
                northKm / Geodesy.KM_PER_DEG,
                20 + eastKm / Geodesy.KM_PER_DEG,
                depthKm,
                magnitude);
    }

    static Path catalogue(Path file, Stream<String> events) throws IOException {
        return Files.writeString(file, events.collect(Collectors.joining("\n", HEADER, "\n")));
    }

    /** The report of a catalogue of so many events, whose rows come from {@link #event}. */
    static Path of(Path folder, int events, IntFunction<String> row) throws IOException {
        Path page = folder.resolve("report.html");
        Cli.run(
                        "report",
                        catalogue(
                                folder.resolve("catalogue.csv"),
                                IntStream.range(0, events).mapToObj(row)),
                        "-o",
                        page)
                .succeeded();
        return page;
    }

    /** The report of relocating what {@link Synthetic} wrote to {@code inputs}. */
    static Path ofRelocation(Path inputs, Path folder, Object... more) {
        Path page = folder.resolve("report.html");
        Cli.run(Cli.synthetic(inputs), "-o", folder.resolve("out.xml"), "--report", page, more)
                .succeeded();
        return page;
    }

    /** Makes the picks of events.xml whose IDs match late. */
    static void delay(Path inputs, String pickIds, int seconds) throws IOException {
        Path file = inputs.resolve("events.xml");
        Files.writeString(
                file,
                Pattern.compile("(<pick publicID=\"(?:" + pickIds + ")\"><time><value>)([^<]*)")
                        .matcher(Files.readString(file))
                        .replaceAll(pick -> "$1" + Instant.parse(pick.group(2)).plusSeconds(seconds)));
    }

    /** The values at the ticks of the axes that match. */
    static List<Double> ticks(Browser browser, String axis) {
        return browser.texts(axis + " .tick text").stream()
                .filter(text -> !text.isEmpty())
                .map(text -> Double.parseDouble(text.replace('−', '-').replace(",", "")))
                .toList();
    }

    /** The page does not scroll sideways, and no lettering in a figure is under 10 pixels or cut off by the figure's edge. */
    static void assertLegible(Browser browser) {
        assertThat(browser.number("document.documentElement.scrollWidth - document.documentElement.clientWidth"))
                .isZero();
        assertThat(browser.texts("figure text")).hasSizeGreaterThan(20);
        assertThat((List<?>) browser.evaluate("""
                [...document.querySelectorAll('figure text')].filter(text => {
                  const {a, b} = text.getScreenCTM();
                  const [own, all] = [text, text.closest('figure > svg')].map(node => node.getBoundingClientRect());
                  return text.textContent && (parseFloat(getComputedStyle(text).fontSize) * Math.hypot(a, b) < 10
                    || own.left < all.left - 1 || own.right > all.right + 1 || own.top < all.top - 1 || own.bottom > all.bottom + 1);
                }).map(text => text.closest('figure').id + ': ' + text.textContent)""")).isEmpty();
    }
}
