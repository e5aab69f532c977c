package io.hypoloc.model.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.hypoloc.model.Hypocenter;
import java.time.Instant;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;

class GeodesyTest {
    @Test
    void aDegreeOfTheEquatorIsAsLongAcrossTheDateLine() {
        Geodesy.Course course = Geodesy.course(0, 179.5, 0, -179.5);
        assertThat(course.distanceKm()).isCloseTo(6378.137 * Math.PI / 180, within(1e-9));
        assertThat(course.azimuthDeg()).isEqualTo(90);
    }

    @Property(seed = "4")
    void theGapDoesNotDependOnWhereNorthIs(
            @ForAll @Size(min = 1, max = 12) List<@IntRange(max = 359) Integer> azimuths,
            @ForAll @IntRange(max = 359) int turn) {
        assertThat(Geodesy.gapDeg(azimuths.stream()
                        .mapToDouble(azimuth -> (azimuth + turn) % 360)
                        .toArray()))
                .isEqualTo(Geodesy.gapDeg(
                        azimuths.stream().mapToDouble(azimuth -> azimuth).toArray()))
                .isBetween(360.0 / azimuths.size(), 360.0);
    }

    @Test
    void aPositionOffTheEarthCannotBeBuilt() {
        assertThatThrownBy(() -> new Hypocenter(Instant.EPOCH, Double.NaN, 0, 5))
                .hasMessageContaining("latitude");
        assertThat(new Hypocenter(Instant.EPOCH, 0, 350, 5).longitudeDeg()).isEqualTo(-10);
    }
}
