package dev.knotwork;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.knotwork.geometry.Curve;
import dev.knotwork.geometry.Label;
import dev.knotwork.geometry.SplineCurve;
import dev.knotwork.geometry.SplineSurface;
import dev.knotwork.geometry.Surface;
import dev.knotwork.model.Body;
import dev.knotwork.model.Model;
import dev.knotwork.model.Part;
import dev.knotwork.report.Report;
import dev.knotwork.space.LengthUnit;
import dev.knotwork.spline.NurbsCurve;
import dev.knotwork.spline.NurbsSurface;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.util.List;

/** Conversions from text to text, for tests. */
public final class Texts {
    private Texts() {}

    public static Input input(String text) {
        return Input.of(new ByteArrayInputStream(text.getBytes(UTF_8)), "in");
    }

    public static Model read(String text) {
        return Knotwork.read(input(text));
    }

    public static String convert(String text, Format format, Options options) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Knotwork.convert(input(text), Output.of(out, format), options);
        return out.toString(UTF_8);
    }

    public static String write(Model model, Format format) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Knotwork.write(model, Output.of(out, format), Options.DEFAULT);
        return out.toString(UTF_8);
    }

    /** The report of a conversion. */
    public static Report report(String text, Format format, Options options) {
        return Knotwork.convert(input(text), Output.of(OutputStream.nullOutputStream(), format), options);
    }

    /** One part of free splines. */
    public static Model model(LengthUnit unit, List<NurbsCurve> curves, List<NurbsSurface> surfaces) {
        Body body = new Body.FreeGeometry(
                Label.NONE,
                List.of(),
                curves.stream().<Curve>map(SplineCurve::of).toList(),
                surfaces.stream().<Surface>map(SplineSurface::of).toList());
        return Model.of(Part.of("splines", unit, List.of(body), List.of()));
    }
}
