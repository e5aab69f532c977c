package io.hypoloc.model.internal.card;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class FieldTest {
    @Property(seed = "15")
    void aNumberFillsItsFieldAndReadsBackAsNearAsTheWidthAllows(
            @ForAll @IntRange(min = -99_000, max = 999_000) int thousandths) {
        Field field = Cards.Instruction.DEPTH;
        String text = field.number(thousandths / 1000.0);
        assertThat(text).hasSize(field.width());
        assertThat(field.asFortranReads(text)).isCloseTo(thousandths / 1000.0, within(0.0050001));
    }

    @Test
    void aWholeNumberAlwaysGetsThePointThatImpliedDecimalsNeed() {
        assertThat(Cards.Reset.VALUE.number(100).strip()).isEqualTo("100.");
        assertThat(Cards.Layer.TOP.number(32).strip()).isEqualTo("32.");
    }

    @Test
    void aFieldRefusesToOverflow() {
        assertThatThrownBy(() -> Cards.Site.ELEVATION.whole(-1000))
                .hasMessage("elevation -1000 does not fit columns 24-27");
        assertThat(Cards.Control.ZTR.stored(12_345)).isNull();
    }

    @Test
    void asterisksAreUnknownAndNeverANumber() {
        Field field = new Field("ERH", 2, 6);
        assertThat(field.read("1*****2")).isNull();
        assertThat(field.overflowed("1*****2")).isTrue();
        assertThat(field.overflowed("1     2")).isFalse();
        assertThat(field.read("1 -.132")).isEqualTo(-0.13);
    }
}
