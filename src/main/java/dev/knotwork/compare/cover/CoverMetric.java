package dev.knotwork.compare.cover;

import dev.knotwork.compare.hull.Patchwork;
import dev.knotwork.compare.hull.Speeds;
import dev.knotwork.space.Box;
import dev.knotwork.space.Transform;
import dev.knotwork.space.Vector3;
import dev.knotwork.spline.bezier.BezierPatch;
import dev.knotwork.spline.bounds.HausdorffBound;

/** Bounds how far the points of a face are from a cover, over the strip between any piece and a piece of that cover's loops. */
record CoverMetric(Patchwork patches, Cover cover, double enough) implements Strip.Metric {
    /** The second piece is the cover's. The cover's own error is not counted. */
    @Override
    public double between(BezierPatch a, BezierPatch b) {
        double width = HausdorffBound.ofPieces(a, b);
        double quick = width
                * (patches.speeds().stretch()
                        + cover.speeds().u()
                        + cover.speeds().v());
        if (quick <= enough) {
            return quick;
        }
        Box box = b.box();
        Speeds speeds = patches.speedsIn(box.with(a.box()));
        Transform scaling = PlaneCurves.scaling(speeds.u(), speeds.v());
        double scaled = HausdorffBound.ofPieces(a.mapped(scaling), b.mapped(scaling));
        double bound = scaled * speeds.skew();
        for (int axis = 0; axis < 2; axis++) {
            double beyond = beyond(box, axis);
            bound += beyond > 0
                    ? speed(axis) * (scaled < beyond * speeds.along(axis) ? scaled / speeds.along(axis) : beyond)
                    : 0;
        }
        return Math.min(quick, bound);
    }

    /** For a first piece that is another cover's. Each half of the strip is then bounded from the nearer side. */
    Strip.Metric halfWayTo(Cover other) {
        CoverMetric back = new CoverMetric(patches, other, enough);
        return (a, b) -> {
            BezierPatch middle = a.minus(a.minus(b).mapped(Transform.scaling(0.5)));
            return Math.max(between(middle, b), back.between(middle, a));
        };
    }

    /** How far from the cover the point of a place on its loops is at most. */
    double at(Vector3 place) {
        Box box = new Box(place, place);
        return cover.error() + speed(0) * beyond(box, 0) + speed(1) * beyond(box, 1);
    }

    private double speed(int axis) {
        return axis == 0 ? cover.speeds().u() : cover.speeds().v();
    }

    /** The cover's error is known over the patches only. Beyond them, the other face moves away at its own speed. */
    private double beyond(Box box, int axis) {
        Box range = patches.range();
        return Math.max(
                0,
                Math.max(
                        range.min().get(axis) - box.min().get(axis),
                        box.max().get(axis) - range.max().get(axis)));
    }
}
