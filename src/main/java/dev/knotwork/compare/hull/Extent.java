package dev.knotwork.compare.hull;

import dev.knotwork.geometry.Domain;
import dev.knotwork.geometry.Plane;
import dev.knotwork.numeric.Samples;
import dev.knotwork.spline.Direction;
import dev.knotwork.trim.TrimmedFace;
import java.util.Arrays;

/** The range of one parameter that the patches of a face span. */
record Extent(Domain domain, double from, double to) {
    /** Patches reach this share beyond the face, so that they still lie under a slightly larger copy of it. */
    private static final double MARGIN = 1.0 / 128;

    static Extent of(TrimmedFace face, Direction direction) {
        Domain range = face.range(direction);
        Domain domain = face.domain(direction);
        double length = face.surface() instanceof Plane ? Math.max(range.length(), face.size()) : range.length();
        double margin = Math.max(
                MARGIN * length, 1e-9 * Math.max(Math.abs(range.start()), Math.abs(range.end())) + Double.MIN_NORMAL);
        if (domain.periodic() && face.surface().isAngular(direction)) {
            return new Extent(domain, range.start() - margin, range.end() + margin);
        }
        double start = domain.start();
        double end = domain.end();
        if (domain.periodic()) {
            // The surface may not quite close, so the margin stops at a seam.
            double slack = Patchwork.ROUNDING * domain.length();
            start += domain.length() * Math.floor((range.start() + slack - domain.start()) / domain.length());
            end = Math.max(
                    start + domain.length(),
                    end + domain.length() * Math.floor((range.end() - slack - domain.start()) / domain.length()));
        }
        return new Extent(
                domain,
                Math.max(start, Math.min(end, range.start()) - margin),
                Math.min(end, Math.max(start, range.end()) + margin));
    }

    /** Breaks this near to an end differ from it by rounding only. */
    double slack() {
        return Patchwork.ROUNDING / 16 * (Math.abs(from) + Math.abs(to));
    }

    /** Its ends, and those of the given breaks that lie between them by more than rounding. */
    double[] cutAt(double[] breaks) {
        double slack = slack();
        return Samples.between(
                from,
                to,
                Arrays.stream(breaks)
                        .filter(t -> t > from + slack && t < to - slack)
                        .toArray(),
                1);
    }

    double[] seams() {
        return domain.periodic()
                ? domain.breaksWithin(new double[] {domain.start(), domain.end()}, from, to)
                : new double[0];
    }

    /** What takes a range that crosses no seam into the domain. */
    double shift(double start, double end) {
        return domain.periodic()
                ? -domain.length() * Math.floor(((start + end) / 2 - domain.start()) / domain.length())
                : 0;
    }

    double inDomain(double t, double shift) {
        return Math.max(domain.start(), Math.min(domain.end(), t + shift));
    }
}
