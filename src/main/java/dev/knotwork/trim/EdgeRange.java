package dev.knotwork.trim;

import dev.knotwork.geometry.Conic;
import dev.knotwork.geometry.Curve;
import dev.knotwork.geometry.Domain;
import dev.knotwork.model.Edge;
import dev.knotwork.model.EdgeUse;
import dev.knotwork.space.Vector3;

/** The parameters of an edge's curve at its start and at its end. On a periodic curve they may leave the domain. */
public record EdgeRange(double from, double to) {
    /** A vertex this near to an end of its curve, as a share of the curve's extent, is at that end. */
    private static final double AT_END = 1e-6;

    /** Vertices whose parameters differ by less than this share of a period are the same. */
    private static final double SAME_PLACE = 1e-9;

    @SuppressWarnings("ReferenceEquality")
    public static EdgeRange of(Edge edge) {
        Curve curve = edge.curve();
        Domain domain = curve.domain();
        double low = parameter(curve, (edge.sameSense() ? edge.start() : edge.end()).point());
        double high = parameter(curve, (edge.sameSense() ? edge.end() : edge.start()).point());
        if (domain.periodic()) {
            double length = high - low - domain.length() * Math.floor((high - low) / domain.length());
            boolean whole = edge.start() == edge.end() || length < SAME_PLACE * domain.length();
            high = low + (whole ? domain.length() : length);
        } else if (domain.isBounded() && (edge.start() == edge.end() || low == high)) {
            low = domain.start();
            high = domain.end();
        } else if (low > high && nearlyCloses(curve)) {
            // One vertex is on the seam, and was taken for the wrong end.
            boolean lowOnSeam = domain.end() - low < high - domain.start();
            low = lowOnSeam ? domain.start() : low;
            high = lowOnSeam ? high : domain.end();
        }
        return edge.sameSense() ? new EdgeRange(low, high) : new EdgeRange(high, low);
    }

    /** The range as a loop runs through it. */
    public static EdgeRange of(EdgeUse use) {
        EdgeRange range = of(use.edge());
        return use.forward() ? range : new EdgeRange(range.to, range.from);
    }

    public double low() {
        return Math.min(from, to);
    }

    public double high() {
        return Math.max(from, to);
    }

    private static double parameter(Curve curve, Vector3 point) {
        Domain domain = curve.domain();
        if (domain.isBounded() && !(curve instanceof Conic)) {
            double toStart = curve.pointAt(domain.start()).distanceTo(point);
            double toEnd = curve.pointAt(domain.end()).distanceTo(point);
            if (Math.min(toStart, toEnd) <= AT_END * extent(curve)) {
                return toStart <= toEnd || domain.periodic() ? domain.start() : domain.end();
            }
        }
        return curve.project(point);
    }

    private static boolean nearlyCloses(Curve curve) {
        Domain domain = curve.domain();
        return domain.isBounded()
                && curve.pointAt(domain.start()).distanceTo(curve.pointAt(domain.end())) < Chart.LOOSE * extent(curve);
    }

    private static double extent(Curve curve) {
        Domain domain = curve.domain();
        return curve.pointAt(domain.start()).distanceTo(curve.pointAt(domain.start() + domain.length() / 2));
    }
}
