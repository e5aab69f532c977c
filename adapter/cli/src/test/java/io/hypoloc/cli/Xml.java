package io.hypoloc.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.hypoloc.model.internal.Geodesy;
import io.hypoloc.testkit.TestData;
import java.io.ByteArrayInputStream;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.transform.stream.StreamSource;
import javax.xml.validation.SchemaFactory;
import org.w3c.dom.Element;
import org.w3c.dom.Node;

/** An element as the JDK's parser sees it, to judge hypoloc's output by other code than hypoloc's. */
record Xml(Element element) {
    static Xml parse(String text) {
        try {
            return new Xml(DocumentBuilderFactory.newDefaultNSInstance()
                    .newDocumentBuilder()
                    .parse(new ByteArrayInputStream(text.getBytes(UTF_8)))
                    .getDocumentElement());
        } catch (Exception e) {
            throw new AssertionError(e);
        }
    }

    static void validate(String text) throws Exception {
        Element root = parse(text).element();
        String version = root.getAttribute("version");
        String schema = switch (root.getLocalName()) {
            case "quakeml" -> "quakeml/QuakeML-1.2";
            case "FDSNStationXML" -> "stationxml/fdsn-station-" + root.getAttribute("schemaVersion");
            default -> (version.equals("0.14") ? "scml/scml_" : "scml/sc3ml_") + version;
        };
        SchemaFactory factory = SchemaFactory.newDefaultInstance();
        factory.setFeature("http://apache.org/xml/features/validation/schema-full-checking", false);
        factory.newSchema(TestData.external("public/schemas/" + schema + ".xsd").toFile())
                .newValidator()
                .validate(new StreamSource(new StringReader(text)));
    }

    /** The elements at a path of names, such as EventParameters/origin. */
    List<Xml> all(String path) {
        String[] names = path.split("/", 2);
        List<Xml> found = new ArrayList<>();
        for (Node child = element.getFirstChild(); child != null; child = child.getNextSibling()) {
            if (names[0].equals(child.getLocalName())) {
                found.addAll(
                        names.length == 1 ? List.of(new Xml((Element) child)) : new Xml((Element) child).all(names[1]));
            }
        }
        return found;
    }

    String text(String path) {
        return all(path).stream()
                .findFirst()
                .map(found -> found.element.getTextContent())
                .orElse("");
    }

    double number(String path) {
        return Double.parseDouble(text(path));
    }

    String id() {
        return element.getAttribute("publicID");
    }

    /** The origins whose ID ends in /new, by the ID of their source. */
    Map<String, Xml> relocated() {
        Map<String, Xml> origins = new LinkedHashMap<>();
        all("EventParameters/origin").stream()
                .filter(origin -> origin.id().endsWith("/new"))
                .forEach(origin -> origins.put(origin.id().replaceFirst("/new$", ""), origin));
        return origins;
    }

    /** Takes out the new origins and the references to them, with the white space before each. */
    Xml withoutAdditions() {
        Stream.concat(
                        relocated().values().stream(),
                        all("EventParameters/event/originReference").stream()
                                .filter(reference ->
                                        reference.element.getTextContent().endsWith("/new")))
                .forEach(added -> {
                    Node before = added.element.getPreviousSibling();
                    if (before.getNodeType() == Node.TEXT_NODE) {
                        before.getParentNode().removeChild(before);
                    }
                    added.element.getParentNode().removeChild(added.element);
                });
        return this;
    }

    double distanceKm(double latitudeDeg, double longitudeDeg) {
        return Geodesy.course(number("latitude/value"), number("longitude/value"), latitudeDeg, longitudeDeg)
                .distanceKm();
    }
}
