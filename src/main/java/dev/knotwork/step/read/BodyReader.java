package dev.knotwork.step.read;

import dev.knotwork.geometry.Curve;
import dev.knotwork.geometry.Label;
import dev.knotwork.geometry.Surface;
import dev.knotwork.model.Body;
import dev.knotwork.model.Face;
import dev.knotwork.model.Shell;
import dev.knotwork.model.Units;
import dev.knotwork.model.Vertex;
import dev.knotwork.step.Instance;
import dev.knotwork.step.Value;
import dev.knotwork.step.schema.Attributes;
import dev.knotwork.step.schema.BadEntity;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Reads the items of shape representations that share one context: solids, sheets, wireframes and free geometry. */
final class BodyReader {
    static final List<String> SOLIDS = Stream.concat(
                    Stream.of("MANIFOLD_SOLID_BREP", "BREP_WITH_VOIDS", "FACETED_BREP"),
                    ConstructedSolids.TYPES.stream())
            .toList();
    static final List<String> MODELS = List.of(
            "SHELL_BASED_SURFACE_MODEL",
            "FACE_BASED_SURFACE_MODEL",
            "EDGE_BASED_WIREFRAME_MODEL",
            "SHELL_BASED_WIREFRAME_MODEL",
            "GEOMETRIC_SET",
            "GEOMETRIC_CURVE_SET");
    static final List<String> SHELLS = List.of("CLOSED_SHELL", "OPEN_SHELL", "CONNECTED_FACE_SET");
    private static final List<String> DERIVED_SHELLS =
            List.of("ORIENTED_CLOSED_SHELL", "ORIENTED_OPEN_SHELL", "SURFACED_OPEN_SHELL", "CONNECTED_FACE_SUB_SET");
    static final List<String> OTHER_SETS_OF_FACES = List.of(
            "SHELL_BASED_SURFACE_MODEL",
            "FACE_BASED_SURFACE_MODEL",
            "ORIENTED_CLOSED_SHELL",
            "ORIENTED_OPEN_SHELL",
            "SURFACED_OPEN_SHELL",
            "CONNECTED_FACE_SUB_SET",
            "ORIENTED_FACE");

    private final Reading reading;
    private final CurveReader curves;
    private final FaceReader faces;
    private final WireReader wires;
    private final ConstructedSolids constructed;

    BodyReader(Reading reading, Units units) {
        this.reading = reading;
        this.curves = new CurveReader(reading, units);
        this.faces = new FaceReader(reading, curves);
        this.wires = new WireReader(reading, faces);
        this.constructed = new ConstructedSolids(reading, units, curves, faces, this::body);
    }

    /** Whether an item of a representation is there to place or to describe, and is no shape. */
    static boolean isAuxiliary(Instance item) {
        String type = Types.of(item);
        return type.startsWith("AXIS")
                || type.endsWith("REPRESENTATION_ITEM")
                || type.equals("MAPPED_ITEM")
                || item.is("STYLED_ITEM")
                || type.startsWith("CARTESIAN_TRANSFORMATION")
                || type.equals("DIRECTION")
                || isNoExactShape(type);
    }

    /** Whether a type of item or representation is PMI, construction geometry or tessellated. */
    static boolean isNoExactShape(String type) {
        Role role = Role.of(type);
        return role == Role.PMI || role == Role.CONSTRUCTION || role.isTessellated() || type.contains("TESSELLATED");
    }

    /** The bodies among some items. Curves, surfaces and points that stand alone make one more. */
    List<Body> read(Instance owner, Attributes items) {
        List<Body> bodies = new ArrayList<>();
        List<Value> loose = new ArrayList<>();
        reading.attemptEach(owner, items, item -> {
            String type = Types.of(item);
            if (CurveReader.TYPES.contains(type) || SurfaceReader.TYPES.contains(type) || isPoint(item)) {
                loose.add(new Value.Reference(item.number()));
            } else if (WireReader.takes(type)) {
                bodies.addAll(wires.read(item));
            } else if (!isAuxiliary(item) && !constructed.isOperand(item, items) && !constructed.wrapsUnread(item)) {
                bodies.add(body(item));
            }
            return item;
        });
        if (!loose.isEmpty()) {
            bodies.add(freeGeometry(owner, Label.NONE, items.with(loose)));
        }
        bodies.removeIf(body -> body instanceof Body.FreeGeometry free
                && free.points().isEmpty()
                && free.curves().isEmpty()
                && free.surfaces().isEmpty());
        return bodies;
    }

    private static boolean isPoint(Instance item) {
        return PointReader.isPoint(item) || item.is("VERTEX_POINT");
    }

    private Body body(Instance item) {
        String type = Types.of(item);
        if (SHELLS.contains(type) || DERIVED_SHELLS.contains(type)) {
            return new Body.Sheet(Label.NONE, List.of(shell(item)));
        }
        if (FaceReader.TYPES.contains(type)) {
            return new Body.Sheet(Label.NONE, List.of(new Shell(Label.NONE, List.of(faces.face(item)), false)));
        }
        Label label = reading.label(item);
        if (ConstructedSolids.TYPES.contains(type)) {
            return reading.once(item, Body.class, a -> constructed.read(item, label, a));
        }
        return reading.once(item, Body.class, a -> switch (type) {
            case "MANIFOLD_SOLID_BREP", "BREP_WITH_VOIDS", "FACETED_BREP" -> solid(item, label, a);
            case "SHELL_BASED_SURFACE_MODEL", "FACE_BASED_SURFACE_MODEL" ->
                new Body.Sheet(label, reading.attemptEach(item, a.list(1), this::shell));
            case "GEOMETRIC_SET", "GEOMETRIC_CURVE_SET" -> freeGeometry(item, label, a.list(1));
            default -> throw new BadEntity("it is no shape that Knotwork reads");
        });
    }

    /** A solid that has lost a face encloses nothing, and is kept as a sheet. */
    private Body solid(Instance item, Label label, Attributes a) {
        List<Shell> shells = new ArrayList<>(List.of(shell(a.instance(1))));
        if (a.size() > 2) {
            shells.addAll(reading.attemptEach(item, a.list(2), this::voidShell));
        }
        if (shells.stream().allMatch(Shell::closed)) {
            return new Body.Solid(label, shells.get(0), shells.subList(1, shells.size()));
        }
        reading.lose("open solid", item.number(), "has a shell that is not closed; read as a sheet");
        return new Body.Sheet(label, shells);
    }

    /** An oriented shell is reversed to bound a void, and the model holds a void's shell as it was before that. */
    private Shell voidShell(Instance instance) {
        return instance.is("ORIENTED_CLOSED_SHELL")
                ? reading.once(instance, Shell.class, a -> reading.oriented.styled(instance, oriented(a, false)))
                : shell(instance);
    }

    private Shell oriented(Attributes a, boolean kept) {
        Shell shell = shell(a.instance(a.size() - 2));
        return a.logical(a.size() - 1) == kept ? shell : shell.reversed();
    }

    private Shell shell(Instance instance) {
        return reading.once(instance, Shell.class, a -> {
            if (instance.is("ORIENTED_CLOSED_SHELL") || instance.is("ORIENTED_OPEN_SHELL")) {
                return reading.oriented.styled(instance, oriented(a, true));
            }
            List<Face> read = faces.faces(instance, a.list(1));
            return new Shell(
                    reading.label(instance),
                    read,
                    instance.is("CLOSED_SHELL") && read.size() == a.list(1).size());
        });
    }

    private Body freeGeometry(Instance owner, Label label, Attributes elements) {
        List<Vertex> points = new ArrayList<>();
        List<Curve> lines = new ArrayList<>();
        List<Surface> surfaces = new ArrayList<>();
        reading.attemptEach(owner, elements, element -> {
            if (isPoint(element)) {
                points.add(faces.vertex(elements.with(List.of(new Value.Reference(element.number()))), 0));
            } else if (SurfaceReader.TYPES.contains(Types.of(element))) {
                surfaces.addAll(curves.surfaces.standingAlone(element));
            } else if (!isAuxiliary(element)) {
                lines.add(curves.read(element));
            }
            return element;
        });
        return new Body.FreeGeometry(label, points, lines, surfaces);
    }
}
