package dev.knotwork.validate;

import dev.knotwork.measure.Measures;
import dev.knotwork.model.Model;
import dev.knotwork.model.Part;
import dev.knotwork.model.Validation;
import dev.knotwork.space.Vector3;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Compares the exporter's own area, volume and centroid of each part with what Knotwork measures. */
final class PropertyRules {
    /** Exporters integrate roughly. These shares of a measure, or of the part's size, give a warning and an error. */
    private static final double DOUBTFUL = 1e-3;

    private static final double WRONG = 1e-2;

    int declared;
    int confirmed;
    private final Findings found;

    PropertyRules(Findings found) {
        this.found = found;
    }

    void check(Part part) {
        Validation given = part.validation();
        if (!given.equals(Validation.NONE)) {
            Measures ours = Measures.of(Model.of(part));
            compare(part, "area", given.area(), ours.area(), " mm2");
            compare(part, "volume", given.volume(), ours.volume(), " mm3");
            Vector3 centroid = given.centroid();
            if (centroid != null) {
                judge(
                        part,
                        centroid.distanceTo(ours.centroid()) / ours.box().diagonal(),
                        "declares the centroid " + centroid.rounded() + ", and has "
                                + ours.centroid().rounded());
            }
        }
    }

    private void compare(Part part, String what, @Nullable Double given, double ours, String unit) {
        if (given != null) {
            judge(
                    part,
                    given == ours ? 0 : Math.abs(given - ours) / Math.max(Math.abs(given), ours),
                    String.format(
                            Locale.ROOT, "declares the %s %.7g%s, and has %.7g%s", what, given, unit, ours, unit));
        }
    }

    private void judge(Part part, double share, String message) {
        declared++;
        if (share <= DOUBTFUL) {
            confirmed++;
        } else {
            found.add(!(share <= WRONG), "validation property", message, part);
        }
    }
}
