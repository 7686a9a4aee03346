package dev.knotwork.compare.shape;

import dev.knotwork.compare.hull.Patchwork;
import dev.knotwork.concurrent.Cancellation;
import dev.knotwork.geometry.CompositeCurve;
import dev.knotwork.geometry.Curve;
import dev.knotwork.geometry.Domain;
import dev.knotwork.geometry.NurbsForm;
import dev.knotwork.geometry.OffsetCurve;
import dev.knotwork.geometry.Pcurve;
import dev.knotwork.geometry.SurfaceCurve;
import dev.knotwork.geometry.TrimmedCurve;
import dev.knotwork.numeric.BoxTree;
import dev.knotwork.space.Box;
import dev.knotwork.space.Vector3;
import dev.knotwork.spline.NurbsCurve;
import dev.knotwork.spline.bezier.BezierCurves;
import dev.knotwork.spline.bezier.BezierPatch;
import dev.knotwork.spline.kernel.Nets;
import dev.knotwork.trim.EdgePath;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A free curve or an edge of a wireframe, as Bézier pieces that bend little. */
final class CurveLocus implements Locus {
    /** Of its size: how closely the pieces follow a curve that has no exact form. */
    private static final double ACCURACY = 1e-9;

    /** A piece is halved until its control polygon is longer than its chord by less than this share. */
    private static final double STRAIGHT = 0.04;

    private static final int MOST_HALVINGS = 8;
    private static final int LEAST_SAMPLES = 8;

    /** A spot by the index of its piece, and its s on that. */
    record Along(CurveLocus curve, int index, double s, Vector3 point) implements Spot {
        BezierPatch piece() {
            return curve.pieces.get(index);
        }

        @Override
        public List<Spot> around(double step, double phase) {
            double share = Math.min(1, step / Patchwork.lengthAlong(piece(), 0));
            return List.of(curve.at(index + s - share), curve.at(index + s + share));
        }
    }

    /** The part of a piece between two values of s. */
    record Part(CurveLocus curve, int index, double from, double to) implements Portion {
        BezierPatch piece() {
            return curve.pieces.get(index).part(0, from, to);
        }

        Part part(double start, double end) {
            return new Part(curve, index, from + start * (to - from), end == 1 ? to : from + end * (to - from));
        }

        Along at(double share) {
            return curve.at(index, from + share * (to - from));
        }

        @Override
        public List<Vector3> hull() {
            return piece().points();
        }

        @Override
        public Optional<Spot> middle() {
            return Optional.of(at(0.5));
        }

        @Override
        public List<Portion> halves() {
            return List.of(part(0, 0.5), part(0.5, 1));
        }
    }

    private final List<BezierPatch> pieces = new ArrayList<>();
    private final BoxTree<Integer> tree;
    private double error;

    CurveLocus(EdgePath path) {
        Curve curve = path.edge().curve();
        double low = path.range().low();
        double high = path.range().high();
        if (low < high) {
            // A coil is far longer than it is large, and tolerances scale with how large a model is.
            double size = Math.min(path.length(), path.box().diagonal());
            add(curve, low, high, ACCURACY * size + Double.MIN_NORMAL, insetAtBreaks(curve, low, high));
        } else {
            pieces.add(BezierPatch.polynomial(1, path.at(0), path.at(0)));
        }
        tree = BoxTree.of(
                IntStream.range(0, pieces.size()).boxed().toList(),
                index -> pieces.get(index).box());
        error += 16 * Math.ulp(tree.box().min().length() + tree.box().diagonal());
    }

    /**
     * How far short of a break a span ends. An offset jumps at a corner of its basis, and a pcurve at a gap in its own, and
     * each has only one of its two points at the break itself. The inset outlasts the rounding of every parameter on the way
     * down to such a curve, and is 0 if there is none.
     */
    private static double insetAtBreaks(Curve curve, double from, double to) {
        double own = 8 * Math.ulp(Math.abs(from) + Math.abs(to));
        double inner = 0;
        if (curve instanceof OffsetCurve offset) {
            return Math.max(own, insetAtBreaks(offset.basis(), from, to));
        } else if (curve instanceof Pcurve pcurve) {
            return Math.max(own, insetAtBreaks(pcurve.curve(), from, to));
        } else if (curve instanceof SurfaceCurve onSurface) {
            inner = insetAtBreaks(onSurface.curve(), from, to);
        } else if (curve instanceof TrimmedCurve cut) {
            inner = insetAtBreaks(cut.basis(), cut.from(), cut.to());
        } else if (curve instanceof CompositeCurve composite) {
            for (CompositeCurve.Segment segment : composite.segments()) {
                Cancellation.check();
                Domain domain = segment.curve().domain();
                inner = Math.max(inner, insetAtBreaks(segment.curve(), domain.start(), domain.end()));
            }
        }
        return inner > 0 ? Math.max(own, inner) : 0;
    }

    /** One spline would close the gaps of a composite curve, so such a curve is taken span by span. */
    private void add(Curve curve, double from, double to, double accuracy, double inset) {
        NurbsForm<NurbsCurve> form = curve.toNurbs(from, to, accuracy);
        double[] breaks = form.errorBound() > accuracy ? curve.breaksWithin(from, to) : new double[0];
        if (breaks.length > 0) {
            double middle = breaks[breaks.length / 2];
            // A break within the inset of an end leaves no span on that side.
            boolean before = from < middle - inset;
            boolean after = middle + inset < to;
            if (before) {
                add(curve, from, middle - inset, accuracy, inset);
            }
            if (after) {
                add(curve, middle + inset, to, accuracy, inset);
            }
            if (!before && !after) {
                pieces.add(BezierPatch.polynomial(1, curve.pointAt(from), curve.pointAt(from)));
            }
        } else {
            error = Math.max(error, form.proved() ? form.errorBound() : Double.POSITIVE_INFINITY);
            BezierPatch.of(Nets.of(form.nurbs().withPositiveWeights())).forEach(piece -> add(piece, MOST_HALVINGS));
        }
    }

    private void add(BezierPatch piece, int halvings) {
        Cancellation.check();
        if (halvings > 0 && piece.start().distanceTo(piece.end()) < (1 - STRAIGHT) * Patchwork.lengthAlong(piece, 0)) {
            piece.halves(0).forEach(half -> add(half, halvings - 1));
        } else {
            pieces.add(piece);
        }
    }

    /** How far its pieces are from the curve at most. It is infinite if that is not known. */
    double error() {
        return error;
    }

    private Along at(double t) {
        double inside = t > 0 ? Math.min(pieces.size(), t) : 0;
        int index = Math.min(pieces.size() - 1, (int) inside);
        return at(index, inside - index);
    }

    private Along at(int index, double s) {
        return new Along(this, index, s, BezierCurves.pointAt(pieces.get(index), s));
    }

    List<Part> parts() {
        return IntStream.range(0, pieces.size())
                .mapToObj(index -> new Part(this, index, 0, 1))
                .toList();
    }

    @Override
    public List<Portion> portions() {
        return List.copyOf(parts());
    }

    @Override
    public Spot inside() {
        return at(pieces.size() / 2.0);
    }

    @Override
    public Box box() {
        return tree.box();
    }

    private int steps() {
        return Math.max(LEAST_SAMPLES, 2 * pieces.size());
    }

    @Override
    public List<Spot> samples() {
        return IntStream.rangeClosed(0, steps())
                .<Spot>mapToObj(i -> at((double) i * pieces.size() / steps()))
                .toList();
    }

    /** Straight on from each of its ends. */
    @Override
    public List<Vector3> beyond(double least) {
        return Stream.of(pieces.get(0).part(0, 1, 0), pieces.get(pieces.size() - 1))
                .flatMap(piece -> Stream.of(BezierCurves.velocityAt(piece, 1))
                        .filter(way -> way.length() > 0)
                        .map(way -> piece.end().plus(way.unit(), Boundary.LEAST_STRIDE * least)))
                .toList();
    }

    @Override
    public double spacing() {
        return pieces.stream()
                        .mapToDouble(piece -> Patchwork.lengthAlong(piece, 0))
                        .sum()
                / steps();
    }

    @Override
    public Optional<Spot> nearest(Vector3 point, double limit, double enough) {
        Nearest<Spot> best = new Nearest<>();
        tree.least(point, limit, Math.min(enough, Math.nextDown(limit)), (index, within) -> {
            Spot spot = at(index, BezierCurves.foot(pieces.get(index), point));
            return best.offer(spot, spot.point().distanceTo(point));
        });
        return best.item();
    }
}
