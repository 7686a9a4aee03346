package dev.knotwork.iges.write;

import dev.knotwork.geometry.BoundedSurface;
import dev.knotwork.geometry.Curve;
import dev.knotwork.geometry.Derived;
import dev.knotwork.geometry.Elementary;
import dev.knotwork.geometry.Label;
import dev.knotwork.geometry.Labelled;
import dev.knotwork.geometry.OffsetSurface;
import dev.knotwork.geometry.SplineCurve;
import dev.knotwork.geometry.SplineSurface;
import dev.knotwork.geometry.Surface;
import dev.knotwork.iges.schema.Type;
import dev.knotwork.model.Body;
import dev.knotwork.model.Face;
import dev.knotwork.model.Shell;
import dev.knotwork.spline.Direction;
import dev.knotwork.trim.EdgeRange;
import dev.knotwork.trim.FaceLayout;
import dev.knotwork.trim.Outline;
import dev.knotwork.trim.Seams;
import dev.knotwork.trim.TrimmedFace;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** Writes bodies. Every face and curve gets the style that it is shown in, since few systems hand styles down. */
final class BodyWriter {
    private static final int UNORDERED_GROUP = 7;

    private final Output out;
    private final boolean asFaces;
    private final CurveWriter curves;
    private final SurfaceWriter surfaces;
    private final TrimWriter trims;

    BodyWriter(Output out, boolean asFaces) {
        this.out = out;
        this.asFaces = asFaces;
        curves = new CurveWriter(out);
        surfaces = new SurfaceWriter(out, curves);
        trims = new TrimWriter(out, curves, surfaces);
    }

    /** The entities that stand for a body in a place: a solid, a group under the body's name, or its members. */
    List<Integer> add(Body given, Role place) {
        Body body = asFaces
                ? given
                : Seams.add(List.of(given), out.units, FaceLayout::of).get(0);
        Role role = place.of(body.label());
        if (body instanceof Body.Solid solid && !asFaces) {
            return solid(solid, role).stream().toList();
        }
        boolean grouped = !body.label().name().isEmpty() || body instanceof Body.Solid;
        List<Integer> members = members(body, grouped ? role.member() : role.of(Label.NONE));
        return grouped && !members.isEmpty()
                ? List.of(out.add(Type.ASSOCIATIVITY, UNORDERED_GROUP, role, text -> {
                    text.integers(members.size());
                    members.forEach(text::integers);
                }))
                : members;
    }

    private Optional<Integer> solid(Body.Solid solid, Role role) {
        SolidWriter shells = new SolidWriter(out, curves, surfaces, solid.shells());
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

    private List<Integer> members(Body body, Role role) {
        List<Integer> members = new ArrayList<>();
        if (body instanceof Body.FreeGeometry free) {
            free.points()
                    .forEach(point -> members.add(out.add(
                            Type.POINT,
                            0,
                            role.of(point.label()),
                            text -> text.vector(point.point()).integers(0))));
            free.curves().stream()
                    .filter(this::isInSpace)
                    .forEach(curve -> attempt(curve, () -> members.add(curves.whole(curve, role.of(curve.label())))));
            free.surfaces()
                    .forEach(surface ->
                            attempt(surface, () -> members.addAll(surface(surface, role.of(surface.label())))));
        } else if (body instanceof Body.Wireframe wires) {
            wires.edges()
                    .forEach(edge -> attempt(edge, () -> {
                        EdgeRange range = EdgeRange.of(edge);
                        members.add(curves.add(edge.curve(), range.low(), range.high(), role.of(edge.label())));
                    }));
        } else if (asFaces) {
            for (int i = 0; i < body.shells().size(); i++) {
                Shell shell = body.shells().get(i);
                faces(i > 0 && body instanceof Body.Solid ? shell.reversed() : shell, role.of(shell.label()), members);
            }
        } else {
            for (Shell shell : body.shells()) {
                if (shell.label().equals(Label.NONE) && shell.faces().size() == 1 && !shell.closed()) {
                    faces(shell, role, members);
                } else {
                    new SolidWriter(out, curves, surfaces, List.of(shell))
                            .shell(shell, shell.closed(), role.of(shell.label()))
                            .ifPresent(members::add);
                }
            }
        }
        return members;
    }

    private void faces(Shell shell, Role role, List<Integer> members) {
        List<Optional<TrimmedFace>> trimmed = shell.faces().parallelStream()
                .map(face -> attempt(face, TrimmedFace::of))
                .toList();
        for (int i = 0; i < trimmed.size(); i++) {
            Face face = shell.faces().get(i);
            trimmed.get(i)
                    .ifPresent(loops ->
                            attempt(face, () -> members.addAll(trims.add(face, loops, role.of(face.label())))));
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

    private List<Integer> surface(Surface surface, Role role) {
        if (surface instanceof SplineSurface spline) {
            return List.of(surfaces.spline(spline, role));
        } else if (surface instanceof Elementary elementary
                && !surface.domain(Direction.V).isBounded()) {
            return List.of(surfaces.analytic(elementary, role));
        }
        Face face = new Face(surface.label(), surface, true, List.of());
        Face outlined =
                surface instanceof Derived && !(surface instanceof OffsetSurface) ? Outline.of(face, out.units) : face;
        TrimmedFace trimmed = TrimmedFace.of(outlined);
        return surface instanceof BoundedSurface || trimmed.surface() instanceof SplineSurface
                ? trims.add(face, trimmed, role)
                : List.of(surfaces.bounded(trimmed, role).number());
    }

    private void attempt(Labelled item, Runnable write) {
        attempt(item, same -> {
            write.run();
            return same;
        });
    }

    private <T extends Labelled, R> Optional<R> attempt(T item, Function<T, R> work) {
        try {
            return Optional.of(work.apply(item));
        } catch (IllegalArgumentException e) {
            out.tally.loseOne(IgesWriter.UNWRITTEN, item.label(), "cannot be written: " + e.getMessage());
            return Optional.empty();
        }
    }
}
