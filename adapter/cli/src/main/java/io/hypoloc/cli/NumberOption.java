package io.hypoloc.cli;

import io.hypoloc.model.InputException;
import io.hypoloc.model.internal.Numbers;
import io.hypoloc.model.internal.Text;
import java.util.function.DoublePredicate;
import org.jspecify.annotations.Nullable;

/** Reads a decimal option, for which picocli would accept NaN and "5d". */
final class NumberOption {
    private NumberOption() {}

    /** A count from 1 to {@code most}. */
    static int within(String option, int value, int most) {
        if (value < 1 || value > most) {
            throw new InputException(option + " is " + value + "; expected 1 to " + most);
        }
        return value;
    }

    /** Null if the option is not given. */
    static @Nullable Double read(String option, @Nullable String text, DoublePredicate allowed, String expected) {
        if (text == null) {
            return null;
        }
        Double value = Numbers.parse(text.strip());
        if (value == null || !allowed.test(value)) {
            throw new InputException(option + " is " + Text.quote(text) + "; expected " + expected);
        }
        return value;
    }
}
