package dev.knotwork.view;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.knotwork.compare.Comparison;
import dev.knotwork.compare.shape.Shape;
import dev.knotwork.job.Job;
import dev.knotwork.mesh.part.ModelMesh;
import dev.knotwork.model.Model;
import dev.knotwork.report.Report;
import dev.knotwork.space.Vector3;
import dev.knotwork.text.JsonText;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.io.FilenameUtils;

/** One HTML file that shows a model, or two with their distance, and needs no network. */
public final class Page {
    /** Of the model's size: how long a triangle may be where its corners carry a distance. */
    private static final double LONGEST = 1.0 / 80;

    private static final double ANGLE = 0.3;

    /** Of the model's size: a point of a mesh that is this near to its own shape is on it. */
    private static final double ROUNDING = 1e-10;

    private final Map<String, Object> data;
    public final Report report;

    private Page(Map<String, Object> data, Report report) {
        this.data = data;
        this.report = new Report(report.diagnostics().stream().distinct().toList());
    }

    public static Page of(Model model) {
        return Job.run(model.origin(), job -> {
            ModelMesh mesh = new ModelMesh(model, 0, ANGLE);
            return new Page(
                    Map.of("models", List.of(new Scene(mesh, job, null).data(name(model)))),
                    model.report().and(mesh.report.diagnostics()));
        });
    }

    public static Page of(Model first, Model second) {
        return Job.run(first.origin(), job -> of(first, second, job));
    }

    private static Page of(Model first, Model second, Job job) {
        Comparison comparison = Comparison.of(first, second);
        List<Model> models = List.of(first, second);
        List<Shape> shapes = models.stream().map(model -> new Shape(model, job)).toList();
        double size =
                shapes.get(0).tree().box().with(shapes.get(1).tree().box()).diagonal();
        List<Object> scenes = new ArrayList<>();
        Report report = comparison.report();
        for (int i = 0; i < 2; i++) {
            Shape own = shapes.get(i);
            Shape other = shapes.get(1 - i);
            ModelMesh mesh =
                    new ModelMesh(models.get(i), 0, ANGLE, size > 0 ? LONGEST * size : Double.POSITIVE_INFINITY);
            scenes.add(new Scene(
                            mesh,
                            job.about(models.get(i).origin()),
                            point -> comparison.distance() == 0 ? 0 : distance(point, own, other, ROUNDING * size))
                    .data(name(models.get(i))));
            report = report.and(own.diagnostics()).and(mesh.report.diagnostics());
        }
        return new Page(
                Map.of(
                        "models",
                        scenes,
                        "verdict",
                        comparison.lines().get(0),
                        "proved",
                        comparison.proved(),
                        "bound",
                        Double.isFinite(comparison.bound()) ? comparison.bound() : Optional.empty(),
                        "scale",
                        Double.isFinite(comparison.distance())
                                ? Math.max(comparison.distance(), comparison.tolerance())
                                : 1,
                        "worst",
                        comparison.worst().stream()
                                .filter(worst -> worst.distance() > comparison.tolerance())
                                .limit(1)
                                .map(worst -> Map.of(
                                        "text",
                                        worst.toString(),
                                        "points",
                                        Stream.of(worst.first(), worst.second())
                                                .map(place -> List.of(
                                                        place.point().x(),
                                                        place.point().y(),
                                                        place.point().z()))
                                                .toList()))
                                .toList()),
                report);
    }

    /** The rim of a mesh lies on its edges, which may be off their faces. */
    private static double distance(Vector3 point, Shape own, Shape other, double rounding) {
        Vector3 on = own.nearest(point, rounding, null).map(site -> site.point).orElse(point);
        return other.nearest(on, rounding, null)
                .map(site -> site.point.distanceTo(on))
                .orElse(Double.POSITIVE_INFINITY);
    }

    private static String name(Model model) {
        return FilenameUtils.getName(model.origin().locate("").file().replace('\0', ' '));
    }

    /** No text of the model can end the element that holds it, since its every {@code <} is escaped. */
    public void writeTo(OutputStream out) throws IOException {
        Map<String, String> modules = Map.of(
                "three-core",
                module(resource("three/three.core.min.js")),
                "three",
                module(resource("three/three.module.min.js").replace("./three.core.min.js", "three-core")),
                "orbit",
                module(resource("three/OrbitControls.js")),
                "drawing",
                module(resource("drawing.js")),
                "stage",
                module(resource("stage.js")),
                "panels",
                module(resource("panels.js")));
        Map<String, String> fields = Map.of(
                "licence",
                resource("three/LICENSE"),
                "modules",
                JsonText.of(Map.of("imports", modules)),
                "data",
                JsonText.of(data).replace("<", "\\u003c"));
        out.write(Pattern.compile("\\{\\{(\\w+)}}")
                .matcher(resource("page.html"))
                .replaceAll(field -> Matcher.quoteReplacement(Objects.requireNonNull(fields.get(field.group(1)))))
                .getBytes(UTF_8));
    }

    private static String module(String script) {
        return "data:text/javascript;charset=utf-8;base64,"
                + Base64.getEncoder().encodeToString(script.getBytes(UTF_8));
    }

    private static String resource(String name) throws IOException {
        try (InputStream in = Objects.requireNonNull(Page.class.getResourceAsStream(name), name)) {
            return new String(in.readAllBytes(), UTF_8);
        }
    }
}
