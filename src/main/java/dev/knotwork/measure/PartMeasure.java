package dev.knotwork.measure;

import dev.knotwork.geometry.Cone;
import dev.knotwork.geometry.Curve;
import dev.knotwork.geometry.Cylinder;
import dev.knotwork.geometry.ExtrudedSurface;
import dev.knotwork.geometry.Labelled;
import dev.knotwork.geometry.Plane;
import dev.knotwork.geometry.Surface;
import dev.knotwork.model.Body;
import dev.knotwork.model.Edge;
import dev.knotwork.model.Face;
import dev.knotwork.model.Origin;
import dev.knotwork.model.Part;
import dev.knotwork.numeric.GaussRule;
import dev.knotwork.numeric.Samples;
import dev.knotwork.report.Diagnostic;
import dev.knotwork.space.Vector3;
import dev.knotwork.trim.Arc;
import dev.knotwork.trim.EdgeRange;
import dev.knotwork.trim.Mass;
import dev.knotwork.trim.ShellIntegral;
import dev.knotwork.trim.TrimmedFace;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;

/** The measures of a part's own bodies, in its own coordinates. */
final class PartMeasure {
    long solids;
    long faces;
    Mass length = Mass.NONE;
    Mass area = Mass.NONE;
    Mass volume = Mass.NONE;
    final List<Reach> reaches = new ArrayList<>();

    private final Origin origin;
    private final List<Diagnostic> diagnostics;
    private final Set<Edge> seen = Collections.newSetFromMap(new IdentityHashMap<>());

    /** What cannot be measured is added to the diagnostics. */
    PartMeasure(Part part, Origin origin, List<Diagnostic> diagnostics) {
        this.origin = origin;
        this.diagnostics = diagnostics;
        part.bodies().forEach(this::add);
    }

    private void add(Body body) {
        List<Mass> enclosed =
                body.shells().stream().map(shell -> addFaces(shell.faces())).toList();
        if (body instanceof Body.Solid) {
            solids++;
            volume = enclosed.stream()
                    .skip(1)
                    .map(each -> each.times(-1))
                    .reduce(volume.plus(enclosed.get(0)), Mass::plus);
        } else if (body instanceof Body.Wireframe wires) {
            wires.edges().stream().filter(seen::add).forEach(edge -> {
                EdgeRange range = EdgeRange.of(edge);
                addCurve(edge.curve(), range.low(), range.high());
            });
        } else if (body instanceof Body.FreeGeometry free) {
            free.points().forEach(point -> reaches.add(Reach.of(point.point())));
            for (Curve curve : free.curves()) {
                if (curve.domain().isBounded()) {
                    addCurve(curve, curve.domain().start(), curve.domain().end());
                } else {
                    skip(curve, "it has no end");
                }
            }
            addFaces(free.surfaces().stream()
                    .map(surface -> new Face(surface.label(), surface, true, List.of()))
                    .toList());
        }
    }

    /** Adds the area of some faces, and returns the volume that they enclose, whichever way they all point. */
    private Mass addFaces(List<Face> given) {
        faces += given.size();
        List<TrimmedFace> trimmed = new ArrayList<>();
        for (Face face : given) {
            try {
                trimmed.add(TrimmedFace.of(face));
            } catch (IllegalArgumentException e) {
                skip(face, String.valueOf(e.getMessage()));
            }
        }
        trimmed.forEach(this::addReach);
        ShellIntegral integral = ShellIntegral.of(trimmed);
        area = area.plus(integral.area());
        Mass enclosed = integral.volume();
        return enclosed.times(Math.signum(enclosed.amount()));
    }

    /** A surface of straight lines reaches furthest on the boundary of its face. */
    private void addReach(TrimmedFace face) {
        Surface surface = face.surface();
        boolean ruled = surface instanceof Plane
                || surface instanceof Cylinder
                || surface instanceof Cone
                || surface instanceof ExtrudedSurface;
        if (!ruled || face.arcs().anyMatch(arc -> arc.kind() == Arc.Kind.BORDER)) {
            reaches.add(Reach.of(face));
        }
        face.arcs().forEach(arc -> {
            if (arc.kind() == Arc.Kind.POLE) {
                reaches.add(Reach.of(face.pointAt(arc.start())));
            }
            arc.stretch().map(stretch -> stretch.use().edge()).filter(seen::add).ifPresent(edge -> {
                EdgeRange range = EdgeRange.of(edge);
                reaches.add(Reach.of(edge.curve(), range.low(), range.high()));
            });
        });
    }

    private void addCurve(Curve curve, double from, double to) {
        reaches.add(Reach.of(curve, from, to));
        double[] stops = Samples.between(from, to, curve.breaksWithin(from, to), GaussRule.EIGHT.size());
        for (int i = 1; i < stops.length; i++) {
            double step = stops[i] - stops[i - 1];
            for (int k = 0; k < GaussRule.EIGHT.size(); k++) {
                List<Vector3> d = curve.derivativesAt(stops[i - 1] + GaussRule.EIGHT.node(k) * step, 1);
                length = length.plus(new Mass(1, d.get(0))
                        .times(GaussRule.EIGHT.weight(k) * step * d.get(1).length()));
            }
        }
    }

    private void skip(Labelled item, String problem) {
        String source = item.label().source();
        diagnostics.add(Diagnostic.loss("not measured", origin.locate(source), source, "is not measured: " + problem));
    }
}
