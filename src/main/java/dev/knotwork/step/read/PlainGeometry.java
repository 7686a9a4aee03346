package dev.knotwork.step.read;

import static dev.knotwork.step.syntax.Cursor.require;

import dev.knotwork.geometry.Circle;
import dev.knotwork.geometry.Cone;
import dev.knotwork.geometry.Curve;
import dev.knotwork.geometry.Cylinder;
import dev.knotwork.geometry.Ellipse;
import dev.knotwork.geometry.ExtrudedSurface;
import dev.knotwork.geometry.Form;
import dev.knotwork.geometry.Geometry;
import dev.knotwork.geometry.Label;
import dev.knotwork.geometry.Line;
import dev.knotwork.geometry.Pcurve;
import dev.knotwork.geometry.Plane;
import dev.knotwork.geometry.RevolvedSurface;
import dev.knotwork.geometry.Sphere;
import dev.knotwork.geometry.SplineCurve;
import dev.knotwork.geometry.SplineSurface;
import dev.knotwork.geometry.Surface;
import dev.knotwork.geometry.SurfaceCurve;
import dev.knotwork.geometry.Torus;
import dev.knotwork.model.Units;
import dev.knotwork.report.Limits;
import dev.knotwork.space.GeometryException;
import dev.knotwork.space.Transform;
import dev.knotwork.step.Instance;
import dev.knotwork.step.read.ReadItems.Done;
import dev.knotwork.step.schema.SplineKind;
import dev.knotwork.step.syntax.Cursor;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Reads plain curves and surfaces straight from the tape, on any number of threads.
 *
 * <p>An instance is plain if it is of one of the commonest types, has the attributes of that type in their usual form, is
 * made from plain instances alone, and needs no repair, warning or derivation. That is nearly all of most files. At
 * anything else reading stops, and leaves the instance to the general reader of its family, which defines what it means
 * and reports what is wrong. Both read in the same order, so what has been read and marked by then is what the general
 * reader would have. It depends on the file alone, and not on which thread came first.
 */
final class PlainGeometry {
    /** A surface curve, its pcurve, a swept surface and its profile. */
    static final int MOST_HEIGHT = 4;

    final PlainPlacements placements;

    private final Reading reading;
    private final double angleUnit;
    private final Limits limits;

    // The places that were tried as splines in vain. A large one may fail at its end, and have many users.
    private final Set<Integer> noPlainCurves = ConcurrentHashMap.newKeySet();
    private final Set<Integer> noPlainSurfaces = ConcurrentHashMap.newKeySet();

    PlainGeometry(Reading reading, Units units) {
        this.reading = reading;
        this.placements = new PlainPlacements(reading);
        this.angleUnit = units.angle();
        this.limits = reading.file.options().limits();
    }

    /** Reads a curve or a surface if it is plain, so that {@link Reading#once} finds it. */
    void readAhead(Instance instance, boolean isCurve) {
        int place = reading.parsed.find(instance.number());
        if (reading.items.at(place) != null || !reading.nesting.hasRoomFor(MOST_HEIGHT)) {
            return;
        }
        try {
            if (isCurve) {
                curve(place);
            } else {
                surface(place);
            }
        } catch (Cursor.Mismatch | GeometryException notPlain) {
            // The general reader comes to the same place, and reports any fault.
        }
    }

    /** What has been read at a place, if anything has. It must be plain, and of this kind. */
    @Nullable
    Done known(int place, Class<?> kind) {
        Done done = reading.items.at(place);
        require(done == null || (done.plain() && kind.isInstance(done.item())));
        return done;
    }

    Done keep(int place, Object item, int height) {
        return reading.items.add(place, new Done(item, height, true));
    }

    Done curve(int place) {
        Done known = known(place, Curve.class);
        if (known != null) {
            // A pcurve that an edge or a curve stands on may have to be cut to one turn.
            require(!(known.item() instanceof Pcurve));
            return known;
        }
        return switch (reading.parsed.recordsAt(place).type()) {
            case "SURFACE_CURVE" -> onSurfaces(place, SurfaceCurve.Kind.SURFACE);
            case "SEAM_CURVE" -> onSurfaces(place, SurfaceCurve.Kind.SEAM);
            case "INTERSECTION_CURVE" -> onSurfaces(place, SurfaceCurve.Kind.INTERSECTION);
            default -> basicCurve(place);
        };
    }

    /** One that is made from no other. */
    private Done basicCurve(int place) {
        Done known = known(place, Curve.class);
        if (known != null) {
            require(known.height() == 1);
            return known;
        }
        String type = reading.parsed.recordsAt(place).type();
        return keep(
                place,
                switch (type) {
                    case "LINE" -> {
                        Cursor a = placements.enter(place, type, 3);
                        yield new Line(label(place, a), placements.point(a.place()), placements.vector(a.place()));
                    }
                    case "CIRCLE" -> {
                        Cursor a = placements.enter(place, type, 3);
                        yield new Circle(label(place, a), placements.frame(a.place()), a.real());
                    }
                    case "ELLIPSE" -> {
                        Cursor a = placements.enter(place, type, 4);
                        yield new Ellipse(label(place, a), placements.frame(a.place()), a.real(), a.real());
                    }
                    default -> spline(place, SplineKind.CURVE);
                },
                1);
    }

    private Geometry spline(int place, SplineKind kind) {
        Set<Integer> failed = kind == SplineKind.CURVE ? noPlainCurves : noPlainSurfaces;
        require(!failed.contains(place));
        try {
            PlainSpline spline = new PlainSpline(placements, limits, kind, reading.parsed.recordsAt(place));
            reading.taken.entered.addPlace(place);
            Label label = reading.labelAt(place, spline.name());
            return kind == SplineKind.CURVE
                    ? new SplineCurve(label, spline.curve(), Form.NURBS)
                    : new SplineSurface(label, spline.surface(), Form.NURBS);
        } catch (Cursor.Mismatch | GeometryException notPlain) {
            failed.add(place);
            throw notPlain;
        }
    }

    private Done onSurfaces(int place, SurfaceCurve.Kind kind) {
        Cursor a = placements.enter(place, placements.record(place), 4);
        Label label = label(place, a);
        Curve curve = (Curve) basicCurve(a.place()).item();
        List<Geometry> on = new ArrayList<>(2);
        int height = 1;
        for (Cursor list = a.list(); list.hasNext(); ) {
            int member = list.place();
            Done done = reading.parsed.recordsAt(member).type().equals("PCURVE") ? pcurve(member) : surface(member);
            on.add((Geometry) done.item());
            height = Math.max(height, done.height());
        }
        return keep(
                place,
                new SurfaceCurve(label, on.size() < 2 ? SurfaceCurve.Kind.SURFACE : kind, curve, on),
                height + 1);
    }

    /** A plain surface has the parameters that the file states, but for the unit of angles. */
    private Done pcurve(int place) {
        Done known = known(place, Pcurve.class);
        if (known != null) {
            return known;
        }
        Cursor a = placements.enter(place, "PCURVE", 3);
        String name = a.text();
        Done surface = surface(a.place());
        Label label = reading.labelAt(place, name);
        Cursor items = placements
                .enter(a.place(), "DEFINITIONAL_REPRESENTATION", 3)
                .skip(1)
                .list();
        Curve flat = (Curve) basicCurve(items.place()).item();
        return keep(place, new Pcurve(label, (Surface) surface.item(), flat, angleUnit), surface.height() + 1);
    }

    Done surface(int place) {
        Done known = known(place, Surface.class);
        if (known != null) {
            return known;
        }
        String type = reading.parsed.recordsAt(place).type();
        return switch (type) {
            case "PLANE", "CYLINDRICAL_SURFACE", "SPHERICAL_SURFACE", "CONICAL_SURFACE", "TOROIDAL_SURFACE" ->
                keep(place, elementary(place, type), 1);
            case "SURFACE_OF_REVOLUTION", "SURFACE_OF_LINEAR_EXTRUSION" -> keep(place, swept(place, type), 2);
            default -> keep(place, spline(place, SplineKind.SURFACE), 1);
        };
    }

    private Surface elementary(int place, String type) {
        boolean twoSizes = type.equals("CONICAL_SURFACE") || type.equals("TOROIDAL_SURFACE");
        Cursor a = placements.enter(place, type, twoSizes ? 4 : type.equals("PLANE") ? 2 : 3);
        Label label = label(place, a);
        int frame = a.place();
        double radius = a.hasNext() ? a.real() : 0;
        double second = a.hasNext() ? a.real() : 0;
        require(radius >= 0);
        Transform position = placements.frame(frame);
        return switch (type) {
            case "PLANE" -> new Plane(label, position);
            case "CYLINDRICAL_SURFACE" -> new Cylinder(label, position, radius);
            case "SPHERICAL_SURFACE" -> new Sphere(label, position, radius);
            case "CONICAL_SURFACE" -> new Cone(label, position, radius, second * angleUnit);
            default -> new Torus(label, position, Math.abs(radius), second, Torus.Sheet.WHOLE);
        };
    }

    private Surface swept(int place, String type) {
        Cursor a = placements.enter(place, type, 3);
        Label label = label(place, a);
        int profile = a.place();
        if (type.equals("SURFACE_OF_LINEAR_EXTRUSION")) {
            return new ExtrudedSurface(label, (Curve) basicCurve(profile).item(), placements.vector(a.place()));
        }
        Transform axis = placements.frame(a.place());
        return new RevolvedSurface(label, (Curve) basicCurve(profile).item(), axis.origin(), axis.z());
    }

    /** The name is the next attribute. */
    Label label(int place, Cursor a) {
        return reading.labelAt(place, a.text());
    }
}
