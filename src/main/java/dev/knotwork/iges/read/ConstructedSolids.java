package dev.knotwork.iges.read;

import dev.knotwork.geometry.CompositeCurve.Segment;
import dev.knotwork.geometry.Curve;
import dev.knotwork.geometry.Label;
import dev.knotwork.iges.schema.BadParameter;
import dev.knotwork.iges.schema.Parameters;
import dev.knotwork.iges.schema.Type;
import dev.knotwork.model.Body;
import dev.knotwork.model.construct.Extrusion;
import dev.knotwork.model.construct.Lobes;
import dev.knotwork.model.construct.Primitives;
import dev.knotwork.model.construct.Profile;
import dev.knotwork.model.construct.Revolution;
import dev.knotwork.numeric.Axes;
import dev.knotwork.space.Transform;
import dev.knotwork.space.Vector3;
import dev.knotwork.text.Damage;
import dev.knotwork.text.Lengths;
import java.util.List;

/** Reads the primitives and the swept solids of constructive solid geometry, 150 to 168, as B-reps. */
final class ConstructedSolids {
    /** The form of a solid of revolution whose curve is closed by way of its axis. */
    private static final int CLOSED_TO_AXIS = 0;

    private final Reading reading;
    private final CurveReader curves;

    ConstructedSolids(Reading reading, CurveReader curves) {
        this.reading = reading;
        this.curves = curves;
    }

    /** In its own space. A solid of revolution that narrows to its axis is a body on each side of that place. */
    List<Body> defined(Parameters p) {
        Label label = reading.labels.of(p);
        return p.entity().type() == Type.REVOLVED_SOLID ? revolved(label, p) : List.of(single(label, p));
    }

    private Body single(Label label, Parameters p) {
        return switch (p.entity().type()) {
            case Type.BLOCK -> Primitives.block(label, frame(p, 4), p.vector(1));
            case Type.WEDGE -> Primitives.wedge(label, frame(p, 5), p.vector(1), p.real(4));
            case Type.SOLID_CYLINDER -> Primitives.cylinder(label, axis(p, 3), p.real(1), p.real(2));
            case Type.SOLID_CONE -> Primitives.cone(label, axis(p, 4), p.real(1), p.real(2), p.real(3));
            case Type.SOLID_SPHERE -> Primitives.sphere(label, Transform.translation(p.vector(2)), p.real(1));
            case Type.SOLID_TORUS -> Primitives.torus(label, axis(p, 3), p.real(1), p.real(2));

            case Type.EXTRUDED_SOLID -> extruded(label, p);
            case Type.ELLIPSOID -> Primitives.ellipsoid(label, frame(p, 4), p.vector(1));
            default -> throw new BadParameter("it is no solid that Knotwork reads");
        };
    }

    /** Each coordinate that is omitted takes its own default. */
    private static Vector3 direction(Parameters p, int at, Vector3 byDefault) {
        return new Vector3(p.real(at, byDefault.x()), p.real(at + 1, byDefault.y()), p.real(at + 2, byDefault.z()));
    }

    /** From a point and a z axis. */
    private static Transform axis(Parameters p, int at) {
        return Transform.frame(p.vector(at), direction(p, at + 3, Vector3.Z));
    }

    /** From a point, an x axis and a z axis. If those are not at right angles, it is z that gives way. */
    private static Transform frame(Parameters p, int at) {
        Vector3 x = direction(p, at + 3, Vector3.X).unit();
        Vector3 z = direction(p, at + 6, Vector3.Z);
        if (!Axes.areIndependent(x, z)) {
            throw new BadParameter("its x axis and its z axis span no plane");
        }
        return Transform.frame(p.vector(at), z.rejectedFrom(x), x);
    }

    private Body extruded(Label label, Parameters p) {
        Profile profile = within(curves.read(p.entity(1)));
        return reported(p, profile, Extrusion.of(label, profile, Label.NONE, direction(p, 3, Vector3.Z), p.real(2)));
    }

    /** An open curve is closed by a line between its ends, or by lines from its ends to the axis. */
    private List<Body> revolved(Label label, Parameters p) {
        Curve curve = curves.read(p.entity(1));
        Transform axis = axis(p, 3);
        double tolerance = reading.units.tolerance();
        List<Profile> profiles = Profile.isClosed(curve, tolerance)
                ? List.of(within(curve))
                : p.entity().form() == CLOSED_TO_AXIS
                        ? Lobes.of(curve, axis.origin(), axis.z(), tolerance)
                        : List.of(Profile.closing(curve, List.of(), tolerance));
        double angle = 2 * Math.PI * p.real(2, 1);
        for (Profile profile : profiles) {
            double slit = Revolution.closedSlit(profile, axis.origin(), axis.z(), angle);
            if (slit > tolerance) {
                reading.repairs.addAs(
                        Damage.CLOSED_OPENING,
                        p.entity(),
                        "closed turn",
                        slit,
                        "lacks only "
                                + Lengths.roundedUp(
                                        slit * reading.units.length().millimetres()) + " of a whole turn; closed it");
            }
        }
        return profiles.stream()
                .map(profile ->
                        reported(p, profile, Revolution.of(label, profile, Label.NONE, axis.origin(), axis.z(), angle)))
                .toList();
    }

    private Profile within(Curve closed) {
        return Profile.of(List.of(List.of(new Segment(closed, true))), reading.units.tolerance());
    }

    private Body reported(Parameters p, Profile profile, Body solid) {
        if (profile.gap() > 0) {
            reading.repairs.add(
                    p.entity(),
                    "gaps in a profile",
                    profile.gap(),
                    "has a profile with gaps of up to "
                            + Lengths.roundedUp(
                                    profile.gap() * reading.units.length().millimetres())
                            + "; closed them");
        }
        reading.approximated(p.entity(), "an offset curve in its profile", profile.error());
        return solid;
    }
}
