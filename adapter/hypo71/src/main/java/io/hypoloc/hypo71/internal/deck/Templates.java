package io.hypoloc.hypo71.internal.deck;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import freemarker.core.TemplateClassResolver;
import freemarker.template.Configuration;
import freemarker.template.Template;
import freemarker.template.TemplateException;
import freemarker.template.TemplateExceptionHandler;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.io.output.StringBuilderWriter;

/** The FreeMarker templates. They are given finished strings, so no locale can touch a number. */
public final class Templates {
    /** Parsing takes longer than locating an event, so all locators share the templates. */
    public static final Templates SHARED = new Templates();

    private final Configuration configuration = new Configuration(Configuration.VERSION_2_3_34);
    private final Map<String, Template> parsed = new ConcurrentHashMap<>();

    private Templates() {
        configuration.setLocale(Locale.ROOT);
        configuration.setObjectWrapper(new PlainValues());
        configuration.setTemplateExceptionHandler(TemplateExceptionHandler.RETHROW_HANDLER);
        configuration.setLogTemplateExceptions(false);
        configuration.setNewBuiltinClassResolver(TemplateClassResolver.ALLOWS_NOTHING_RESOLVER);
    }

    public String render(String name, Map<String, ?> values, int expectedChars) {
        StringBuilderWriter text = new StringBuilderWriter(expectedChars);
        try {
            parsed.computeIfAbsent(name, this::parse).process(values, text);
        } catch (TemplateException | IOException e) {
            throw new IllegalStateException("template " + name + " failed: " + e.getMessage(), e);
        }
        return text.toString();
    }

    private Template parse(String name) {
        try (InputStream in = Templates.class.getResourceAsStream("/io/hypoloc/hypo71/templates/" + name + ".ftl")) {
            return new Template(name, new String(requireNonNull(in, name).readAllBytes(), UTF_8), configuration);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
