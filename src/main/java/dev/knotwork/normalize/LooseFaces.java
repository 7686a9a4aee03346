package dev.knotwork.normalize;

import dev.knotwork.geometry.Label;
import dev.knotwork.geometry.Style;
import dev.knotwork.geometry.Surface;
import dev.knotwork.model.Body;
import dev.knotwork.model.Face;
import dev.knotwork.model.Shell;
import dev.knotwork.model.Units;
import dev.knotwork.trim.Outline;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** Takes the faces that are in no solid out of their bodies, and gives new bodies the names and styles of the old. */
final class LooseFaces {
    /** Each has edges, and a label that is no other's. */
    final List<Face> faces = new ArrayList<>();

    final List<Body> others = new ArrayList<>();

    /** The name and style of what held a face, by the face's label, which outlasts its rebuilding. */
    private final IdentityHashMap<Label, Label> holders = new IdentityHashMap<>();

    private final Units units;

    LooseFaces(List<Body> bodies, Units units) {
        this.units = units;
        for (Body body : bodies) {
            if (body instanceof Body.Sheet) {
                body.shells()
                        .forEach(shell -> shell.faces()
                                .forEach(face -> add(outlined(face).orElse(face), body.label(), shell.label())));
            } else if (body instanceof Body.FreeGeometry free
                    && !free.surfaces().isEmpty()) {
                addSurfaces(free);
            } else {
                others.add(body);
            }
        }
    }

    private void addSurfaces(Body.FreeGeometry free) {
        List<Surface> endless = new ArrayList<>();
        for (Surface surface : free.surfaces()) {
            outlined(new Face(surface.label(), surface, true, List.of()))
                    .ifPresentOrElse(face -> add(face, free.label(), Label.NONE), () -> endless.add(surface));
        }
        if (!endless.isEmpty() || !free.curves().isEmpty() || !free.points().isEmpty()) {
            others.add(new Body.FreeGeometry(free.label(), free.points(), free.curves(), endless));
        }
    }

    private Optional<Face> outlined(Face face) {
        try {
            return Optional.of(face.loops().isEmpty() ? Outline.of(face, units) : face);
        } catch (IllegalArgumentException e) {
            return Optional.empty();
        }
    }

    private void add(Face face, Label body, Label shell) {
        Label own = face.label().withStyle(face.label().style());
        holders.put(
                own,
                new Label(
                        "",
                        body.name().isEmpty() ? shell.name() : body.name(),
                        body.style().under(shell.style())));
        faces.add(new Face(own, face.surface(), face.sameSense(), face.loops()));
    }

    private Label holder(Face face) {
        return holders.getOrDefault(face.label(), Label.NONE);
    }

    /** Where its faces come from holders of different styles, each face takes its holder's. */
    Body labelled(Body body) {
        String name = body.allFaces()
                .map(face -> holder(face).name())
                .filter(each -> !each.isEmpty())
                .distinct()
                .collect(Collectors.joining(", "));
        List<Style> styles =
                body.allFaces().map(face -> holder(face).style()).distinct().toList();
        if (styles.size() == 1) {
            return body.with(new Label("", name, styles.get(0)));
        }
        List<Shell> shells = body.shells().stream()
                .map(shell -> new Shell(
                        shell.label(),
                        shell.faces().stream()
                                .map(face -> new Face(
                                        face.label()
                                                .withStyle(holder(face)
                                                        .style()
                                                        .under(face.label().style())),
                                        face.surface(),
                                        face.sameSense(),
                                        face.loops()))
                                .toList(),
                        shell.closed()))
                .toList();
        return body instanceof Body.Solid
                ? new Body.Solid(Label.named(name), shells.get(0), shells.subList(1, shells.size()))
                : new Body.Sheet(Label.named(name), shells);
    }
}
