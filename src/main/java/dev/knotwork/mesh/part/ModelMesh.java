package dev.knotwork.mesh.part;

import dev.knotwork.concurrent.Parallel;
import dev.knotwork.job.Job;
import dev.knotwork.model.Model;
import dev.knotwork.model.Part;
import dev.knotwork.model.edit.OrthonormalFrames;
import dev.knotwork.model.edit.Placed;
import dev.knotwork.report.KnotworkException;
import dev.knotwork.report.Report;
import dev.knotwork.text.Lengths;
import dev.knotwork.trim.RoughBox;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;

/** The meshes of a model's parts, each made once however often it is placed. */
public final class ModelMesh {
    /** In radians: thirteen segments to a circle. */
    public static final double DEFAULT_ANGLE = 0.5;

    /** The share of a model's diagonal that is about a third of a pixel on a screen. */
    private static final double DEFAULT_CHORD = 3e-4;

    /** Finer than this share of a part's size, a mesh would have billions of triangles. */
    private static final double FINEST = 1e-8;

    public final Model model;
    public final List<Placed> places;
    public final Report report;

    /** How far a triangle may be from its surface, in millimetres. */
    public final double chord;

    private final IdentityHashMap<Part, PartMesh> parts = new IdentityHashMap<>();

    /** The tolerance is in millimetres; with 0, one is chosen from the model's size. */
    public ModelMesh(Model model, double tolerance, double angle) {
        this(model, tolerance, angle, Double.POSITIVE_INFINITY);
    }

    /** With no side of a triangle longer than so many millimetres. */
    public ModelMesh(Model given, double tolerance, double angle, double longest) {
        this.model = OrthonormalFrames.of(given);
        this.places = Placed.all(model);
        IdentityHashMap<Part, Double> scales = new IdentityHashMap<>();
        places.forEach(place -> scales.merge(place.part(), place.map().x().length(), Math::max));
        double size = tolerance > 0
                ? RoughBox.ofLargestPart(model)
                : RoughBox.of(places).diagonal();
        this.chord = tolerance > 0 ? tolerance : size > 0 ? DEFAULT_CHORD * size : 1;
        if (chord < FINEST * size) {
            throw new KnotworkException("a tolerance of " + chord
                    + " mm is too fine for a mesh of this size; the least is " + Lengths.roundedUp(FINEST * size));
        }
        this.report = Job.run(model.origin(), job -> {
            List<PartMesh> meshes = Parallel.map(model.parts(), part -> {
                double scale = scales.getOrDefault(part, 1.0);
                Fineness fineness =
                        new Fineness(chord / scale, angle, longest / scale, tolerance > 0 ? 0 : DEFAULT_CHORD / 2);
                return PartMesh.of(part.bodies(), part.units(), fineness, job);
            });
            IntStream.range(0, meshes.size())
                    .forEach(i -> parts.put(model.parts().get(i), meshes.get(i)));
            return new Report(job.report.diagnostics());
        });
    }

    public PartMesh of(Part part) {
        return Objects.requireNonNull(parts.get(part));
    }
}
