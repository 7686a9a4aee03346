package dev.knotwork.codec;

import dev.knotwork.report.Diagnostic;
import dev.knotwork.report.Location;
import dev.knotwork.report.Report;
import java.util.List;
import java.util.Set;

/** The options of a conversion that only some formats have a use for. */
public enum Setting {
    SCHEMA("--schema", "has no schemas"),
    LOOSE_FACES("--iges-faces", "is not IGES"),
    ANGLE("--angle", "is no mesh"),
    UNITS("--units", "has one fixed unit" + Reasons.STILL_DONE),
    NURBS("--nurbs", Reasons.NO_SPLINES),
    FORM("--form", Reasons.NO_SPLINES),
    DEGREE("--degree", Reasons.NO_SPLINES),
    UNIT_KNOTS("--unit-knots", Reasons.NO_SPLINES),
    /** A tolerance that no other step draws on. */
    MESH_TOLERANCE("--tolerance", "is no mesh, and no other option moves a point");

    /** These steps are still carried out, and the mesh is that of their result. */
    private static final class Reasons {
        static final String STILL_DONE = "; the shape stays, though it may be cut into other triangles";
        static final String NO_SPLINES = "holds no splines" + STILL_DONE;
    }

    /** Those of a format that holds exact geometry in any unit. */
    public static final Set<Setting> OF_EXACT_FORMATS = Set.of(UNITS, NURBS, FORM, DEGREE, UNIT_KNOTS);

    private static final Set<String> APPROXIMATIONS = Set.of(
            "approximated curve",
            "approximated surface",
            "edges written as splines",
            "profiles written as splines",
            "surfaces written as splines");

    private final String flag;
    private final String reason;

    Setting(String flag, String reason) {
        this.flag = flag;
        this.reason = reason;
    }

    /** Whether a report shows that a writer had a use for it, though its format mostly has none. */
    public boolean showsIn(Report report) {
        return this == MESH_TOLERANCE && isApproximated(report.diagnostics());
    }

    /** Whether a writer has made splines of items that its format cannot hold. Those draw on the tolerance. */
    public static boolean isApproximated(List<Diagnostic> found) {
        return found.stream().anyMatch(each -> APPROXIMATIONS.contains(each.kind()));
    }

    /** The warning for a format that has no use for it. */
    public Diagnostic ignoredBy(String format, Location output) {
        return Diagnostic.warning(
                "option without effect", output, "", flag + " has no effect, since " + format + " " + reason);
    }
}
