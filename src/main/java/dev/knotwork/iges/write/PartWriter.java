package dev.knotwork.iges.write;

import dev.knotwork.geometry.Label;
import dev.knotwork.iges.schema.Names;
import dev.knotwork.iges.schema.Type;
import dev.knotwork.iges.syntax.FreeText;
import dev.knotwork.model.Body;
import dev.knotwork.model.Model;
import dev.knotwork.model.Occurrence;
import dev.knotwork.model.Part;
import dev.knotwork.model.edit.InheritedRestyles;
import dev.knotwork.model.edit.PlacedScales;
import dev.knotwork.space.Transform;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;

/** Writes parts as subfigures, each once, and their places as instances. */
final class PartWriter {
    private final Output out;
    private final boolean asFaces;
    private final List<Part> roots;
    private final PlacedScales scales;
    private final PreparedBodies prepared;
    private final CurveWriter curves;
    private final SurfaceWriter surfaces;
    private final IdentityWriter identities;
    private final IdentityHashMap<Part, Map<List<Occurrence.Restyle>, Subfigure>> written = new IdentityHashMap<>();

    /** Its depth is 0 if it holds no other. */
    private record Subfigure(int number, int depth) {}

    private record Members(List<Integer> numbers, int depth) {}

    PartWriter(Output out, boolean asFaces, Model model) {
        this.roots = model.roots();
        this.scales = new PlacedScales(model);
        this.out = out;
        this.asFaces = asFaces;
        prepared = new PreparedBodies(roots, out.units, asFaces, out.job);
        curves = new CurveWriter(out);
        surfaces = new SurfaceWriter(out, curves);
        identities = new IdentityWriter(out);
    }

    /** A single root is the file itself. */
    void add() {
        if (roots.size() == 1) {
            members(roots.get(0), Role.FREE, List.of());
            identities.addRoot(roots.get(0));
        } else {
            roots.forEach(root -> instance(Role.FREE, subfigure(root, List.of()), Transform.IDENTITY, List.of()));
        }
    }

    private Members members(Part part, Role place, List<Occurrence.Restyle> restyles) {
        double scale = prepared.scaleOf(part);
        Role role = place.of(Label.NONE.withStyle(part.label().style()));
        PreparedBodies.OfPart own = prepared.of(part, restyles);
        BodyWriter bodies = new BodyWriter(out, curves, surfaces, asFaces, own, restyles);
        List<Integer> numbers = new ArrayList<>();
        out.resolution.placeAt(scales.of(part));
        for (Body body : own.bodies()) {
            numbers.addAll(bodies.add(body, role));
        }
        int depth = 0;
        InheritedRestyles inherited = new InheritedRestyles(restyles);
        for (Occurrence each : part.occurrences()) {
            Subfigure placed = subfigure(each.part(), inherited.in(each));
            numbers.add(instance(
                    role.of(each.label()),
                    placed,
                    each.placement().at(each.placement().origin().times(scale)),
                    identities.add(each)));
            depth = Math.max(depth, placed.depth + 1);
        }
        return new Members(numbers, depth);
    }

    /** IGES cannot restyle a face in one place only, so such a place has a copy of the part. */
    private Subfigure subfigure(Part part, List<Occurrence.Restyle> restyles) {
        Map<List<Occurrence.Restyle>, Subfigure> variants = written.computeIfAbsent(part, same -> new HashMap<>());
        Subfigure known = variants.get(restyles);
        if (known == null) {
            Members members = members(part, Role.PART, restyles);
            String own = FreeText.printable(out.printable(part.label()));
            String name = out.subfigureNames.take(own);
            Role role = Names.ofSubfigure(name, "").equals(own) ? Role.SUBFIGURE : Role.SUBFIGURE.of(Label.named(own));
            known = new Subfigure(
                    out.add(Type.SUBFIGURE, 0, role, 0, identities.add(part), text -> {
                        text.integers(members.depth).string(name).integers(members.numbers.size());
                        members.numbers.forEach(text::integers);
                    }),
                    members.depth);
            variants.put(restyles, known);
        }
        return known;
    }

    private int instance(Role role, Subfigure subfigure, Transform placement, List<Integer> properties) {
        double length = placement.x().length();
        double scale = Math.abs(length - 1) < Math.sqrt(Math.ulp(1.0)) ? 1 : length;
        int matrix = out.matrix(Transform.scaling(1 / scale).then(placement));
        return out.add(
                Type.INSTANCE,
                0,
                role,
                matrix,
                properties,
                text -> text.integers(subfigure.number).reals(0, 0, 0, scale));
    }
}
