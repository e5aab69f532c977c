package io.hypoloc.formats.internal.gis;

import static java.util.Objects.requireNonNullElse;

import io.hypoloc.formats.internal.io.TempBuffer;
import io.hypoloc.formats.internal.io.Timestamps;
import io.hypoloc.formats.internal.xml.ElementWriter;
import io.hypoloc.formats.internal.xml.Markup;
import io.hypoloc.formats.internal.xml.Node;
import io.hypoloc.model.internal.Numbers;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;

/** KML 2.2, with a placemark per event at the surface. Its time serves a time slider, and its icon grows with the magnitude. */
public final class KmlWriter {
    private static final int LARGEST_MAGNITUDE = 9;

    private KmlWriter() {}

    public static void write(Epicenters epicenters, OutputStream stream) throws IOException {
        try (TempBuffer buffer = new TempBuffer()) {
            Markup markup = new Markup(buffer);
            markup.raw(Markup.DECLARATION).raw("<kml xmlns=\"http://www.opengis.net/kml/2.2\">");
            ElementWriter out = new ElementWriter(markup, "", true, 1);
            out.open("Document").text("name", "earthquakes");
            for (int magnitude = 0; magnitude <= LARGEST_MAGNITUDE; magnitude++) {
                out.open("Style").attribute("id", "m" + magnitude);
                out.open("IconStyle")
                        .number("scale", (4 + 2 * magnitude) / 10.0)
                        .close("IconStyle");
                // Thousands of names would hide the map; each shows on a click.
                out.open("LabelStyle").number("scale", 0.0).close("LabelStyle").close("Style");
            }
            out.open("Schema").attribute("name", "earthquakes").attribute("id", "event");
            for (Epicenters.Attribute attribute : epicenters.attributes()) {
                out.open("SimpleField").attribute("name", attribute.name());
                out.attribute("type", attribute.isNumber() ? "double" : "string")
                        .close("SimpleField");
            }
            out.close("Schema");
            epicenters.writeTo(
                    point -> placemark(point, epicenters.attributes()).writeTo(out));
            out.close("Document");
            markup.raw("\n</kml>\n").flush();
            buffer.drainTo(stream, 0, buffer.size());
        }
    }

    private static Node placemark(Epicenters.Point point, List<Epicenters.Attribute> attributes) {
        Node data = new Node("SchemaData").set("schemaUrl", "#event");
        for (int i = 0; i < attributes.size(); i++) {
            String value = point.values().get(i);
            if (value != null) {
                data.add(new Node("SimpleData", inert(value))
                        .set("name", attributes.get(i).name()));
            }
        }
        long size = Math.max(0, Math.min(LARGEST_MAGNITUDE, Math.round(requireNonNullElse(point.magnitude(), 1.0))));
        return new Node("Placemark")
                .add("name", inert(point.id()))
                .add(new Node("TimeStamp").add("when", Timestamps.format(point.time())))
                .add("styleUrl", "#m" + size)
                .add(new Node("ExtendedData").add(data))
                .add(new Node("Point")
                        .add(
                                "coordinates",
                                Numbers.format(point.longitudeDeg()) + "," + Numbers.format(point.latitudeDeg())));
    }

    /** A viewer shows these texts as HTML. */
    private static String inert(String text) {
        return text.replace("<", "&lt;");
    }
}
