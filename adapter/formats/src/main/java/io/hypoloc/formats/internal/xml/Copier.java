package io.hypoloc.formats.internal.xml;

import static java.util.Objects.requireNonNullElse;

import io.hypoloc.formats.internal.io.TempBuffer;
import javax.xml.stream.XMLStreamConstants;
import org.codehaus.stax2.XMLStreamReader2;

/** Copies what a reader passes, as it is or indented, and knows where the last element started. */
final class Copier {
    private final Markup out;
    private final boolean indents;
    private final StringBuilder pendingSpace = new StringBuilder();
    private int depth;
    private boolean tagIsOpen;
    private boolean afterMarkup;
    /** The depth of the outermost element that holds text. Within it, white space has meaning. */
    private int textDepth = Integer.MAX_VALUE;

    private long lead;
    private long start;

    Copier(TempBuffer buffer, boolean indents) {
        this.out = new Markup(buffer).raw(Markup.DECLARATION);
        this.indents = indents;
    }

    void flush() {
        out.flush();
    }

    long lead() {
        return lead;
    }

    long start() {
        return start;
    }

    long position() {
        return out.position();
    }

    /** The position just inside the element that has just started. */
    long inside() {
        closeTag();
        return out.position();
    }

    void copy(int event, XMLStreamReader2 in) {
        switch (event) {
            case XMLStreamConstants.START_ELEMENT -> startElement(in);
            case XMLStreamConstants.END_ELEMENT -> endElement(in);
            case XMLStreamConstants.CHARACTERS, XMLStreamConstants.CDATA, XMLStreamConstants.SPACE -> text(in);
            case XMLStreamConstants.COMMENT -> aside("<!--" + in.getText() + "-->");
            case XMLStreamConstants.PROCESSING_INSTRUCTION ->
                aside("<?" + in.getPITarget() + " " + in.getPIData() + "?>");
            default -> {
                // A DTD is never read, so nothing in the copy depends on it.
            }
        }
    }

    private void startElement(XMLStreamReader2 in) {
        closeTag();
        lead = out.position();
        space(depth > 0);
        start = out.position();
        out.raw('<').name(in.getPrefix(), in.getLocalName());
        for (int i = 0; i < in.getNamespaceCount(); i++) {
            String prefix = requireNonNullElse(in.getNamespacePrefix(i), "");
            out.attribute(
                    prefix.isEmpty() ? null : "xmlns",
                    prefix.isEmpty() ? "xmlns" : prefix,
                    requireNonNullElse(in.getNamespaceURI(i), ""));
        }
        for (int i = 0; i < in.getAttributeCount(); i++) {
            out.attribute(in.getAttributePrefix(i), in.getAttributeLocalName(i), in.getAttributeValue(i));
        }
        depth++;
        tagIsOpen = true;
        afterMarkup = false;
    }

    private void endElement(XMLStreamReader2 in) {
        depth--;
        if (tagIsOpen && pendingSpace.length() == 0) {
            out.raw('/').raw('>');
            tagIsOpen = false;
        } else {
            closeTag();
            space(afterMarkup && depth + 1 < textDepth);
            out.raw('<').raw('/').name(in.getPrefix(), in.getLocalName()).raw('>');
        }
        textDepth = depth < textDepth ? Integer.MAX_VALUE : textDepth;
        afterMarkup = true;
        if (depth == 0) {
            out.raw('\n');
        }
    }

    private void text(XMLStreamReader2 in) {
        if (depth == 0) {
            return;
        }
        if (in.isWhiteSpace()) {
            pendingSpace.append(in.getTextCharacters(), in.getTextStart(), in.getTextLength());
            return;
        }
        closeTag();
        space(false);
        out.text(in.getTextCharacters(), in.getTextStart(), in.getTextLength());
        textDepth = Math.min(textDepth, depth);
    }

    /** A comment inside a value must not bring white space into it. */
    private void aside(String markup) {
        closeTag();
        space(depth > 0 && (afterMarkup || pendingSpace.indexOf("\n") >= 0));
        out.raw(markup).raw(depth == 0 ? "\n" : "");
    }

    private void space(boolean mayIndent) {
        if (indents && mayIndent && depth < textDepth) {
            out.newLine(depth);
        } else if (pendingSpace.length() > 0) {
            out.text(pendingSpace.toString());
        }
        pendingSpace.setLength(0);
    }

    private void closeTag() {
        if (tagIsOpen) {
            out.raw('>');
            tagIsOpen = false;
        }
    }
}
