package io.hypoloc.formats.internal.xml;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.hypoloc.formats.internal.io.InputFile;
import io.hypoloc.formats.internal.io.TempBuffer;
import io.hypoloc.model.InputException;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import javax.xml.parsers.DocumentBuilderFactory;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.w3c.dom.Document;

class CursorTest {
    private static String copy(byte[] xml, boolean indent) throws IOException {
        try (TempBuffer buffer = new TempBuffer()) {
            Cursor cursor = new Cursor(InputFile.of("in.xml", xml), buffer, indent);
            cursor.skip();
            cursor.finish();
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            buffer.copyTo(out, 0, buffer.size());
            return out.toString(UTF_8);
        }
    }

    private static String copy(String xml) throws IOException {
        return copy(xml.getBytes(UTF_8), false);
    }

    /** By the JDK's parser, which shares nothing with ours. */
    private static Document dom(String xml) throws Exception {
        DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultNSInstance();
        factory.setCoalescing(true);
        return factory.newDocumentBuilder().parse(new ByteArrayInputStream(xml.getBytes(UTF_8)));
    }

    private static String element(Random random, int depth) {
        List<String> texts = List.of(
                "",
                " ",
                "\n  ",
                "a&amp;b&lt;",
                "&#13;&#9;'\"",
                "é\uD83C\uDF0B",
                "<![CDATA[<x>]]>",
                "<!-- c -->",
                "<?p q?>",
                "]]&gt;",
                "x".repeat(9000));
        String name = List.of("a", "f:b", "é").get(random.nextInt(3));
        StringBuilder xml = new StringBuilder("<" + name + " xmlns:f='urn:f'"
                + (random.nextBoolean() ? " f:v='&#10;&#9;\"&lt;é' xmlns=''" : "") + ">");
        for (int children = random.nextInt(5); children > 0; children--) {
            xml.append(
                    depth < 4 && random.nextBoolean()
                            ? element(random, depth + 1)
                            : texts.get(random.nextInt(texts.size())));
        }
        return xml + "</" + name + ">";
    }

    @Property(seed = "8", tries = 300)
    void theCopyOfAnyDocumentIsThatDocument(@ForAll long seed) throws Exception {
        String xml = "<!-- above --><r xmlns='urn:r'>" + element(new Random(seed), 0) + "</r>";
        assertThat(dom(copy(xml)).isEqualNode(dom(xml))).as(copy(xml)).isTrue();
    }

    @Test
    void indentingLeavesValuesAndMixedTextAlone() throws IOException {
        assertThat(copy("<r><a> </a><b><c>1<!--x-->2</c></b><m>t <i>u</i> v</m></r>".getBytes(UTF_8), true))
                .endsWith("<r>\n  <a> </a>\n  <b>\n    <c>1<!--x-->2</c>\n  </b>\n  <m>t <i>u</i> v</m>\n</r>\n");
    }

    @Test
    void everyUsualEncodingGivesTheSameCopy() throws IOException {
        String xml = "<?xml version='1.0' encoding='UTF-8'?><r>é</r>";
        for (byte[] saved : List.of(
                ("\uFEFF" + xml).getBytes(UTF_8),
                ("\uFEFF\r\n\n " + xml).getBytes(UTF_8),
                ("\uFEFF" + xml).getBytes(UTF_16LE),
                xml.replace("UTF-8", "ISO-8859-1").getBytes(ISO_8859_1))) {
            assertThat(copy(saved, false)).isEqualTo(copy(xml));
        }
    }

    @Test
    void anExternalEntityIsNeverResolved(@TempDir Path folder) throws IOException {
        Path other = Files.writeString(folder.resolve("other.txt"), "content");
        assertThatThrownBy(() -> copy("<!DOCTYPE r [<!ENTITY e SYSTEM '" + other.toUri() + "'>]>\n<r>&e;</r>"))
                .hasMessageStartingWith("in.xml:2: malformed XML");
    }

    @Test
    void depthAndTextPastTheirLimitsAreRefused() {
        assertThatThrownBy(() -> copy("<a>".repeat(500)))
                .hasMessageContaining("limit")
                .hasMessageContaining("100");
        assertThatThrownBy(() -> copy("<a>" + "x".repeat(9_000_000) + "</a>"))
                .hasMessageContaining("limit")
                .hasMessageContaining("8000000");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "<r><a></r>|in.xml:1: malformed",
                "<r><a>|in.xml:1: malformed",
                "<r/><r/>|in.xml:1: malformed",
                "id,time|expected XML",
                "''|empty"
            })
    void damageIsOneLineWithItsPlace(String xml, String message) {
        assertThatThrownBy(() -> copy(xml))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message)
                .hasMessageNotContaining("\n");
    }
}
