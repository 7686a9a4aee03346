package dev.knotwork.normalize;

import dev.knotwork.geometry.Geometry;
import dev.knotwork.model.Body;
import dev.knotwork.model.Face;
import dev.knotwork.model.Model;
import dev.knotwork.model.Part;
import dev.knotwork.model.Units;
import dev.knotwork.model.edit.Rebuild;
import dev.knotwork.space.Transform;
import dev.knotwork.text.Lengths;
import dev.knotwork.trim.RoughBox;
import java.util.List;
import java.util.stream.Stream;

/** Joins the loose faces of each part into shells, and closed shells into solids. No surface moves. */
public final class Sewing extends Rebuild {
    /** With no tolerance given, gaps up to this share of a part's size are taken for sloppiness. */
    private static final double WIDEST_GAP = 1e-3;

    private final double tolerance;
    private final Ledger ledger;

    private Sewing(double tolerance, Ledger ledger) {
        this.tolerance = tolerance;
        this.ledger = ledger;
    }

    /** The tolerance is in millimetres; with 0, each part's is chosen from its size. */
    public static Model apply(Model model, double tolerance, Ledger ledger) {
        return new Sewing(tolerance, ledger).model(model);
    }

    @Override
    protected Part newPart(Part old) {
        Part part = super.newPart(old);
        LooseFaces loose = new LooseFaces(old.bodies(), old.units());
        if (loose.faces.isEmpty()) {
            return part;
        }
        double size = RoughBox.of(old.bodies(), Transform.IDENTITY).diagonal();
        double unit = old.units().length().millimetres();
        double limit = tolerance > 0 ? tolerance / unit : WIDEST_GAP * size;
        Stitches stitches = new Stitches(loose.faces, size, limit, unit, ledger);
        if (tolerance == 0) {
            ledger.tally.warnOne(
                    "sewing tolerance",
                    old.label(),
                    "sewn with a tolerance of " + Lengths.roundedUp(limit * unit)
                            + ", a thousandth of the part's size");
        }
        List<Face> faces = stitches.faces(old.units());
        List<Body> sewn = new Enclosures(Shells.of(faces, ledger), old.units(), ledger).bodies();
        if (!stitches.changedAnything() && sewn.stream().noneMatch(Body.Solid.class::isInstance)) {
            return part;
        }
        return part.with(Stream.concat(loose.others.stream(), sewn.stream().map(loose::labelled))
                .toList());
    }

    @Override
    protected Body newBody(Body old, Units units) {
        return old;
    }

    @Override
    protected Geometry newGeometry(Geometry old, Units units) {
        return old;
    }
}
