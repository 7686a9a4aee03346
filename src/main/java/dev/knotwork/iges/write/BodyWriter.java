package dev.knotwork.iges.write;

import dev.knotwork.concurrent.Parallel;
import dev.knotwork.geometry.BoundedSurface;
import dev.knotwork.geometry.Curve;
import dev.knotwork.geometry.Derived;
import dev.knotwork.geometry.Elementary;
import dev.knotwork.geometry.Freeform;
import dev.knotwork.geometry.Label;
import dev.knotwork.geometry.Labelled;
import dev.knotwork.geometry.OffsetSurface;
import dev.knotwork.geometry.SplineCurve;
import dev.knotwork.geometry.SplineSurface;
import dev.knotwork.geometry.Style;
import dev.knotwork.geometry.Surface;
import dev.knotwork.geometry.TrimmedSurface;
import dev.knotwork.iges.schema.Type;
import dev.knotwork.job.EdgeRanges;
import dev.knotwork.model.Body;
import dev.knotwork.model.Edge;
import dev.knotwork.model.Face;
import dev.knotwork.model.Occurrence;
import dev.knotwork.model.Shell;
import dev.knotwork.model.Units;
import dev.knotwork.model.Vertex;
import dev.knotwork.model.edit.Restyling;
import dev.knotwork.model.visit.BodyVisitor;
import dev.knotwork.space.GeometryException;
import dev.knotwork.spline.Basis;
import dev.knotwork.spline.Direction;
import dev.knotwork.spline.Nurbs;
import dev.knotwork.spline.NurbsCurve;
import dev.knotwork.spline.NurbsSurface;
import dev.knotwork.trim.EdgeRange;
import dev.knotwork.trim.FaceLayout;
import dev.knotwork.trim.Outline;
import dev.knotwork.trim.TrimmedFace;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Writes the bodies of one part. Every face and curve gets the style that it is shown in, since few systems hand styles down. */
final class BodyWriter {
    private static final int UNORDERED_GROUP = 7;

    private final Output out;
    private final boolean asFaces;
    private final CurveWriter curves;
    private final SurfaceWriter surfaces;
    private final TrimWriter trims;
    private final Units units;
    private final EdgeRanges ranges;
    private final Map<String, Style> restyles;

    BodyWriter(
            Output out,
            CurveWriter curves,
            SurfaceWriter surfaces,
            boolean asFaces,
            PreparedBodies.OfPart part,
            List<Occurrence.Restyle> inThisPlace) {
        this.restyles = Restyling.bySource(inThisPlace);
        this.out = out;
        this.curves = curves;
        this.surfaces = surfaces;
        this.asFaces = asFaces;
        this.units = part.units();
        this.ranges = part.ranges();
        trims = new TrimWriter(out, curves, surfaces);
    }

    /** The entities that stand for one of the {@link PreparedBodies} in a place: a solid, a group under its name, or its members. */
    List<Integer> add(Body body, Role place) {
        Role role = place.of(body.label());
        boolean named = !body.label().name().isEmpty();
        Role member = named ? role.member() : role.of(Label.NONE);
        return new BodyVisitor<List<Integer>>() {
            @Override
            public List<Integer> solid(Body.Solid solid) {
                return asFaces
                        ? group(facesOf(solid, role.member()), role)
                        : asSolid(solid, role).stream().toList();
            }

            @Override
            public List<Integer> sheet(Body.Sheet sheet) {
                return underItsName(shellsOf(sheet, member));
            }

            @Override
            public List<Integer> wireframe(Body.Wireframe wires) {
                return underItsName(edgesOf(wires, member));
            }

            @Override
            public List<Integer> freeGeometry(Body.FreeGeometry free) {
                return underItsName(itemsOf(free, member));
            }

            private List<Integer> underItsName(List<Integer> members) {
                return named ? group(members, role) : members;
            }
        }.visit(body);
    }

    private List<Integer> group(List<Integer> members, Role role) {
        return members.isEmpty()
                ? members
                : List.of(out.add(Type.ASSOCIATIVITY, UNORDERED_GROUP, role, text -> {
                    text.integers(members.size());
                    members.forEach(text::integers);
                }));
    }

    private Optional<Integer> asSolid(Body.Solid solid, Role role) {
        SolidWriter shells = new SolidWriter(out, curves, surfaces, solid.shells(), units, ranges);
        return shells.shell(solid.outer(), true, role.part().of(solid.outer().label()))
                .map(outer -> {
                    List<Integer> voids = solid.voids().stream()
                            .flatMap(shell ->
                                    shells.shell(shell, true, role.part().of(shell.label())).stream())
                            .toList();
                    return out.add(Type.SOLID, 0, role, text -> {
                        text.integers(outer, 1, voids.size());
                        voids.forEach(shell -> text.integers(shell, 0));
                    });
                });
    }

    private List<Integer> facesOf(Body.Solid solid, Role role) {
        List<Integer> members = new ArrayList<>();
        faces(solid.outer(), role.of(solid.outer().label()), members);
        solid.voids().forEach(shell -> faces(shell.reversed(), role.of(shell.label()), members));
        return members;
    }

    private List<Integer> shellsOf(Body.Sheet sheet, Role role) {
        List<Integer> members = new ArrayList<>();
        for (Shell shell : sheet.shells()) {
            if (asFaces) {
                faces(shell, role.of(shell.label()), members);
            } else if (shell.label().equals(Label.NONE) && shell.faces().size() == 1 && !shell.closed()) {
                faces(shell, role, members);
            } else {
                new SolidWriter(out, curves, surfaces, List.of(shell), units, ranges)
                        .sheet(shell, role.of(shell.label()))
                        .ifPresent(members::add);
            }
        }
        return members;
    }

    private List<Integer> edgesOf(Body.Wireframe wires, Role role) {
        List<Integer> members = new ArrayList<>();
        for (Edge edge : wires.edges()) {
            attempt(edge, "skipped the edge", () -> {
                EdgeRange range = out.job.follow(edge, units);
                members.add(curves.add(edge.curve(), range.low(), range.high(), role.of(edge.label())));
            });
        }
        return members;
    }

    private List<Integer> itemsOf(Body.FreeGeometry free, Role role) {
        List<Integer> members = new ArrayList<>();
        for (Vertex point : free.points()) {
            members.add(out.add(
                    Type.POINT,
                    0,
                    restyled(point, role),
                    text -> text.vector(point.point()).integers(0)));
        }
        for (Curve curve : free.curves()) {
            if (isInSpace(curve)) {
                attempt(curve, "skipped the curve", () -> members.addAll(curve(curve, restyled(curve, role))));
            }
        }
        for (Surface surface : free.surfaces()) {
            attempt(surface, "skipped the surface", () -> members.addAll(surface(surface, restyled(surface, role))));
        }
        return members;
    }

    /** Topology comes with its restyles applied. Free geometry gets them here, and so need not be copied. */
    private Role restyled(Labelled item, Role place) {
        Label label = item.label();
        return place.of(label.withStyle(label.style().under(restyles.getOrDefault(label.source(), Style.NONE))));
    }

    private void faces(Shell shell, Role role, List<Integer> members) {
        List<FaceLayout> layouts = Parallel.map(shell.faces(), face -> out.job.layOut(face, units));
        for (int i = 0; i < layouts.size(); i++) {
            Face face = shell.faces().get(i);
            FaceLayout layout = layouts.get(i);
            attempt(
                    face,
                    "skipped the face",
                    () -> members.addAll(trims.add(face, layout.orThrow(), role.of(face.label()))));
        }
    }

    private boolean isInSpace(Curve curve) {
        if (curve instanceof SplineCurve spline && spline.spline().dimension() == 2) {
            out.tally.loseOne(
                    "pcurve without its surface",
                    curve.label(),
                    "has two coordinates, so it is a pcurve and no free geometry; skipped");
            return false;
        }
        return true;
    }

    private List<Integer> curve(Curve curve, Role role) {
        List<NurbsCurve> parts = curve instanceof SplineCurve spline ? partsIfBroken(spline) : List.of();
        return parts.isEmpty()
                ? List.of(curves.whole(curve, role))
                : parts.stream().map(part -> curves.nurbs(part, role)).toList();
    }

    /** The splines of IGES are continuous. Empty for one that is so already. */
    private <N extends Nurbs<N>> List<N> partsIfBroken(Freeform<N> spline) {
        List<N> parts = spline.onKnots().continuousParts();
        if (parts.size() > 1) {
            // A knot may stand often enough for a jump, and yet have none.
            parts = spline.onKnots().to(Basis.BEZIER).toBezierKnots().continuousParts();
        }
        if (parts.size() == 1) {
            return List.of();
        }
        out.tally.warn(
                "split spline", spline.label(), "has pieces that do not meet; written as " + parts.size() + " splines");
        return parts;
    }

    private List<Integer> surface(Surface surface, Role role) {
        if (surface instanceof SplineSurface spline) {
            List<NurbsSurface> parts = partsIfBroken(spline);
            return parts.isEmpty()
                    ? List.of(surfaces.spline(spline, role))
                    : parts.stream()
                            .map(part -> surfaces.spline(SplineSurface.of(part), role))
                            .toList();
        } else if (surface instanceof Elementary elementary
                && !surface.domain(Direction.V).isBounded()) {
            return List.of(surfaces.endless(elementary, role));
        }
        Face face = new Face(surface.label(), surface, true, List.of());
        Face outlined =
                surface instanceof Derived && !(surface instanceof OffsetSurface) ? Outline.of(face, out.units) : face;
        TrimmedFace trimmed = out.job.layOut(outlined, units).orThrow();
        return surface instanceof BoundedSurface
                        || (surface instanceof TrimmedSurface && isKeptWhole(trimmed.surface()))
                ? trims.add(face, trimmed, role)
                : List.of(surfaces.rectangle(surface, trimmed, role));
    }

    /** A spline is never cut down to a part of it, and so neither is its offset. */
    private static boolean isKeptWhole(Surface surface) {
        return surface instanceof OffsetSurface offset ? isKeptWhole(offset.basis()) : surface instanceof SplineSurface;
    }

    private void attempt(Labelled item, String cost, Runnable write) {
        try {
            write.run();
        } catch (GeometryException e) {
            out.unwritable(item, e, cost);
        }
    }
}
