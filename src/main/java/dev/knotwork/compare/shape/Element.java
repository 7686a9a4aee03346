package dev.knotwork.compare.shape;

import dev.knotwork.geometry.BoundedSurface;
import dev.knotwork.geometry.Curve;
import dev.knotwork.geometry.Elementary;
import dev.knotwork.geometry.Label;
import dev.knotwork.geometry.Labelled;
import dev.knotwork.geometry.Surface;
import dev.knotwork.job.Job;
import dev.knotwork.model.Body;
import dev.knotwork.model.Edge;
import dev.knotwork.model.Face;
import dev.knotwork.model.Units;
import dev.knotwork.model.Vertex;
import dev.knotwork.space.GeometryException;
import dev.knotwork.space.Vector3;
import dev.knotwork.spline.Direction;
import dev.knotwork.trim.Arc;
import dev.knotwork.trim.EdgePath;
import dev.knotwork.trim.FaceLayout;
import dev.knotwork.trim.Pieces;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A face, a curve or a point of a part, with what is worked out for it once, however often the part is placed. */
final class Element {
    /** Its hash code is kept, since it covers every control point. */
    record Print(int hash, Object numbers) {
        @Override
        public int hashCode() {
            return hash;
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Print that && hash == that.hash && numbers.equals(that.numbers);
        }
    }

    final Labelled item;
    final List<Label> labels;
    final boolean inSolid;
    final Print print;

    /** Whether it is a free curve or surface with no end: construction geometry, which has no distance from a shape. */
    final boolean endless;

    private final Supplier<Locus> newLocus;
    private final Job job;
    private @Nullable Locus locus;
    private boolean tried;

    private Element(
            Pieces.Held<?> held, Object numbers, boolean inSolid, boolean endless, Supplier<Locus> newLocus, Job job) {
        this.item = held.item();
        this.labels = held.labels();
        this.print = new Print(numbers.hashCode(), numbers);
        this.inSolid = inSolid;
        this.endless = endless;
        this.newLocus = newLocus;
        this.job = job;
    }

    static Element ofFace(Pieces.Held<Face> held, Body body, Units units, Job job, boolean closely) {
        Face face = held.item();
        Surface surface = face.surface();
        boolean endless = body instanceof Body.FreeGeometry
                && !(surface instanceof BoundedSurface)
                && !(surface.domain(Direction.U).isBounded()
                        && surface.domain(Direction.V).isBounded());
        return new Element(
                held,
                Fingerprint.of(face),
                body instanceof Body.Solid,
                endless,
                () -> new FaceLocus(layOut(face, units, job, closely)),
                job);
    }

    /** The job reports the repairs. A close layout stands in for the job's only if it needs none besides. */
    private static FaceLayout layOut(Face face, Units units, Job job, boolean closely) {
        FaceLayout ordinary = job.layOut(face, units);
        return ((closely && isFreeform(face)) || straysWithPole(ordinary))
                        && FaceLayout.closely(face, units) instanceof FaceLayout.Done close
                        && close.repairs().size() <= ordinary.repairs().size()
                ? close
                : ordinary;
    }

    /** An ordinary layout takes a small edge beside a pole for the pole, and so fills a pinhole or a cut tip. */
    private static boolean straysWithPole(FaceLayout layout) {
        return layout instanceof FaceLayout.Done done
                && done.stray() > Hausdorff.NOISE * done.face().tolerances().size()
                && done.face().arcs().anyMatch(arc -> arc.kind() == Arc.Kind.POLE);
    }

    static boolean isFreeform(Face face) {
        return !(face.surface() instanceof Elementary);
    }

    static Element ofCurve(Pieces.Held<Edge> held, Job job) {
        Edge edge = held.item();
        return new Element(held, Fingerprint.of(edge), false, false, () -> new CurveLocus(new EdgePath(edge)), job);
    }

    static Element ofEndlessCurve(Curve curve, Job job) {
        Supplier<Locus> none = () -> {
            throw new GeometryException("it has no end");
        };
        return new Element(
                new Pieces.Held<>(curve, List.of(curve.label())), Fingerprint.of(curve), false, true, none, job);
    }

    static Element ofPoint(Pieces.Held<Vertex> held, Job job) {
        Vector3 point = held.item().point();
        return new Element(held, point, false, false, () -> new Locus.OfPoint(point), job);
    }

    /** Empty, and reported, if it is no bounded set of points. */
    synchronized Optional<Locus> locus() {
        if (!tried) {
            try {
                locus = newLocus.get();
            } catch (GeometryException e) {
                job.report.loseOne("not compared", item.label(), "is not compared: " + e.getMessage());
            }
            tried = true;
        }
        return Optional.ofNullable(locus);
    }
}
