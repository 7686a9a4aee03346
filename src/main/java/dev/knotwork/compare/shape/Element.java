package dev.knotwork.compare.shape;

import dev.knotwork.geometry.Label;
import dev.knotwork.geometry.Labelled;
import dev.knotwork.model.Edge;
import dev.knotwork.model.Face;
import dev.knotwork.model.Vertex;
import dev.knotwork.model.edit.Tally;
import dev.knotwork.space.GeometryException;
import dev.knotwork.trim.EdgePath;
import dev.knotwork.trim.TrimmedFace;
import java.util.List;
import java.util.Optional;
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
    private final Tally tally;
    private @Nullable Locus locus;
    private boolean tried;

    Element(Labelled item, List<Label> labels, boolean inSolid, Tally tally) {
        this.item = item;
        this.labels = labels;
        this.inSolid = inSolid;
        this.tally = tally;
        Object numbers = Fingerprint.of(item);
        this.print = new Print(numbers.hashCode(), numbers);
    }

    /** Empty, and reported, if it is no bounded set of points. */
    synchronized Optional<Locus> locus() {
        if (!tried) {
            tried = true;
            try {
                locus = newLocus();
            } catch (IllegalArgumentException e) {
                tally.loseOne("not compared", item.label(), "is not compared: " + e.getMessage());
            }
        }
        return Optional.ofNullable(locus);
    }

    private Locus newLocus() {
        if (item instanceof Face face) {
            return new FaceLocus(TrimmedFace.of(face));
        } else if (item instanceof Edge edge) {
            return new CurveLocus(new EdgePath(edge));
        } else if (item instanceof Vertex vertex) {
            return new Locus.OfPoint(vertex.point());
        }
        throw new GeometryException("it has no end");
    }
}
