package dev.knotwork.spline.kernel;

/** A parameter of the domain, and the span whose polynomial counts there. */
public record Site(double parameter, int span) {
    /** At a knot, the span after it. */
    public static Site after(KnotVector knots, double parameter) {
        double inside = knots.inDomain(parameter);
        return new Site(inside, knots.span(inside));
    }

    /** At a knot, the span before it. */
    public static Site before(KnotVector knots, double parameter) {
        double inside = knots.inDomain(parameter);
        return new Site(inside, knots.span(Math.nextDown(inside)));
    }
}
