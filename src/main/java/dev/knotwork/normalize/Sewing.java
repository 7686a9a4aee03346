package dev.knotwork.normalize;

import dev.knotwork.concurrent.Parallel;
import dev.knotwork.geometry.Geometry;
import dev.knotwork.model.Body;
import dev.knotwork.model.Face;
import dev.knotwork.model.Model;
import dev.knotwork.model.Part;
import dev.knotwork.model.Units;
import dev.knotwork.model.edit.PlacedScales;
import dev.knotwork.model.edit.Rebuild;
import dev.knotwork.space.Transform;
import dev.knotwork.text.Lengths;
import dev.knotwork.trim.LoopRepairs;
import dev.knotwork.trim.RoughBox;
import java.util.List;

/** Joins the loose faces of each part into shells, and closed shells into solids. No surface moves. */
public final class Sewing extends Rebuild {
    /** With no tolerance given, gaps up to this share of a part's size are taken for sloppiness. */
    private static final double WIDEST_GAP = 1e-3;

    private final PlacedScales placed;
    private final double tolerance;
    private final ChangeLog log;
    private final SewnRestyles restyles;

    private Sewing(PlacedScales placed, double tolerance, ChangeLog log) {
        this.placed = placed;
        this.tolerance = tolerance;
        this.log = log;
        this.restyles = new SewnRestyles(log);
    }

    /** The tolerance is in millimetres; with 0, each part's is chosen from its size. */
    public static Model apply(Model model, double tolerance, ChangeLog log) {
        return new Sewing(new PlacedScales(model), tolerance, log).model(model);
    }

    @Override
    protected Part newPart(Part old) {
        Part part = restyles.carried(old, super.newPart(old));
        LooseFaces loose = new LooseFaces(old.bodies(), old.units(), log);
        if (loose.faces.isEmpty()) {
            return part;
        }
        double size = RoughBox.of(old.bodies(), Transform.IDENTITY).diagonal();
        double unit = old.units().length().millimetres() * placed.of(old);
        double limit = tolerance > 0 ? tolerance / unit : WIDEST_GAP * size;
        EdgeMatching matching = new EdgeMatching(loose.faces, old.units(), size, limit, unit, log);
        if (tolerance == 0) {
            log.job.report.warnOne(
                    "sewing tolerance",
                    old.label(),
                    "sewed with a tolerance of " + Lengths.roundedUp(limit * unit)
                            + ", a thousandth of the part's size");
        }
        List<Face> faces = Parallel.map(
                matching.faces(old.units()), face -> LoopRepairs.applied(face, log.job.layOut(face, old.units())));
        List<Body> sewn = new Enclosures(Shells.of(faces, log), old.units(), log).bodies();
        if (!matching.changedAnything() && sewn.stream().noneMatch(Body.Solid.class::isInstance)) {
            return part;
        }
        matching.recordSplits();
        return part.with(loose.replacedBy(sewn));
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
