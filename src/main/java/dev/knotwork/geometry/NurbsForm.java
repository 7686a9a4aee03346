package dev.knotwork.geometry;

import dev.knotwork.spline.Nurbs;
import java.util.Collections;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/**
 * A part of a curve or a surface as a spline over the same ranges of parameters, with the same direction and normal.
 *
 * @param errorBound no point is further than this from the source's; 0 where the form is exact to rounding. It passes
 *     the tolerance that was asked for only where the source itself has a wider gap.
 * @param proved false if the source has no bound on its derivatives, as an offset has none at a collapsed edge, so that
 *     the error was sampled
 * @param maps for each direction, from the source's parameter to the spline's, which differ for conics
 */
public record NurbsForm<N extends Nurbs<N>>(
        N nurbs, double errorBound, boolean proved, List<DoubleUnaryOperator> maps) {
    public NurbsForm {
        maps = List.copyOf(maps);
    }

    /** One that keeps the source's parameters. */
    static <N extends Nurbs<N>> NurbsForm<N> of(N nurbs, double errorBound, boolean proved) {
        return new NurbsForm<>(
                nurbs, errorBound, proved, Collections.nCopies(nurbs.degrees().size(), DoubleUnaryOperator.identity()));
    }

    static <N extends Nurbs<N>> NurbsForm<N> exact(N nurbs) {
        return of(nurbs, 0, true);
    }

    /** Another spline with the same error. */
    <M extends Nurbs<M>> NurbsForm<M> with(M other, DoubleUnaryOperator... otherMaps) {
        return new NurbsForm<>(other, errorBound, proved, List.of(otherMaps));
    }

    /** The parameter at which a spline curve has the source's point. */
    public double parameter(double t) {
        return maps.get(0).applyAsDouble(t);
    }

    /** The parameters at which a spline surface has the source's point. */
    public Uv parameters(Uv at) {
        return new Uv(parameter(at.u()), maps.get(1).applyAsDouble(at.v()));
    }
}
