package io.hypoloc.formats.internal.xml;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.ctc.wstx.api.WstxInputProperties;
import com.ctc.wstx.exc.WstxLazyException;
import com.ctc.wstx.stax.WstxInputFactory;
import io.hypoloc.formats.internal.io.InputFile;
import io.hypoloc.formats.internal.io.TempBuffer;
import io.hypoloc.model.InputException;
import io.hypoloc.model.internal.Limits;
import io.hypoloc.model.internal.Text;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.util.function.BiConsumer;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import org.codehaus.stax2.XMLStreamReader2;
import org.jspecify.annotations.Nullable;

/** Walks through a document. If a copy is wanted, everything that is passed goes into it. */
public final class Cursor implements Walk {
    private static final Span NO_COPY = new Span(0, 0, 0);

    private final String fileName;
    private final XMLStreamReader2 in;
    private final @Nullable Copier copier;
    private String namespace;
    private int skippedLines;

    /** Stands on the root element. */
    public Cursor(InputFile file, @Nullable TempBuffer copy, boolean indent) {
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

    public static WstxInputFactory factory() {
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

    /** If the element has this local name, its namespace is the document's own from now on. */
    public boolean enter(String localName) {
        if (in.getLocalName().equals(localName)) {
            namespace = requireNonNullElse(in.getNamespaceURI(), "");
        }
        return in.getLocalName().equals(localName);
    }

    /** The name of an element of another namespace, with a colon in it. */
    public String foreignName() {
        return prefix() + ":" + in.getLocalName();
    }

    /** That of the root element, or of the one entered. */
    public String namespace() {
        return namespace;
    }

    @Override
    public String name() {
        return namespace.equals(requireNonNullElse(in.getNamespaceURI(), "")) ? in.getLocalName() : "";
    }

    public String prefix() {
        return requireNonNullElse(in.getPrefix(), "");
    }

    /** A foreign attribute has a colon in its name. */
    void forEachAttribute(BiConsumer<String, String> action) {
        for (int i = 0; i < in.getAttributeCount(); i++) {
            String prefix = requireNonNullElse(in.getAttributePrefix(i), "");
            action.accept(
                    prefix.isEmpty() ? in.getAttributeLocalName(i) : prefix + ":" + in.getAttributeLocalName(i),
                    in.getAttributeValue(i).strip());
        }
    }

    @Override
    public String attribute(String name) {
        return requireNonNullElse(in.getAttributeValue("", name), "").strip();
    }

    @Override
    public boolean nextChild() {
        while (true) {
            int event = next();
            if (event == XMLStreamConstants.START_ELEMENT || event == XMLStreamConstants.END_ELEMENT) {
                return event == XMLStreamConstants.START_ELEMENT;
            }
        }
    }

    @Override
    public String text() {
        return content(null);
    }

    /** The element's own text. {@code readChild} reads each child; without it they are skipped. */
    String content(@Nullable Runnable readChild) {
        String text = "";
        for (int event = next(); event != XMLStreamConstants.END_ELEMENT; event = next()) {
            if (event == XMLStreamConstants.START_ELEMENT && readChild != null) {
                readChild.run();
            } else if (event == XMLStreamConstants.START_ELEMENT) {
                skip();
            } else if ((event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA)
                    && (readChild == null || !text.isEmpty() || !in.isWhiteSpace())) {
                text = text.isEmpty() ? in.getText() : text + in.getText();
                if (text.length() > Limits.XML_TEXT_CHARS) {
                    throw refusal("a text is over the limit of " + Limits.XML_TEXT_CHARS + " characters");
                }
            }
        }
        return text.strip();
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

    @Override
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

    /** Like {@link #opened}, where nothing is to be inserted, so that an empty element stays one tag. */
    Span started() {
        return copier == null ? NO_COPY : new Span(copier.lead(), copier.start(), copier.start());
    }

    /** In the copy, once an element has ended. */
    public long position() {
        return copier == null ? 0 : copier.position();
    }

    @Override
    public Span opened() {
        return copier == null ? NO_COPY : new Span(copier.lead(), copier.start(), copier.inside());
    }

    @Override
    public Span closed(Span opened) {
        return copier == null ? opened : new Span(opened.lead(), opened.start(), copier.position());
    }

    public int line() {
        return in.getLocation().getLineNumber() + skippedLines;
    }

    @Override
    public String place() {
        return place(line());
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
