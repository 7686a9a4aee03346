package dev.knotwork.step.read;

import dev.knotwork.geometry.BoundedSurface;
import dev.knotwork.geometry.CompositeCurve.Segment;
import dev.knotwork.geometry.Curve;
import dev.knotwork.geometry.Domain;
import dev.knotwork.geometry.Label;
import dev.knotwork.geometry.Labelled;
import dev.knotwork.geometry.Plane;
import dev.knotwork.geometry.Surface;
import dev.knotwork.geometry.TrimmedCurve;
import dev.knotwork.geometry.TrimmedSurface;
import dev.knotwork.geometry.edit.Styles;
import dev.knotwork.model.Body;
import dev.knotwork.model.EdgeUse;
import dev.knotwork.model.Face;
import dev.knotwork.model.Loop;
import dev.knotwork.model.Units;
import dev.knotwork.model.construct.Extrusion;
import dev.knotwork.model.construct.Profile;
import dev.knotwork.model.construct.Revolution;
import dev.knotwork.model.construct.Tube;
import dev.knotwork.space.Transform;
import dev.knotwork.space.Vector3;
import dev.knotwork.step.Instance;
import dev.knotwork.step.Value;
import dev.knotwork.step.schema.Attributes;
import dev.knotwork.step.schema.BadEntity;
import dev.knotwork.text.Damage;
import dev.knotwork.text.Lengths;
import dev.knotwork.trim.BoundaryCurves;
import dev.knotwork.trim.EdgeRange;
import java.util.ArrayList;
import java.util.List;

/** Reads extruded and revolved faces and areas, and swept discs, as B-reps. */
final class SweptSolidReader {
    static final List<String> TYPES = List.of(
            "EXTRUDED_FACE_SOLID",
            "REVOLVED_FACE_SOLID",
            "EXTRUDED_AREA_SOLID",
            "REVOLVED_AREA_SOLID",
            "SWEPT_DISK_SOLID");

    /** A parameter within this share of a curve's range of one of its ends is that end, written with fewer digits. */
    private static final double AT_END = 1e-6;

    private final Reading reading;
    private final Placements placements;
    private final Units units;
    private final CurveReader curves;
    private final FaceReader faces;

    SweptSolidReader(Reading reading, Units units, CurveReader curves, FaceReader faces) {
        this.reading = reading;
        this.placements = new Placements(reading);
        this.units = units;
        this.curves = curves;
        this.faces = faces;
    }

    /** What was swept becomes a face of the solid, and keeps its name and its style there. */
    Body read(Instance item, Label label, Attributes a) {
        reading.derivations.add(item);
        String type = Types.of(item);
        if (type.equals("SWEPT_DISK_SOLID")) {
            return tube(label, a);
        }
        Labelled swept = type.endsWith("FACE_SOLID") ? faces.face(a.instance(1)) : curves.surfaces.read(a.instance(1));
        Profile profile =
                Profile.of(swept instanceof Face face ? loops(face) : boundaries((Surface) swept), units.tolerance());
        Label start = swept.label()
                .withoutSource()
                .withStyle(Styles.drawing(swept.label().style()));
        Body solid;
        if (type.startsWith("EXTRUDED")) {
            solid = Extrusion.of(label, profile, start, placements.direction(a, 2), a.real(3));
        } else {
            Transform axis = placements.frame(a, 2);
            double angle = a.real(3) * units.angle();
            // The schema allows a negative angle, which turns the other way.
            Vector3 about = angle < 0 ? axis.z().times(-1) : axis.z();
            solid = Revolution.of(label, profile, start, axis.origin(), about, Math.abs(angle));
            if (Revolution.closedSlit(profile, axis.origin(), about, Math.abs(angle)) > units.tolerance()) {
                reading.repair(
                        Damage.CLOSED_OPENING,
                        item.number(),
                        "lacks a little of a whole turn, but more than the file's uncertainty; closed it");
            }
        }
        report(item, profile);
        return solid;
    }

    private void report(Instance item, Profile profile) {
        double millimetres = units.length().millimetres();
        if (profile.gap() > 0) {
            reading.repair("gaps in a profile", item.number(), "has a profile with small gaps; closed them");
        }
        if (profile.error() > 0) {
            reading.warn(
                    "approximated geometry",
                    item.number(),
                    "has an offset curve in its profile, which is approximated within "
                            + Lengths.roundedUp(profile.error() * millimetres));
        }
    }

    private List<List<Segment>> loops(Face face) {
        requirePlane(face.surface());
        return face.loops().stream()
                .filter(Loop.OfEdges.class::isInstance)
                .map(loop -> ((Loop.OfEdges) loop).uses())
                .map(uses ->
                        uses.stream().map(use -> segment(use, uses.size() == 1)).toList())
                .toList();
    }

    private Segment segment(EdgeUse use, boolean alone) {
        EdgeRange range = EdgeRange.of(use.edge(), units, alone);
        return new Segment(new TrimmedCurve(Label.NONE, use.edge().curve(), range.from(), range.to()), use.forward());
    }

    private List<List<Segment>> boundaries(Surface area) {
        requirePlane(area);
        List<List<Segment>> loops = new ArrayList<>();
        if (area instanceof BoundedSurface bounded) {
            bounded.boundaries().forEach(boundary -> loops.add(boundary.segments()));
        }
        if (!(area instanceof BoundedSurface bounded) || bounded.implicitOuter()) {
            Surface whole = area instanceof BoundedSurface bounded ? bounded.basis() : area;
            loops.add(BoundaryCurves.border(whole, units.tolerance()).segments());
        }
        return loops;
    }

    private static void requirePlane(Surface surface) {
        if (surface instanceof BoundedSurface bounded) {
            requirePlane(bounded.basis());
        } else if (surface instanceof TrimmedSurface trimmed) {
            requirePlane(trimmed.basis());
        } else if (!(surface instanceof Plane)) {
            throw new BadEntity("what it sweeps does not lie on a PLANE");
        }
    }

    private Body tube(Label label, Attributes a) {
        Curve directrix = curves.read(a.instance(1));
        Domain domain = directrix.domain();
        double from = parameter(a, 4, domain);
        double to = parameter(a, 5, domain);
        Curve path = new TrimmedCurve(Label.NONE, directrix, from, TrimReader.end(domain, from, to, true));
        return Tube.of(label, path, a.real(2), Value.UNSET.equals(a.get(3)) ? 0 : a.real(3), units.tolerance());
    }

    private double parameter(Attributes a, int index, Domain domain) {
        double t = new TrimReader(reading, units, curves).parameter(a.instance(1), a.real(index));
        for (double end : new double[] {domain.start(), domain.end()}) {
            if (domain.isBounded() && Math.abs(t - end) <= AT_END * domain.length()) {
                return end;
            }
        }
        if (!domain.periodic() && domain.inside(t) != t) {
            throw new BadEntity("its parameter " + a.real(index) + " lies beyond its directrix");
        }
        return t;
    }
}
