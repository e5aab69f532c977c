package io.hypoloc.formats.internal.gis;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.stream.JsonWriter;
import io.hypoloc.model.internal.Numbers;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** GeoJSON after RFC 7946, with a feature per line. The depth is an attribute, since a third coordinate would be a height in metres. */
public final class GeoJsonWriter {
    private GeoJsonWriter() {}

    public static void write(Epicenters epicenters, OutputStream stream) throws IOException {
        Writer out = new BufferedWriter(new OutputStreamWriter(stream, UTF_8));
        out.write("{\"type\":\"FeatureCollection\",\"features\":[");
        epicenters.writeTo(
                point -> out.write((epicenters.count() == 1 ? "\n" : ",\n") + feature(point, epicenters.attributes())));
        out.write("\n]}\n");
        out.flush();
    }

    private static String feature(Epicenters.Point point, List<Epicenters.Attribute> attributes) throws IOException {
        StringWriter text = new StringWriter();
        JsonWriter json = new JsonWriter(text);
        json.beginObject().name("type").value("Feature");
        json.name("geometry")
                .beginObject()
                .name("type")
                .value("Point")
                .name("coordinates")
                .beginArray();
        json.jsonValue(Numbers.format(point.longitudeDeg())).jsonValue(Numbers.format(point.latitudeDeg()));
        json.endArray().endObject().name("properties").beginObject();
        for (int i = 0; i < attributes.size(); i++) {
            json.name(attributes.get(i).name());
            if (attributes.get(i).isNumber()) {
                json.jsonValue(withPoint(point.values().get(i)));
            } else {
                json.value(point.values().get(i));
            }
        }
        json.endObject().endObject();
        return text.toString();
    }

    /** A GIS would take a column of whole numbers for integers, and so type it otherwise than in the next file. */
    private static @Nullable String withPoint(@Nullable String number) {
        return number != null && number.matches("-?\\d+") ? number + ".0" : number;
    }
}
