package dev.knotwork.compare.shape;

import dev.knotwork.job.Job;
import dev.knotwork.model.Model;
import dev.knotwork.report.Diagnostic;
import dev.knotwork.report.Report;
import dev.knotwork.text.Damage;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Finds why a small distance between two models would not show that their shapes are the same. */
public final class Completeness {
    /** The kind of the diagnostics that give those reasons. */
    public static final String INCOMPLETE = "incomplete comparison";

    /**
     * The losses after which a model may lack shape that its file holds. An entity that cannot be read counts whatever its
     * type, since a unit or a placement decides the shape as much as a face does.
     */
    private static final Set<String> UNREAD =
            Set.of(Damage.UNREAD_SHAPE, Damage.CUT_SHORT, "unreadable entity", "unreadable item", Damage.UNREAD_FILE);

    private Completeness() {}

    /** The diagnostics of a model that say that it may lack some of the shape of its file. */
    public static List<Diagnostic> unreadShape(Model model) {
        boolean traceable = model.origin() instanceof Damage.Traceable;
        return losses(model)
                .filter(each -> UNREAD.contains(each.kind()) || (each.kind().equals(Damage.SYNTAX) && !traceable))
                .toList();
    }

    /** Whether reading closed an opening in a model, so that a bound on the model need not hold for its file. */
    public static boolean hasClosedOpening(Model model) {
        return model.report().byKind().containsKey(Damage.CLOSED_OPENING);
    }

    /** Whether all the faces and curves of a model have a shape, leaving endless construction geometry aside. */
    public static boolean canLayOut(Model model) {
        return Job.run(
                model.origin(),
                job -> new Shape(model, job)
                        .items.stream()
                                .allMatch(item -> item.element.endless
                                        || item.element.locus().isPresent()));
    }

    /** Those diagnostics in the report of a comparison that say why it is incomplete. */
    public static List<Diagnostic> reasonsIn(Report report) {
        return report.byKind().getOrDefault(INCOMPLETE, List.of());
    }

    /** One diagnostic for each reason. There is none if the distance tells all. */
    public static List<Diagnostic> reasons(Shape first, Shape second, Selection selection) {
        List<Diagnostic> reasons = new ArrayList<>();
        addReasons("first", first, second, reasons);
        addReasons("second", second, first, reasons);
        if (!selection.equals(Selection.ALL) && first.items.isEmpty() && second.items.isEmpty()) {
            reasons.add(Diagnostic.loss(
                    INCOMPLETE,
                    first.model.origin().locate(""),
                    "",
                    "neither model has anything of what was selected, so nothing was compared"));
        }
        return reasons;
    }

    private static void addReasons(String side, Shape shape, Shape other, List<Diagnostic> reasons) {
        String subject = "the " + side + " model ";
        List<Diagnostic> unread = unreadShape(shape.model);
        boolean hasShape = shape.items.stream().anyMatch(item -> !item.element.endless);
        if (!unread.isEmpty()) {
            reasons.add(reason(subject + "was not read in full", unread));
        } else if (!hasShape && losses(shape.model).findAny().isPresent()) {
            reasons.add(reason(
                    subject + "has no shape, and not all of its file was read",
                    losses(shape.model).toList()));
        }
        List<Item> failed = uncompared(shape, other, false);
        if (!failed.isEmpty()) {
            reasons.add(reason(
                    subject
                            + "has faces or curves that could not be compared, and no exact copy of them is in the other",
                    shape,
                    failed));
        }
        // Endless lines and planes are construction geometry. Beside a shape, only their number has to agree.
        List<Item> endless = uncompared(shape, other, true);
        if (endless.size() > (hasShape ? uncompared(other, shape, true).size() : 0)) {
            reasons.add(reason(
                    subject + "has endless curves or surfaces, and no exact copy of them is in the other",
                    shape,
                    endless));
        }
    }

    private static Stream<Diagnostic> losses(Model model) {
        return model.report().diagnostics().stream().filter(each -> each.severity() == Diagnostic.Severity.LOSS);
    }

    /** The items that have no exact twin, and no distance either. */
    private static List<Item> uncompared(Shape shape, Shape other, boolean endless) {
        return shape.items.stream()
                .filter(item -> item.element.endless == endless
                        && other.twinsOf(item).isEmpty()
                        && item.element.locus().isEmpty())
                .toList();
    }

    private static Diagnostic reason(String statement, List<Diagnostic> causes) {
        Diagnostic first = causes.get(0);
        return Diagnostic.loss(
                INCOMPLETE,
                first.location(),
                "",
                statement + ": " + (first.entity() + " " + first.message()).strip() + more(causes));
    }

    private static Diagnostic reason(String statement, Shape shape, List<Item> items) {
        Item first = items.get(0);
        return Diagnostic.loss(
                INCOMPLETE,
                shape.model.origin().locate(first.entity()),
                "",
                statement + ": " + (first.part() + " " + first.entity()).strip() + more(items));
    }

    private static String more(List<?> causes) {
        return causes.size() == 1 ? "" : " (and " + (causes.size() - 1) + " more)";
    }
}
