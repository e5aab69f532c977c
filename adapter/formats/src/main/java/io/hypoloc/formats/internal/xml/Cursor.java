package io.hypoloc.formats.internal.xml;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.ctc.wstx.api.WstxInputProperties;
import com.ctc.wstx.exc.WstxLazyException;
import com.ctc.wstx.stax.WstxInputFactory;
import io.hypoloc.formats.internal.io.InputFile;
import io.hypoloc.formats.internal.io.Spool;
import io.hypoloc.model.InputException;
import io.hypoloc.model.internal.Limits;
import io.hypoloc.model.internal.Text;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import org.codehaus.stax2.XMLStreamReader2;
import org.jspecify.annotations.Nullable;

/**
 * Walks through a document, element by element. Each child must be read to its end, by {@link #text}, {@link #skip}
 * or a loop over {@link #nextChild}. If a copy is wanted, everything that is passed goes into it.
 */
public final class Cursor {
    private final String fileName;
    private final XMLStreamReader2 in;
    private final @Nullable Copier copier;
    private final String namespace;
    private int skippedLines;

    /** Stands on the root element. */
    public Cursor(InputFile file, @Nullable Spool copy, boolean indent) {
        fileName = file.name();
        copier = copy == null ? null : new Copier(copy, indent);
        if (!file.isXml()) {
            throw new InputException(fileName
                    + (file.head().isBlank()
                            ? ": the file is empty; expected XML"
                            : ":1: found "
                                    + Text.quote(file.head()
                                            .strip()
                                            .lines()
                                            .findFirst()
                                            .orElse("")) + "; expected XML"));
        }
        try {
            in = open(file);
        } catch (XMLStreamException e) {
            throw malformed(e);
        } catch (IOException e) {
            throw InputFile.unreadable(fileName, e);
        }
        while (next() != XMLStreamConstants.START_ELEMENT) {
            // Comments and the like come before the root.
        }
        namespace = requireNonNullElse(in.getNamespaceURI(), "");
    }

    /** Editors and scripts leave empty lines above the XML declaration, or save as UTF-16 without changing it. */
    private XMLStreamReader2 open(InputFile file) throws XMLStreamException, IOException {
        InputStream stream = file.stream();
        stream.mark(3);
        byte[] mark = stream.readNBytes(3);
        stream.reset();
        if (mark.length > 1 && (mark[0] & 0xFE) == 0xFE) {
            return (XMLStreamReader2) factory().createXMLStreamReader(new InputStreamReader(stream, UTF_16));
        }
        String blanks = file.head().substring(0, file.head().indexOf('<'));
        skippedLines = (int) blanks.chars().filter(c -> c == '\n').count();
        stream.skipNBytes(blanks.isEmpty() ? 0 : blanks.length() + (mark[0] == (byte) 0xEF ? 3L : 0L));
        return (XMLStreamReader2) factory().createXMLStreamReader(stream);
    }

    private static WstxInputFactory factory() {
        WstxInputFactory factory = new WstxInputFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty(XMLInputFactory.IS_COALESCING, true);
        factory.setProperty(WstxInputProperties.P_MAX_ELEMENT_DEPTH, Limits.XML_DEPTH);
        factory.setProperty(WstxInputProperties.P_MAX_TEXT_LENGTH, Limits.XML_TEXT_CHARS);
        factory.setProperty(WstxInputProperties.P_MAX_ATTRIBUTE_SIZE, Limits.XML_TEXT_CHARS);
        factory.setProperty(WstxInputProperties.P_INPUT_BUFFER_LENGTH, 1 << 15);
        return factory;
    }

    /** That of the root element. */
    public String namespace() {
        return namespace;
    }

    /** The element's local name; empty if it is of another namespace than the root. */
    public String name() {
        return namespace.equals(requireNonNullElse(in.getNamespaceURI(), "")) ? in.getLocalName() : "";
    }

    public String prefix() {
        return requireNonNullElse(in.getPrefix(), "");
    }

    /** Empty if absent. */
    public String attribute(String name) {
        return requireNonNullElse(in.getAttributeValue("", name), "").strip();
    }

    /** Moves to the next child, or to the end of the parent. */
    public boolean nextChild() {
        while (true) {
            int event = next();
            if (event == XMLStreamConstants.START_ELEMENT || event == XMLStreamConstants.END_ELEMENT) {
                return event == XMLStreamConstants.START_ELEMENT;
            }
        }
    }

    /** The element's own text, without the white space around it. */
    public String text() {
        String text = "";
        for (int event = next(); event != XMLStreamConstants.END_ELEMENT; event = next()) {
            if (event == XMLStreamConstants.START_ELEMENT) {
                skip();
            } else if (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA) {
                text = text.isEmpty() ? in.getText() : text + in.getText();
                if (text.length() > Limits.XML_TEXT_CHARS) {
                    throw refusal("a text is over the limit of " + Limits.XML_TEXT_CHARS + " characters");
                }
            }
        }
        return text.strip();
    }

    /** The text of one child, such as the value of a quantity; empty if absent. */
    public String childText(String name) {
        String text = "";
        while (nextChild()) {
            if (name().equals(name)) {
                text = text();
            } else {
                skip();
            }
        }
        return text;
    }

    /** Reads the children of one name, and skips the others. */
    public void forEach(String name, Runnable read) {
        while (nextChild()) {
            if (name().equals(name)) {
                read.run();
            } else {
                skip();
            }
        }
    }

    public void skip() {
        while (nextChild()) {
            skip();
        }
    }

    /** Reads what follows the root, so that a second document or damage there is not missed. */
    public void finish() {
        while (next() != XMLStreamConstants.END_DOCUMENT) {
            // Only comments can come here; the parser refuses anything else.
        }
        if (copier != null) {
            copier.flush();
        }
    }

    /** Where the element that has just started begins in the copy. Complete it with {@link #closed}. */
    public Span opened() {
        return copier == null ? new Span(0, 0, 0) : new Span(copier.lead(), copier.start(), copier.inside());
    }

    /** The span of the element that has just ended. */
    public Span closed(Span opened) {
        return copier == null ? opened : new Span(opened.lead(), opened.start(), copier.position());
    }

    public int line() {
        return in.getLocation().getLineNumber() + skippedLines;
    }

    public String place(int line) {
        return fileName + ":" + line;
    }

    public InputException refusal(String message) {
        return new InputException(place(line()) + ": " + message);
    }

    private int next() {
        try {
            int event = in.next();
            if (copier != null) {
                copier.copy(event, in);
            } else if (event == XMLStreamConstants.CHARACTERS) {
                // The parser is lazy; this makes it report a fault in the text here.
                in.getTextLength();
            }
            return event;
        } catch (XMLStreamException e) {
            throw malformed(e);
        } catch (WstxLazyException e) {
            throw malformed((XMLStreamException) requireNonNull(e.getCause()));
        }
    }

    private InputException malformed(XMLStreamException e) {
        String message =
                String.valueOf(e.getMessage()).lines().findFirst().orElse("").strip();
        if (e.getCause() instanceof java.io.CharConversionException) {
            return new InputException(fileName + ": not in the encoding that its XML declaration names: " + message, e);
        }
        if (e.getCause() instanceof IOException cause) {
            return InputFile.unreadable(fileName, cause);
        }
        int line = e.getLocation() != null ? e.getLocation().getLineNumber() + skippedLines : in == null ? 1 : line();
        return new InputException(
                place(line) + (message.contains("limit") ? ": past a limit for XML: " : ": malformed XML: ") + message,
                e);
    }
}
