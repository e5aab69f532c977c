package io.hypoloc.model.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.RoundingMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NumbersTest {
    @Property(seed = "1")
    void aFormattedNumberReadsBackAsItself(@ForAll long bits) {
        double value = Double.longBitsToDouble(bits & 0xC1FFFFFFFFFFFFFFL | 0x0100000000000000L);
        assertThat(Numbers.format(value)).doesNotContain("E");
        assertThat(Numbers.parse(Numbers.format(value))).isEqualTo(value);
    }

    @Property(seed = "4")
    void aShortDecimalIsFormattedAsItWasWritten(@ForAll int digits, @ForAll @IntRange(max = 4) int scale) {
        BigDecimal value = BigDecimal.valueOf(digits, scale);
        assertThat(Numbers.format(value.doubleValue()))
                .isEqualTo(value.stripTrailingZeros().toPlainString());
    }

    @Property(seed = "2")
    void parsingAgreesWithJavaOnDecimals(@ForAll long digits, @ForAll @IntRange(max = 18) int scale) {
        String text = BigDecimal.valueOf(digits, scale).toPlainString();
        assertThat(Numbers.parse(text)).isEqualTo(Double.parseDouble(text));
    }

    @Property(seed = "3")
    void roundingIsThatOfTheExactBinaryValue(
            @ForAll @IntRange(min = -999_999, max = 999_999) int thousandths, @ForAll @IntRange(max = 3) int decimals) {
        double value = thousandths / 1000.0;
        assertThat(Numbers.fixed(value, decimals))
                .isEqualTo(new BigDecimal(value)
                        .setScale(decimals, RoundingMode.HALF_EVEN)
                        .toPlainString());
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "-", ".", "NaN", "Infinity", "5d", "0x10", "1,5", "1.2.3", "1e999", "1 2"})
    void whatIsNoFiniteDecimalIsRefused(String text) {
        assertThat(Numbers.parse(text)).isNull();
    }
}
