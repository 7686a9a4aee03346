package dev.knotwork.iges.write;

import dev.knotwork.concurrent.Cancellation;
import dev.knotwork.concurrent.Parallel;
import dev.knotwork.geometry.Domain;
import dev.knotwork.geometry.Freeform;
import dev.knotwork.geometry.Geometry;
import dev.knotwork.geometry.SplineCurve;
import dev.knotwork.geometry.SplineSurface;
import dev.knotwork.geometry.edit.Mapping;
import dev.knotwork.iges.Entity;
import dev.knotwork.iges.Global;
import dev.knotwork.iges.IgesFile;
import dev.knotwork.iges.schema.BadParameter;
import dev.knotwork.iges.schema.IgesOrigin;
import dev.knotwork.iges.schema.KnotRecord;
import dev.knotwork.iges.schema.Layout;
import dev.knotwork.iges.schema.Matrices;
import dev.knotwork.iges.schema.Parameters;
import dev.knotwork.iges.schema.PowerRecord;
import dev.knotwork.iges.schema.Reach;
import dev.knotwork.iges.schema.Repairs;
import dev.knotwork.iges.schema.Type;
import dev.knotwork.iges.syntax.Flaw;
import dev.knotwork.iges.syntax.FreeText;
import dev.knotwork.model.InUnits;
import dev.knotwork.model.Model;
import dev.knotwork.model.Part;
import dev.knotwork.model.Units;
import dev.knotwork.model.edit.Substitution;
import dev.knotwork.space.GeometryException;
import dev.knotwork.space.Transform;
import dev.knotwork.spline.Direction;
import dev.knotwork.spline.Nurbs;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;

/** Changes the entities of a file in their places, and keeps all others. */
public final class IgesPatch {
    private IgesPatch() {}

    /** The file with each malformed entity in valid form. Its report tells which those were. */
    public static IgesFile mend(IgesFile file) {
        Repairs repairs = new Repairs();
        Map<Flaw, Integer> flaws = new ConcurrentHashMap<>();
        List<Entity> mended = Parallel.map(file.entities(), entity -> {
            Parameters p = Parameters.of(file, entity);
            p.fields().flaws().forEach(flaw -> flaws.merge(flaw, entity.number(), Math::min));
            return repaired(p, repairs).orElseGet(() -> file.mended(entity, p.fields()));
        });
        return file.with(
                mended,
                file.report()
                        .and(file.warnings(flaws))
                        .and(repairs.diagnostics(file).toList()));
    }

    /** A spline that is beyond repair stays as it is. */
    private static Optional<Entity> repaired(Parameters p, Repairs repairs) {
        Entity entity = p.entity();
        if (entity.type() != Type.SPLINE_CURVE && entity.type() != Type.SPLINE_SURFACE) {
            return Optional.empty();
        }
        try {
            KnotRecord record = KnotRecord.read(p);
            record.repairs().forEach(repair -> repairs.add(entity, repair));
            return record.repairs().isEmpty() ? Optional.empty() : Optional.of(rewritten(p, record));
        } catch (BadParameter | GeometryException e) {
            String message = "entity " + entity.type() + ": " + e.getMessage() + "; kept as it was";
            repairs.addAs("invalid entity", entity, message, 0, message);
            return Optional.empty();
        }
    }

    /** The resolution is a distance in space, so it tells nothing about a curve in a parameter plane. */
    static Entity rewritten(Parameters p, KnotRecord record) {
        double resolution = p.entity().status().use() == Entity.Status.PARAMETRIC
                ? 0
                : p.file().global().number(Global.RESOLUTION);
        return rewritten(p, record.type(), text -> record.write(text, resolution));
    }

    /** Keeps the pointers to properties, and the comment. */
    static Entity rewritten(Parameters p, int type, Consumer<FreeText> parameters) {
        FreeText text = p.file().newRecord().integers(type);
        parameters.accept(text);
        text.copy(p.fields(), Layout.of(p).last() + 1, p.fields().size());
        return p.entity()
                .with(
                        type,
                        type == p.entity().type() ? p.entity().form() : 0,
                        text.end(p.fields().comment()));
    }

    /**
     * The file that a model was read from, with the splines that have changed since.
     *
     * @return empty if more than splines has changed, or if one of them has no entity of its own, or was moved by another entity's matrix
     */
    public static Optional<IgesFile> of(Model model, IgesOrigin origin) {
        IgesFile file = origin.file();
        List<InUnits<Geometry>> before = origin.asRead().geometry();
        List<InUnits<Geometry>> after = model.geometry();
        if (!differsInSplinesAlone(origin.asRead(), model)) {
            return Optional.empty();
        }
        List<Entity> entities = new ArrayList<>(file.entities());
        BitSet profiles = model.roots().isEmpty() ? new BitSet() : inProfiles(file);
        for (int i = 0; i < before.size(); i++) {
            Cancellation.check();
            if (before.get(i).geometry() instanceof Freeform<?> old
                    && after.get(i).geometry() instanceof Freeform<?> spline
                    && !spline.equals(old)) {
                Optional<Entity> changed = file.entity(
                                IgesOrigin.number(old.label().source()))
                        .filter(entity -> Type.isSpline(entity) && !profiles.get(entity.number()))
                        .flatMap(entity -> changed(Parameters.of(file, entity), old, spline));
                if (changed.isEmpty()) {
                    return Optional.empty();
                }
                entities.set(changed.get().number() / 2, changed.get());
            }
        }
        Global global = file.global();
        if (!after.isEmpty() && !after.get(0).units().equals(before.get(0).units())) {
            Units units = after.get(0).units();
            global = global.withResolution(units.tolerance()
                    * units.length().millimetres()
                    / origin.unit().millimetres());
        }
        return Optional.of(file.with(global).with(entities, file.report()));
    }

    /** The entities that swept solids are made from. The model's solids would not follow a change of those. */
    private static BitSet inProfiles(IgesFile file) {
        return Reach.from(
                file.entities().stream()
                        .filter(entity -> entity.type() == Type.REVOLVED_SOLID || entity.type() == Type.EXTRUDED_SOLID),
                entity -> {
                    try {
                        return Layout.partsOf(file, entity);
                    } catch (BadParameter e) {
                        // Reading has reported it, and has made no solid from it.
                        return List.of();
                    }
                });
    }

    /** Only their shapes may differ. Their domains may not, since the file's pcurves are not in the model. */
    private static boolean differsInSplinesAlone(Model before, Model after) {
        if (before.geometry().size() != after.geometry().size()) {
            return false;
        }
        IdentityHashMap<Geometry, Geometry> splines = new IdentityHashMap<>();
        for (int i = 0; i < before.geometry().size(); i++) {
            Geometry old = before.geometry().get(i).geometry();
            if (old instanceof Freeform<?> was
                    && after.geometry().get(i).geometry() instanceof Freeform<?> spline
                    && was.label().equals(spline.label())
                    && KnotRecord.of(was.nurbs())
                            .ranges()
                            .equals(KnotRecord.of(spline.nurbs()).ranges())) {
                splines.put(old, spline);
            }
        }
        return outline(Substitution.apply(before, splines)).equals(outline(after));
    }

    /** All that a model says but its tolerances. Parts stand for each other by their places in the list. */
    private static List<?> outline(Model model) {
        IdentityHashMap<Part, Integer> places = new IdentityHashMap<>();
        model.parts().forEach(part -> places.put(part, places.size()));
        return List.of(
                model.roots().stream().map(places::get).toList(),
                model.parts().stream()
                        .map(part -> List.of(
                                part.label(),
                                part.units().length(),
                                part.bodies(),
                                part.validation(),
                                part.identity(),
                                part.occurrences().stream()
                                        .map(each -> List.of(
                                                each.label(),
                                                each.placement(),
                                                each.restyles(),
                                                each.id(),
                                                each.designator(),
                                                Objects.requireNonNull(places.get(each.part()))))
                                        .toList()))
                        .toList());
    }

    private static Optional<Entity> changed(Parameters p, Freeform<?> old, Freeform<?> spline) {
        int type = p.entity().type();
        KnotRecord stored = type == Type.POWER_CURVE
                ? KnotRecord.of(PowerRecord.curve(p).value().toNurbs())
                : type == Type.POWER_SURFACE
                        ? KnotRecord.of(PowerRecord.surface(p).value().toNurbs())
                        : KnotRecord.read(p);
        Transform map = Matrices.of(p.file(), p.entity());
        Freeform<?> own = spline;
        if (!stored.spline().equals(old.nurbs())) {
            if (!stored.spline().transform(map).equals(old.nurbs())) {
                return Optional.empty();
            }
            own = (Freeform<?>) new Mapping(map.inverse(), 0).apply(spline);
        }
        Nurbs<?> nurbs = own.onKnots();
        boolean sameDomain = KnotRecord.of(nurbs)
                .ranges()
                .equals(KnotRecord.of(stored.spline()).ranges());
        KnotRecord record = sameDomain ? new KnotRecord(nurbs, stored.ranges(), List.of()) : KnotRecord.of(nurbs);
        if (!PowerRecord.holds(own)) {
            return Optional.of(
                    type == record.type() && nurbs.equals(stored.spline()) ? p.entity() : rewritten(p, record));
        }
        Domain u = record.ranges().get(0);
        if (own instanceof SplineCurve curve) {
            return Optional.of(rewritten(
                    p,
                    Type.POWER_CURVE,
                    text -> PowerRecord.write(
                            record.isWhole() ? curve.spline() : curve.nurbs().trim(u.start(), u.end()), text)));
        }
        SplineSurface surface = (SplineSurface) own;
        Domain v = record.ranges().get(1);
        return Optional.of(rewritten(
                p,
                Type.POWER_SURFACE,
                text -> PowerRecord.writeSurface(
                        record.isWhole()
                                ? surface.spline()
                                : surface.nurbs()
                                        .trim(Direction.U, u.start(), u.end())
                                        .trim(Direction.V, v.start(), v.end()),
                        text)));
    }
}
