package dev.knotwork.json.write;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.knotwork.geometry.Curve;
import dev.knotwork.geometry.Freeform;
import dev.knotwork.geometry.Geometry;
import dev.knotwork.geometry.Polyline;
import dev.knotwork.geometry.Surface;
import dev.knotwork.json.JsonFormat;
import dev.knotwork.model.InUnits;
import dev.knotwork.model.Model;
import dev.knotwork.model.Part;
import dev.knotwork.model.Units;
import dev.knotwork.model.edit.OrthonormalFrames;
import dev.knotwork.space.LengthUnit;
import java.io.IOException;
import java.io.OutputStream;
import java.util.stream.Stream;

/** Writes a model as a JSON document. Each item stands once, after those of its array that it refers to. */
public final class JsonWriter {
    private final Model model;
    private final Indices indices;
    private final Keys keys;
    private final LengthUnit unit;

    private JsonWriter(Model model, JsonGenerator json) {
        this.model = model;
        indices = new Indices(model);
        keys = new Keys(json, indices);
        unit = Stream.concat(
                        model.roots().stream().map(Part::units),
                        model.unused().stream().map(InUnits::units))
                .map(Units::length)
                .findFirst()
                .orElse(LengthUnit.MILLIMETRE);
    }

    public static void write(Model given, OutputStream out) throws IOException {
        Model model = OrthonormalFrames.of(given);
        Layout.write(out, json -> new JsonWriter(model, json).document());
    }

    private void document() throws IOException {
        TopologyKeys topology = new TopologyKeys(keys);
        PartKeys parts = new PartKeys(keys);
        keys.json.writeStartObject();
        keys.json.writeNumberField("version", JsonFormat.VERSION);
        keys.json.writeFieldName("unit");
        Layout.unit(keys.json, unit);
        keys.indices("roots", model.roots());
        keys.blocks("parts", indices.parts, part -> parts.part(part, unit));
        keys.blocks("bodies", indices.bodies, topology::body);
        keys.blocks("faces", indices.faces, topology::face);
        keys.lines("edges", indices.edges, topology::edge);
        keys.lines("vertices", indices.vertices, topology::vertex);
        keys.objects("curves", indices.curves, JsonWriter::isShort, this::geometry);
        keys.objects("surfaces", indices.surfaces, JsonWriter::isShort, this::geometry);
        keys.lines("unused", model.unused(), item -> {
            keys.curveOrSurface(item.geometry());
            parts.units(item.units(), indices.unitOf(item.geometry()));
        });
        keys.json.writeEndObject();
    }

    private static boolean isShort(InUnits<Geometry> item) {
        return !(item.geometry() instanceof Freeform || item.geometry() instanceof Polyline);
    }

    private void geometry(InUnits<Geometry> item) throws IOException {
        LabelKeys.label(keys, item.geometry());
        keys.unit(item.units().length(), unit);
        if (item.geometry() instanceof Curve curve) {
            CurveKeys.write(keys, curve);
        } else {
            SurfaceKeys.write(keys, (Surface) item.geometry());
        }
    }
}
