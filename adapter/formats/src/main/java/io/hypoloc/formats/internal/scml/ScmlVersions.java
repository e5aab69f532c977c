package io.hypoloc.formats.internal.scml;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import com.ctc.wstx.stax.WstxOutputFactory;
import io.hypoloc.formats.internal.io.Losses;
import io.hypoloc.formats.internal.io.TempBuffer;
import io.hypoloc.formats.internal.xml.Cursor;
import io.hypoloc.formats.internal.xml.Markup;
import io.hypoloc.model.internal.Log;
import io.hypoloc.model.internal.Text;
import java.io.IOException;
import java.io.OutputStream;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import javax.xml.stream.XMLStreamWriter;
import org.jspecify.annotations.Nullable;

/** Rewrites an SCML document in another version, without what that version lacks. */
public final class ScmlVersions {
    public static final List<String> WRITTEN = List.of("0.11", "0.12", "0.13", "0.14");

    /** Elements, and words of elements, by the version that brought them. */
    private static final Map<String, Set<String>> NEW_IN = Map.of(
            "0.12",
            Set.of("uncertainty confidenceLevel", "event typeCertainty damaging", "event typeCertainty felt"),
            "0.14",
            Set.of("EventParameters catalog", "seiscomp Catalog"));

    private static final Map<String, Set<String>> EVENT_TYPES_NEW_IN = Map.of(
            "0.12",
            Set.of(
                    "artillery strike",
                    "atmospheric meteor explosion",
                    "bomb detonation",
                    "calving",
                    "frost quake",
                    "moving aircraft",
                    "rocket",
                    "rocket impact",
                    "rocket launch",
                    "submarine landslide",
                    "tremor pulse"),
            "0.13",
            Set.of(
                    "lahar",
                    "pyroclastic flow",
                    "volcanic hybrid",
                    "volcanic long-period",
                    "volcanic rockfall",
                    "volcanic tremor",
                    "volcanic very-long-period",
                    "volcano-tectonic"));

    private final XMLStreamReader in;
    private final XMLStreamWriter out;
    private final String version;
    private final String oldNamespace;
    private final Set<String> unknown = new HashSet<>();
    private final Losses losses = new Losses();

    private ScmlVersions(XMLStreamReader in, XMLStreamWriter out, String version) {
        this.in = in;
        this.out = out;
        this.version = version;
        oldNamespace = in.getNamespaceURI();
        for (String later : WRITTEN.subList(WRITTEN.indexOf(version) + 1, WRITTEN.size())) {
            unknown.addAll(NEW_IN.getOrDefault(later, Set.of()));
            EVENT_TYPES_NEW_IN.getOrDefault(later, Set.of()).forEach(type -> unknown.add("event type " + type));
        }
    }

    /** {@code document} is one that hypoloc has written, and {@code version} one of {@link #WRITTEN}. */
    public static void rewrite(TempBuffer document, String version, OutputStream stream, Log log) throws IOException {
        try {
            XMLStreamReader in = Cursor.factory().createXMLStreamReader(document.stream());
            while (in.next() != XMLStreamConstants.START_ELEMENT) {
                // Comments may come before the root.
            }
            stream.write((Markup.DECLARATION.strip() + "\n").getBytes(UTF_8));
            XMLStreamWriter out = new WstxOutputFactory().createXMLStreamWriter(stream, "UTF-8");
            ScmlVersions copy = new ScmlVersions(in, out, version);
            copy.element("");
            out.flush();
            stream.write('\n');
            copy.losses.report("SCML " + version, log);
        } catch (XMLStreamException e) {
            throw new IOException(e.getMessage(), e);
        }
    }

    private void element(String parent) throws XMLStreamException {
        String name = in.getLocalName();
        String prefix = requireNonNullElse(in.getPrefix(), "");
        String namespace = renamed(in.getNamespaceURI());
        String path = parent + " " + name;
        if (unknown.contains(path)) {
            losses.drop(path);
            for (int depth = 1; depth > 0; depth += in.isStartElement() ? 1 : in.isEndElement() ? -1 : 0) {
                in.next();
            }
        } else if (path.equals("event type") || path.equals("event typeCertainty")) {
            String word = in.getElementText().strip();
            if (unknown.contains(path + " " + word)) {
                losses.drop(path + " " + Text.quote(word));
            } else {
                out.writeStartElement(prefix, name, namespace);
                out.writeCharacters(word);
                out.writeEndElement();
            }
        } else {
            out.writeStartElement(prefix, name, namespace);
            attributes(parent.isEmpty());
            content(name);
            out.writeEndElement();
        }
    }

    private void attributes(boolean isRoot) throws XMLStreamException {
        for (int i = 0; i < in.getNamespaceCount(); i++) {
            out.writeNamespace(requireNonNullElse(in.getNamespacePrefix(i), ""), renamed(in.getNamespaceURI(i)));
        }
        for (int i = 0; i < in.getAttributeCount(); i++) {
            if (!isRoot || !in.getAttributeLocalName(i).equals("version")) {
                out.writeAttribute(
                        requireNonNullElse(in.getAttributePrefix(i), ""),
                        renamed(in.getAttributeNamespace(i)),
                        in.getAttributeLocalName(i),
                        in.getAttributeValue(i));
            }
        }
        if (isRoot) {
            out.writeAttribute("version", version);
        }
    }

    private void content(String name) throws XMLStreamException {
        while (in.next() != XMLStreamConstants.END_ELEMENT) {
            if (in.isStartElement()) {
                element(name);
            } else if (in.getEventType() == XMLStreamConstants.COMMENT) {
                out.writeComment(in.getText());
            } else if (in.hasText()) {
                out.writeCharacters(in.getText());
            }
        }
    }

    private String renamed(@Nullable String namespace) {
        if (!oldNamespace.equals(namespace)) {
            return requireNonNullElse(namespace, "");
        }
        return Schema.of(Integer.parseInt(version.substring("0.".length()))).namespace();
    }
}
