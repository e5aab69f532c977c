package io.hypoloc.formats.internal.io;

import static org.assertj.core.api.Assertions.assertThat;

import io.hypoloc.model.internal.Log;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class LossesTest {
    @Test
    void thePartsOfOneElementAreListedTogetherWithTheCommonestFirst() {
        Losses losses = new Losses();
        List.of("pick comment", "polarities", "origin comment").forEach(losses::drop);
        for (int i = 0; i < 2; i++) {
            List.of("pick filterID", "pick methodID").forEach(losses::drop);
        }
        List<String> told = new ArrayList<>();

        losses.report("CSV", Log.of(told::add));

        assertThat(told)
                .containsExactly("CSV cannot hold these, which are left out: "
                        + "pick: filterID, methodID (2 each); comment (1), polarities (1), origin comment (1)");
    }
}
