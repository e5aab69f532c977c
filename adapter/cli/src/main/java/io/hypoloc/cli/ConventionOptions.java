package io.hypoloc.cli;

import static java.util.Objects.requireNonNullElse;

import io.hypoloc.model.InputException;
import io.hypoloc.model.internal.Numbers;
import io.hypoloc.model.internal.Text;
import io.hypoloc.model.internal.event.Conventions;
import io.hypoloc.model.internal.event.DateOrder;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** What plain-text formats leave open. */
final class ConventionOptions {
    private static final int CODES = 4;

    @Mixin
    private PivotOption pivot;

    @Option(
            names = "--code-uncertainties",
            paramLabel = "LIST",
            order = 26,
            description = "Seconds for a P with weight code 0 to 3, doubled for S (default: 0.02,0.04,0.1,0.2).")
    private @Nullable String uncertainties;

    @Option(
            names = "--date-order",
            paramLabel = "dmy|mdy",
            order = 27,
            description = "How to read a date such as 01/02/2024 in CSV, if no other row shows it.")
    private DateOrder dateOrder = DateOrder.UNKNOWN;

    Conventions conventions() {
        return new Conventions(
                pivot.year(),
                uncertainties == null ? Conventions.USUAL.codeUncertaintiesS() : seconds(uncertainties),
                dateOrder);
    }

    private static List<Double> seconds(String list) {
        List<Double> seconds = Stream.of(list.split(",", -1))
                .map(item -> requireNonNullElse(Numbers.parse(item.strip()), 0.0))
                .toList();
        if (seconds.size() != CODES
                || seconds.get(0) <= 0
                || !seconds.equals(seconds.stream().sorted().toList())) {
            throw new InputException("--code-uncertainties is " + Text.quote(list)
                    + "; expected four increasing numbers of seconds, such as 0.02,0.04,0.1,0.2");
        }
        return seconds;
    }
}
