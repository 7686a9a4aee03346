package dev.knotwork.model.edit;

import dev.knotwork.concurrent.Parallel;
import dev.knotwork.geometry.Freeform;
import dev.knotwork.geometry.Geometry;
import dev.knotwork.model.InUnits;
import dev.knotwork.model.Model;
import dev.knotwork.model.SplineEdit;
import dev.knotwork.model.Units;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.stream.IntStream;

/** Puts other geometry in the place of some, wherever that is used. */
public final class Substitution extends Rebuild {
    private final IdentityHashMap<Geometry, Geometry> others;

    private Substitution(IdentityHashMap<Geometry, Geometry> others) {
        this.others = others;
    }

    public static Model apply(Model model, IdentityHashMap<Geometry, Geometry> others) {
        return new Substitution(others).model(model, model.unused());
    }

    /** Edits the splines in parallel. */
    public static Model ofSplines(Model model, SplineEdit edit) {
        List<InUnits<Geometry>> splines = model.geometry().stream()
                .filter(item -> item.geometry() instanceof Freeform<?>)
                .toList();
        List<Geometry> edited = Parallel.map(splines, item -> edit.apply((Freeform<?>) item.geometry(), item.units()));
        IdentityHashMap<Geometry, Geometry> others = new IdentityHashMap<>();
        IntStream.range(0, splines.size())
                .forEach(i -> others.put(splines.get(i).geometry(), edited.get(i)));
        return apply(model, others);
    }

    @Override
    protected Geometry newGeometry(Geometry old, Units units) {
        Geometry other = others.get(old);
        return other != null ? other : super.newGeometry(old, units);
    }
}
