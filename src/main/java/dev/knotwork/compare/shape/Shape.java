package dev.knotwork.compare.shape;

import dev.knotwork.concurrent.Cancellation;
import dev.knotwork.concurrent.Parallel;
import dev.knotwork.job.Job;
import dev.knotwork.model.Body;
import dev.knotwork.model.Face;
import dev.knotwork.model.Model;
import dev.knotwork.model.Part;
import dev.knotwork.model.edit.OrthonormalFrames;
import dev.knotwork.numeric.BoxTree;
import dev.knotwork.report.Diagnostic;
import dev.knotwork.space.Vector3;
import dev.knotwork.trim.Pieces;
import dev.knotwork.trim.Tolerances;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** All the placed faces, free curves and points of a model, as one set of points. Threads may share it. */
public final class Shape {
    final List<Item> items;
    final ProductTree products;
    private final Map<Object, List<Item>> byKey = new HashMap<>();
    final Model model;
    private final Job job;
    private final boolean closely;
    private volatile @Nullable BoxTree<Item> tree;

    public Shape(Model given, Job job) {
        this(given, Selection.ALL, job);
    }

    /** It lays faces out in the job, and keeps a report of its own. */
    public Shape(Model given, Selection selection, Job job) {
        this(given, selection, job, false);
    }

    /** With {@code closely}, the loops of freeform faces follow their edges far more closely, at more cost. */
    public Shape(Model given, Selection selection, Job job, boolean closely) {
        this.closely = closely;
        this.model = OrthonormalFrames.of(given);
        this.job = job.about(model.origin());
        this.products = new ProductTree(model, selection, this::elementsOf);
        this.items = products.items;
        for (Item item : items) {
            Cancellation.check();
            byKey.computeIfAbsent(item.key(), key -> new ArrayList<>()).add(item);
        }
    }

    private List<Element> elementsOf(Part part, Body body) {
        List<Element> all = new ArrayList<>();
        Consumer<Element> add = element -> {
            Cancellation.check();
            all.add(element);
        };
        Pieces pieces = Pieces.of(List.of(body), endless -> add.accept(Element.ofEndlessCurve(endless, job)));
        pieces.faces().forEach(face -> add.accept(Element.ofFace(face, body, part.units(), job, closely)));
        pieces.curves().forEach(curve -> add.accept(Element.ofCurve(curve, job)));
        pieces.points().forEach(point -> add.accept(Element.ofPoint(point, job)));
        return all;
    }

    /** How much of a distance from it may come from the ordinary tracing of its freeform faces, in millimetres. */
    public double tracingError() {
        return items.stream()
                .filter(item -> item.element.item instanceof Face face
                        && Element.isFreeform(face)
                        && item.element.locus().isPresent())
                .mapToDouble(item -> new Tolerances(0, item.box().diagonal()).tracingError())
                .max()
                .orElse(0);
    }

    /** Its items that are the same numbers in the same place as another's. */
    List<Item> twinsOf(Item item) {
        return byKey.getOrDefault(item.key(), List.of());
    }

    /** Trims every face, which exact twins alone do not need. Call it before threads search. */
    public BoxTree<Item> tree() {
        BoxTree<Item> known = tree;
        if (known == null) {
            known = BoxTree.of(
                    Parallel.flatMap(items, item -> item.element.locus().map(locus -> item).stream()), Item::box);
            tree = known;
        }
        return known;
    }

    /**
     * The nearest site to a point; empty if the shape is.
     *
     * @param enough a distance at which any site will do
     * @param likely an item to try first
     */
    @SuppressWarnings("ReferenceEquality")
    public Optional<Site> nearest(Vector3 point, double enough, @Nullable Item likely) {
        Cancellation.check();
        Nearest<Site> best = new Nearest<>();
        BoxTree.Distance<Item> distance = (item, limit) -> item.nearest(point, limit, enough)
                .map(site -> best.offer(site, site.point.distanceTo(point)))
                .orElse(limit);
        double first = likely == null ? Double.POSITIVE_INFINITY : distance.to(likely, Double.POSITIVE_INFINITY);
        tree().least(point, first, enough, (item, limit) -> item == likely ? limit : distance.to(item, limit));
        return best.item();
    }

    /** What could not be compared, and what was repaired in laying its faces out. */
    public List<Diagnostic> diagnostics() {
        return job.report.diagnostics();
    }
}
