package io.hypoloc.database.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.hypoloc.model.InputException;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.CharRange;
import net.jqwik.api.constraints.NotEmpty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Parses only; nothing here connects. */
class DatabaseUrlTest {
    private static DatabaseUrl parse(String text) {
        return DatabaseUrl.parse(text, "-d", Path::of, Map.of());
    }

    @ParameterizedTest
    @CsvSource({
        "localhost, mysql://sysop@localhost:3306/seiscomp, sysop",
        "me:a:b@db/sc, mysql://me@db:3306/sc, a:b",
        "postgresql://, postgresql://sysop@localhost:5432/seiscomp, sysop",
        "postgresql://me:@[::1]:7/sc?debug&timeout=3, postgresql://me@[::1]:7/sc, sysop",
        "sqlite3:///data/sc.db?sync=off, sqlite3:///data/sc.db, ''"
    })
    void gapsTakeSeisComPsDefaults(String text, String shown, String password) {
        assertThat(parse(text)).hasToString(shown);
        assertThat(parse(text).password()).isEqualTo(password);
    }

    @Property(tries = 200, seed = "1")
    void anyEncodedPasswordIsDecodedAndNotShown(
            @ForAll @NotEmpty @CharRange(from = ' ', to = '\u0400') String password) {
        DatabaseUrl url = parse("me:" + HexFormat.of().withPrefix("%").formatHex(password.getBytes(UTF_8)) + "@db/sc");
        assertThat(url.password()).isEqualTo(password);
        assertThat(url).hasToString("mysql://me@db:3306/sc");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "me:a@secret@db/sc",
                "me:12/secret@db/sc",
                "me:a#secret@db",
                "me:secret",
                "me:secret@db:99999",
                "mariadb://me:secret@db",
                "ws://me:secret@db",
                "me:secret@db/sc?column_prefix=a;b",
                "me:secret@db/sc?timeout=soon"
            })
    void aRefusalDoesNotRepeatThePassword(String text) {
        assertThatThrownBy(() -> parse(text)).isInstanceOf(InputException.class).hasMessageNotContaining("secret");
    }
}
