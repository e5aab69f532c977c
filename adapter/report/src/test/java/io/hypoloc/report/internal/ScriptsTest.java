package io.hypoloc.report.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import org.junit.jupiter.api.Test;

class ScriptsTest {
    @Test
    void aModuleComesOnceAndBeforeThoseThatNeedIt() {
        Map<String, String> sources = Map.of(
                "page", "import {b} from './second.js';\nimport {a} from './first.js';\ndraw(a, b, `${a}$1`);",
                "second", "import {a} from './first.js';\nexport function b() {}",
                "first", "const own = 1;\nexport const a = own;",
                "unused", "export const c = 3;");
        assertThat(Scripts.joined("page", sources::get))
                .containsOnlyOnce("const a = own;")
                .containsSubsequence(
                        "return {a};", "const {a} = modules['first'];", "return {b};", "draw(a, b, `${a}$1`);")
                .doesNotContain("import", "export", "c = 3");
    }

    @Test
    void anImportThatNothingExportsIsRefused() {
        Map<String, String> sources =
                Map.of("page", "import {a, own} from './first.js';", "first", "const own = 1;\nexport const a = own;");
        assertThatThrownBy(() -> Scripts.joined("page", sources::get))
                .hasMessageStartingWith("page.js imports own, which first.js does not export");
    }

    @Test
    void modulesThatImportEachOtherAreRefused() {
        Map<String, String> sources = Map.of(
                "a",
                "import {b} from './b.js';\nexport const a = 1;",
                "b",
                "import {a} from './a.js';\nexport const b = 1;");
        assertThatThrownBy(() -> Scripts.joined("a", sources::get)).hasMessageContaining("import each other");
    }
}
