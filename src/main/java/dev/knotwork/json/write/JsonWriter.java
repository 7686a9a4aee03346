package dev.knotwork.json.write;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.knotwork.json.JsonFormat;
import dev.knotwork.model.Item;
import dev.knotwork.model.Model;
import dev.knotwork.space.LengthUnit;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;

/** Writes a model as a JSON document. */
public final class JsonWriter {
    private JsonWriter() {}

    public static void write(Model model, OutputStream out) throws IOException {
        LengthUnit unit = model.items().stream().map(Item::unit).findFirst().orElse(LengthUnit.MILLIMETRE);
        Layout.write(out, json -> {
            json.writeStartObject();
            json.writeNumberField("version", JsonFormat.VERSION);
            json.writeFieldName("unit");
            Layout.unit(json, unit);
            items(json, "curves", model.curves(), unit);
            items(json, "surfaces", model.surfaces(), unit);
            json.writeEndObject();
        });
    }

    private static void items(JsonGenerator json, String key, List<? extends Item<?>> items, LengthUnit unit)
            throws IOException {
        json.writeArrayFieldStart(key);
        for (Item<?> item : items) {
            json.writeStartObject();
            if (!item.source().isEmpty()) {
                json.writeStringField("source", item.source());
            }
            if (!item.name().isEmpty()) {
                json.writeStringField("name", item.name());
            }
            if (!item.unit().equals(unit)) {
                json.writeFieldName("unit");
                Layout.unit(json, item.unit());
            }
            json.writeStringField("form", item.form().toString());
            new SplineKeys(json).write(item.spline());
            json.writeEndObject();
        }
        json.writeEndArray();
    }
}
