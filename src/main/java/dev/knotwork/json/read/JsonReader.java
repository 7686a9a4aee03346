package dev.knotwork.json.read;

import dev.knotwork.json.JsonFormat;
import dev.knotwork.model.Form;
import dev.knotwork.model.Item;
import dev.knotwork.model.Model;
import dev.knotwork.report.Diagnostic;
import dev.knotwork.report.KnotworkException;
import dev.knotwork.report.Location;
import dev.knotwork.report.Report;
import dev.knotwork.space.LengthUnit;
import dev.knotwork.spline.Nurbs;
import dev.knotwork.spline.NurbsCurve;
import dev.knotwork.spline.NurbsSurface;
import dev.knotwork.spline.Spline;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;

/** Reads a JSON document into a model. A bad spline is reported, and does not stop the rest. */
public final class JsonReader {
    private final List<Diagnostic> diagnostics = new ArrayList<>();

    private JsonReader() {}

    public static Model read(InputStream in, String file) throws IOException {
        try {
            return new JsonReader().model(NodeParser.parse(in, file), file);
        } catch (BadValue e) {
            throw new KnotworkException(e.location, e.problem, e);
        }
    }

    private Model model(Node document, String file) {
        document.find("version").ifPresent(version -> {
            if (version.integer() < 1 || version.integer() > JsonFormat.VERSION) {
                throw new BadValue(
                        version.location(),
                        "this is format version " + version.integer() + ", and the newest that this Knotwork reads is "
                                + JsonFormat.VERSION);
            }
        });
        if (document.find("curves").isEmpty() && document.find("surfaces").isEmpty()) {
            throw new BadValue(
                    document.location(), "this is no Knotwork JSON: it has neither \"curves\" nor \"surfaces\"");
        }
        LengthUnit unit = unit(document, LengthUnit.MILLIMETRE);
        List<Item<NurbsCurve>> curves = items(document, "curves", unit, SplineNodes::curve);
        List<Item<NurbsSurface>> surfaces = items(document, "surfaces", unit, SplineNodes::surface);
        if (curves.isEmpty() && surfaces.isEmpty() && !diagnostics.isEmpty()) {
            Diagnostic first = diagnostics.get(0);
            throw new BadValue(first.location(), first.entity() + " " + first.message());
        }
        reportUnread(document, "");
        return new Model(
                curves, surfaces, Model.DEFAULT_TOLERANCE, source -> Location.of(file), new Report(diagnostics));
    }

    private <N extends Nurbs<N>> List<Item<N>> items(
            Node document, String key, LengthUnit unit, BiFunction<Node, Form, Spline<N>> read) {
        List<Node> nodes = document.find(key).map(Node::elements).orElse(List.of());
        List<Item<N>> items = new ArrayList<>();
        for (int i = 0; i < nodes.size(); i++) {
            Node node = nodes.get(i);
            String entity = key + "[" + i + "]";
            try {
                items.add(item(node, unit, read));
                reportUnread(node, entity);
            } catch (BadValue e) {
                diagnostics.add(Diagnostic.loss("bad spline", e.location, entity, "is skipped: " + e.problem));
            } catch (IllegalArgumentException e) {
                diagnostics.add(
                        Diagnostic.loss("bad spline", node.location(), entity, "is skipped: " + e.getMessage()));
            }
        }
        return items;
    }

    private static <N extends Nurbs<N>> Item<N> item(
            Node node, LengthUnit unit, BiFunction<Node, Form, Spline<N>> read) {
        Form form = node.get("form").oneOf(List.of(Form.values()));
        Spline<N> spline = read.apply(node, form);
        if (spline.degrees().contains(0)) {
            throw new BadValue(node.location(), "the degree must be at least 1");
        }
        if (form == Form.BSPLINE) {
            spline = spline.toNurbs().withoutEqualWeights();
        }
        return new Item<>(
                spline,
                form.holds(spline) ? form : Form.NURBS,
                unit(node, unit),
                node.find("source").map(Node::text).orElse(""),
                node.find("name").map(Node::text).orElse(""));
    }

    /** A symbol, or a number of millimetres. */
    private static LengthUnit unit(Node owner, LengthUnit inherited) {
        return owner.find("unit")
                .map(node -> {
                    if (node.isText()) {
                        return LengthUnit.ofSymbol(node.oneOf(LengthUnit.symbols()))
                                .orElseThrow();
                    }
                    if (!(node.number() > 0 && Double.isFinite(node.number()))) {
                        throw node.expected("a positive number of millimetres");
                    }
                    return new LengthUnit(node.number());
                })
                .orElse(inherited);
    }

    /** A misspelt key would otherwise change the shape in silence. */
    private void reportUnread(Node object, String entity) {
        object.unread()
                .forEach((key, node) -> diagnostics.add(Diagnostic.loss(
                        "unknown key", node.location(), entity, "\"" + key + "\" means nothing here; ignored")));
    }
}
