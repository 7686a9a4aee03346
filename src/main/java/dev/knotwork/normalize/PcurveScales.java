package dev.knotwork.normalize;

import dev.knotwork.geometry.Derived;
import dev.knotwork.geometry.Geometry;
import dev.knotwork.geometry.Pcurve;
import dev.knotwork.geometry.SplineCurve;
import dev.knotwork.geometry.edit.Ingredients;
import dev.knotwork.model.InUnits;
import dev.knotwork.model.Model;
import dev.knotwork.space.Box;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;

/** How far a step in a parameter plane moves a point in space, so that a tolerance can be applied to a pcurve. */
final class PcurveScales {
    /** The speed is bounded this share of a spline's size around it. */
    private static final double MARGIN = 0.01;

    private final IdentityHashMap<Geometry, List<Pcurve>> users = new IdentityHashMap<>();

    /** An upper bound on the speed, which holds within some reach of the spline. */
    record Scale(double speed, double reach) {}

    PcurveScales(Model model) {
        for (InUnits<Geometry> item : model.geometry()) {
            if (item.geometry() instanceof Pcurve pcurve) {
                add(pcurve, pcurve.curve());
            }
        }
    }

    private void add(Pcurve user, Geometry flat) {
        users.computeIfAbsent(flat, key -> new ArrayList<>()).add(user);
        Ingredients.of(flat).forEach(ingredient -> add(user, ingredient));
    }

    /** A spline in a plane that belongs to no surface is measured as it stands. */
    Scale of(SplineCurve flat) {
        if (!users.containsKey(flat)) {
            return new Scale(1, Double.POSITIVE_INFINITY);
        }
        Box hull = flat.nurbs().hullBox();
        double reach = MARGIN * hull.diagonal();
        Box around = hull.grownBy(reach);
        double speed = users.get(flat).stream()
                .mapToDouble(user -> speed(user, around))
                .max()
                .orElseThrow();
        return new Scale(Math.max(speed, Double.MIN_NORMAL), reach);
    }

    /** Where an offset has no bound, its basis has nearly its speed. */
    private static double speed(Pcurve user, Box around) {
        double speed = user.speedWithin(around);
        return Double.isFinite(speed) || !(user.surface() instanceof Derived derived)
                ? speed
                : speed(new Pcurve(user.label(), derived.basis(), user.curve(), user.angleUnit()), around);
    }
}
