package dev.knotwork.compare.shape;

import dev.knotwork.model.Units;
import dev.knotwork.model.edit.Placed;
import dev.knotwork.report.Diagnostic;
import dev.knotwork.report.Location;
import dev.knotwork.text.Lengths;
import dev.knotwork.trim.RoughBox;
import java.util.List;
import java.util.stream.DoubleStream;

/**
 * The tolerance of a comparison that is given none: the widest that either model states for what is compared of it.
 *
 * @param warnings one, if it is wide beside the models, since a file could excuse its own faults with it
 */
public record StatedTolerance(double millimetres, List<Diagnostic> warnings) {
    /** Of a model's size: what the trimming of its faces can be trusted to. */
    private static final double FINEST = 1e-7;

    /** Of a model's size: a wider tolerance may hide a real feature. */
    private static final double WIDE = 1e-4;

    private record Statement(double tolerance, double size, Location file) {
        static Statement of(Shape shape) {
            List<Placed> places = shape.products.places();
            double size = RoughBox.of(places).diagonal();
            double tolerance = places.stream()
                    .filter(place -> !place.part().bodies().isEmpty())
                    .mapToDouble(place -> inMillimetres(place.part().units()))
                    .reduce(FINEST * size, Math::max);
            return new Statement(tolerance, size, shape.model.origin().locate(""));
        }

        private static double inMillimetres(Units units) {
            return units.tolerance() * units.length().millimetres();
        }
    }

    public static StatedTolerance of(Shape first, Shape second) {
        Statement one = Statement.of(first);
        Statement other = Statement.of(second);
        Statement widest = other.tolerance > one.tolerance ? other : one;
        double size = DoubleStream.of(one.size, other.size)
                .filter(each -> each > 0)
                .min()
                .orElse(Double.POSITIVE_INFINITY);
        return new StatedTolerance(
                widest.tolerance,
                widest.tolerance > WIDE * size
                        ? List.of(Diagnostic.warning(
                                "wide tolerance",
                                widest.file,
                                "",
                                "the tolerance " + Lengths.rounded(widest.tolerance)
                                        + " comes from this model, and is over 1e-4 of the size of about "
                                        + Lengths.roundedUp(size)
                                        + "; give a tolerance to find smaller differences"))
                        : List.of());
    }
}
