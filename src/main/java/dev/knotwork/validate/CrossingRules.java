package dev.knotwork.validate;

import dev.knotwork.concurrent.Parallel;
import dev.knotwork.geometry.Labelled;
import dev.knotwork.job.Job;
import dev.knotwork.model.Part;
import dev.knotwork.space.GeometryException;
import dev.knotwork.validate.crossing.Crossings;
import dev.knotwork.validate.crossing.Flaw;

/** Checks that the faces of a body do not cross, and that its voids are in place. Separate bodies may overlap. */
final class CrossingRules {
    private CrossingRules() {}

    static void check(Part part, Job job, Findings found) {
        double unit = part.units().length().millimetres();
        Parallel.forEach(part.bodies(), body -> {
            try {
                for (Flaw flaw : Crossings.of(body, part.units(), job)) {
                    found.add(
                            true,
                            flaw.kind(),
                            flaw.message() + " at " + flaw.point().times(unit).rounded(),
                            flaw.items().toArray(Labelled[]::new));
                }
            } catch (GeometryException e) {
                found.add(false, "unchecked shell", "is not checked for faces that cross: " + e.getMessage(), body);
            }
        });
    }
}
