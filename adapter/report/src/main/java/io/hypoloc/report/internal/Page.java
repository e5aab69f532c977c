package io.hypoloc.report.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import freemarker.template.Configuration;
import freemarker.template.TemplateException;
import freemarker.template.TemplateExceptionHandler;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;

/** Puts the data, the style, D3 and the scripts into one HTML file. */
final class Page {
    private static final String TEMPLATES = "/io/hypoloc/report/templates/";
    private static final String D3 = "/META-INF/resources/webjars/d3/7.9.0/dist/d3.min.js";

    private Page() {}

    /** {@code name} is that of a template and of the script that draws it. */
    static void write(String name, Map<String, Object> content, Writer out) throws IOException {
        // A browser hashes the script after it has made all line ends the same.
        String text = (resource(D3) + "\n" + Scripts.joined(name, file -> resource(TEMPLATES + file + ".js")))
                .replace("\r\n", "\n");
        Map<String, Object> values = new HashMap<>(content);
        values.putAll(Map.of("style", resource(TEMPLATES + "report.css"), "script", text, "scriptHash", hash(text)));
        Configuration configuration = new Configuration(Configuration.VERSION_2_3_34);
        configuration.setClassForTemplateLoading(Page.class, TEMPLATES);
        configuration.setDefaultEncoding("UTF-8");
        configuration.setTemplateExceptionHandler(TemplateExceptionHandler.RETHROW_HANDLER);
        configuration.setLogTemplateExceptions(false);
        try {
            configuration.getTemplate(name + ".ftlh", Locale.ROOT).process(values, out);
        } catch (TemplateException e) {
            throw new IllegalStateException("the report's template failed: " + e.getMessage(), e);
        }
        out.flush();
    }

    /** The page's policy lets this script run, and no other. */
    private static String hash(String script) {
        try {
            return Base64.getEncoder()
                    .encodeToString(MessageDigest.getInstance("SHA-256").digest(script.getBytes(UTF_8)));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }

    private static String resource(String name) {
        try (InputStream in = Page.class.getResourceAsStream(name)) {
            return new String(requireNonNull(in, name).readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
