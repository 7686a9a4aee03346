package dev.knotwork.measure;

import dev.knotwork.concurrent.Cancellation;
import dev.knotwork.concurrent.Parallel;
import dev.knotwork.geometry.Cone;
import dev.knotwork.geometry.Curve;
import dev.knotwork.geometry.Cylinder;
import dev.knotwork.geometry.ExtrudedSurface;
import dev.knotwork.geometry.Label;
import dev.knotwork.geometry.Labelled;
import dev.knotwork.geometry.Plane;
import dev.knotwork.geometry.Surface;
import dev.knotwork.job.Job;
import dev.knotwork.mesh.part.Lumps;
import dev.knotwork.model.Body;
import dev.knotwork.model.Edge;
import dev.knotwork.model.EdgeUse;
import dev.knotwork.model.Face;
import dev.knotwork.model.Part;
import dev.knotwork.model.Shell;
import dev.knotwork.model.Units;
import dev.knotwork.model.visit.BodyVisitor;
import dev.knotwork.numeric.GaussRule;
import dev.knotwork.numeric.Samples;
import dev.knotwork.space.Box;
import dev.knotwork.space.Vector3;
import dev.knotwork.spline.bounds.BoundingBoxes;
import dev.knotwork.trim.Arc;
import dev.knotwork.trim.EdgeRange;
import dev.knotwork.trim.Mass;
import dev.knotwork.trim.Overlaps;
import dev.knotwork.trim.Pieces;
import dev.knotwork.trim.ShellIntegral;
import dev.knotwork.trim.ShellOrientation;
import dev.knotwork.trim.Tolerances;
import dev.knotwork.trim.TrimmedFace;
import dev.knotwork.trim.UvLoop;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** The measures of a part's own bodies, in its own coordinates. */
final class PartMeasure {
    private static final String UNRELIABLE_VOLUME = "unreliable volume";

    /** A volume below this share of the cube on a shell's area is rounding. A foil of 1 µm by 1 m has 3e-7. */
    private static final double NO_VOLUME = 1e-12;

    long solids;
    long faces;
    Mass length = Mass.NONE;
    Mass area = Mass.NONE;
    Mass volume = Mass.NONE;
    final List<Reach> reaches = new ArrayList<>();

    private final Units units;
    private final Job job;
    private final Set<Edge> seen = Collections.newSetFromMap(new IdentityHashMap<>());

    /** What cannot be measured goes into the job's report. */
    PartMeasure(Part part, Job job) {
        this.units = part.units();
        this.job = job;
        // Many files have a shell for each face, so the threads share the shells as well as the faces of each.
        List<Shell> shells = new ArrayList<>();
        part.bodies().forEach(body -> shells.addAll(body.shells()));
        Bodies bodies =
                new Bodies(Parallel.map(shells, shell -> measure(shell.faces())).iterator());
        part.bodies().forEach(body -> volume = volume.plus(bodies.visit(body)));
    }

    /** Adds the length and the area of a body, and returns its volume. */
    private final class Bodies implements BodyVisitor<Mass> {
        /** In the order of the bodies and their shells. */
        private final Iterator<Measured> shells;

        Bodies(Iterator<Measured> shells) {
            this.shells = shells;
        }

        @Override
        public Mass solid(Body.Solid solid) {
            solids++;
            Measured outer = add(solid.outer().faces(), shells.next());
            Mass material = enclosed(outer, solid.outer(), solid);
            List<List<TrimmedFace>> voids = new ArrayList<>();
            for (Shell shell : solid.voids()) {
                Measured measured = add(shell.faces(), shells.next());
                voids.add(measured.layouts);
                material = material.plus(enclosed(measured, shell, solid).times(-1));
            }
            if (!voids.isEmpty()) {
                voidDefect(outer.layouts, voids, material)
                        .ifPresent(cause -> job.report.loseOne(
                                UNRELIABLE_VOLUME, solid.label(), "has no reliable volume or centroid: " + cause));
            }
            return material;
        }

        @Override
        public Mass sheet(Body.Sheet sheet) {
            sheet.shells().forEach(shell -> add(shell.faces(), shells.next()));
            return Mass.NONE;
        }

        @Override
        public Mass wireframe(Body.Wireframe wires) {
            wires.edges().stream().filter(seen::add).forEach(edge -> {
                EdgeRange range = job.follow(edge, units);
                addCurve(edge.curve(), range.low(), range.high());
            });
            return Mass.NONE;
        }

        @Override
        public Mass freeGeometry(Body.FreeGeometry free) {
            free.points().forEach(point -> reaches.add(Reach.of(point.point())));
            for (Curve curve : free.curves()) {
                if (curve.domain().isBounded()) {
                    addCurve(curve, curve.domain().start(), curve.domain().end());
                } else {
                    skip(curve, "it has no end");
                }
            }
            List<Face> whole = free.surfaces().stream()
                    .map(surface -> new Face(surface.label(), surface, true, List.of()))
                    .toList();
            add(whole, measure(whole));
            return Mass.NONE;
        }
    }

    /** The faces that could be laid out, and their integral. */
    private record Measured(List<Face> faces, List<TrimmedFace> layouts, ShellIntegral integral) {}

    /** Why the voids cannot be taken from the outer shell, where their boxes or their volume show that. */
    private Optional<String> voidDefect(List<TrimmedFace> outer, List<List<TrimmedFace>> voids, Mass material) {
        Set<TrimmedFace> distinct = Collections.newSetFromMap(new IdentityHashMap<>());
        distinct.addAll(outer);
        List<TrimmedFace> inner = voids.stream().flatMap(List::stream).toList();
        if (!inner.stream().allMatch(distinct::add)) {
            return Optional.of("two of its shells have the same face");
        }
        if (reachesBeyond(inner, outer)) {
            return Optional.of("a void reaches beyond its outer shell");
        }
        return material.amount() < 0 ? Optional.of("its voids are larger than its outer shell") : Optional.empty();
    }

    private boolean reachesBeyond(List<TrimmedFace> inner, List<TrimmedFace> outer) {
        if (outer.isEmpty() || inner.isEmpty()) {
            return false;
        }
        Box skin = boxOf(outer);
        Box allowed = skin.grownBy(Tolerances.of(units, skin.diagonal()).gross());
        return !allowed.with(boxOf(inner)).equals(allowed);
    }

    private static Box boxOf(List<TrimmedFace> faces) {
        List<Reach> own = new ArrayList<>();
        Set<Edge> edges = Collections.newSetFromMap(new IdentityHashMap<>());
        faces.forEach(face -> addReach(face, edges, own));
        return BoundingBoxes.ofReach(direction -> Reach.furthest(own, direction));
    }

    /** The volume that a solid's shell encloses, whichever way its faces point. */
    private Mass enclosed(Measured measured, Shell shell, Body.Solid solid) {
        ShellOrientation orientation = measured.integral.orientation();
        Mass enclosed = measured.integral.volume();
        Label label = Pieces.labelOf(shell, solid);
        int lacking = shell.faces().size() - measured.faces.size();
        Optional<String> defect =
                lacking > 0 ? Optional.of(lacking + " of its faces could not be measured") : orientation.defect();
        defect.ifPresent(cause -> job.report.loseOne(
                UNRELIABLE_VOLUME, label, "is not closed, so the volume and the centroid are not reliable: " + cause));
        List<TrimmedFace> subtracted = measured.integral.subtracted();
        if (defect.isEmpty() && !subtracted.isEmpty()) {
            List<TrimmedFace> rest = new ArrayList<>(measured.layouts);
            rest.removeAll(Set.copyOf(subtracted));
            if (reachesBeyond(subtracted, rest) || Lumps.hasStrayVoid(shell, units, job)) {
                job.report.loseOne(
                        UNRELIABLE_VOLUME,
                        label,
                        "has no reliable volume or centroid: one of its separate lumps is inside out");
            }
        }
        double skin = measured.integral.area().amount();
        boolean empty = Math.abs(enclosed.amount()) < NO_VOLUME * skin * Math.sqrt(skin);
        if (defect.isEmpty() && empty) {
            job.report.warnOne(
                    "no volume", label, "encloses no volume: it is flat, or its faces cover it once in each direction");
        }
        orientation.report(
                label,
                i -> measured.faces.get(i).label(),
                defect.isEmpty() && !empty && enclosed.amount() < 0,
                job.report);
        return enclosed.times(Math.signum(enclosed.amount()));
    }

    private Measured add(List<Face> given, Measured measured) {
        faces += given.size();
        measured.layouts.forEach(face -> addReach(face, seen, reaches));
        area = area.plus(measured.integral.area());
        return measured;
    }

    private Measured measure(List<Face> given) {
        List<Optional<TrimmedFace>> layouts = Parallel.map(given, this::layOut);
        List<TrimmedFace> trimmed = layouts.stream().flatMap(Optional::stream).toList();
        ShellIntegral integral = ShellIntegral.of(trimmed);
        return new Measured(
                IntStream.range(0, given.size())
                        .filter(i -> layouts.get(i).isPresent())
                        .mapToObj(given::get)
                        .toList(),
                trimmed,
                integral);
    }

    private Optional<TrimmedFace> layOut(Face face) {
        Optional<TrimmedFace> layout = job.layOut(face, units).orReport(cause -> skip(face, cause));
        if (layout.filter(Overlaps::areFound).isPresent()) {
            job.report.loseOne(
                    "unreliable area",
                    face.label(),
                    "has loops that cross or overlap, so its area is not reliable, nor any volume that it bounds");
        }
        return layout;
    }

    /** A surface of straight lines reaches furthest on the boundary of its face. */
    private static void addReach(TrimmedFace face, Set<Edge> seen, List<Reach> reaches) {
        Cancellation.check();
        Surface surface = face.surface();
        boolean ruled = surface instanceof Plane
                || surface instanceof Cylinder
                || surface instanceof Cone
                || surface instanceof ExtrudedSurface;
        if (!ruled || face.has(Arc.Kind.BORDER)) {
            reaches.add(Reach.of(face));
        }
        for (UvLoop loop : face.loops()) {
            for (Arc arc : loop.arcs()) {
                if (arc.kind() == Arc.Kind.POLE) {
                    reaches.add(Reach.of(face.pointAt(arc.start())));
                }
            }
        }
        for (EdgeUse use : face.uses()) {
            if (seen.add(use.edge())) {
                EdgeRange range = face.rangeOf(use.edge());
                reaches.add(Reach.of(use.edge().curve(), range.low(), range.high()));
            }
        }
    }

    private void addCurve(Curve curve, double from, double to) {
        reaches.add(Reach.of(curve, from, to));
        double[] stops = Samples.between(from, to, curve.breaksWithin(from, to), GaussRule.EIGHT.size());
        for (int i = 1; i < stops.length; i++) {
            Cancellation.check();
            double step = stops[i] - stops[i - 1];
            for (int k = 0; k < GaussRule.EIGHT.size(); k++) {
                List<Vector3> d = curve.derivativesAt(stops[i - 1] + GaussRule.EIGHT.node(k) * step, 1);
                length = length.plus(new Mass(1, d.get(0))
                        .times(GaussRule.EIGHT.weight(k) * step * d.get(1).length()));
            }
        }
    }

    private void skip(Labelled item, String problem) {
        job.report.loseOne("not measured", item.label(), "is not measured: " + problem);
    }
}
