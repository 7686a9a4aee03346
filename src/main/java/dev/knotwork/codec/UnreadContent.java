package dev.knotwork.codec;

import dev.knotwork.model.Model;
import dev.knotwork.report.Diagnostic;
import dev.knotwork.report.Report;
import dev.knotwork.text.Damage;
import java.util.List;
import java.util.Set;

/** What a job that writes nothing says of the parts of a file that it did not read. */
public final class UnreadContent {
    private static final Set<String> ATTRIBUTES = Set.of("part numbers", "names", "colours", "appearance");

    /** It says nothing of the design. */
    private static final String ADMINISTRATIVE = "administrative data";

    private UnreadContent() {}

    /** One warning for each kind of what a file holds beyond its model. */
    public static List<Diagnostic> summary(List<Diagnostic> beyondTheModel) {
        return new Report(beyondTheModel)
                .byKind().values().stream()
                        .filter(alike -> !isAttribute(alike.get(0))
                                && !alike.get(0).kind().equals(ADMINISTRATIVE))
                        .map(alike -> {
                            Diagnostic first = alike.get(0);
                            int others = alike.size() - 1;
                            String more = others == 0
                                    ? ""
                                    : ", and neither "
                                            + (others == 1 ? "was 1 other type" : "were " + others + " other types");
                            return Diagnostic.warning(
                                    first.kind(),
                                    first.location(),
                                    first.entity(),
                                    first.message() + "; not read" + more);
                        })
                        .toList();
    }

    /** A model's own report, followed by that summary. */
    public static Report reportOf(Model model) {
        return model.report().and(summary(model.origin().beyondTheModel()));
    }

    static boolean isShape(Diagnostic unread) {
        return unread.kind().equals(Damage.UNREAD_SHAPE) || unread.kind().equals(Damage.UNREAD_GEOMETRY);
    }

    /** Whether it is an attribute of the shape, and so goes when that is written afresh. */
    static boolean isAttribute(Diagnostic unread) {
        return ATTRIBUTES.contains(unread.kind());
    }

    /** For a file that is patched: shape that was not read is still in it, and so is no loss. */
    public static Report keptInPlace(Report report) {
        return new Report(report.diagnostics().stream()
                .map(each -> isShape(each)
                        ? Diagnostic.warning(
                                each.kind(), each.location(), each.entity(), each.message() + "; it stays in the file")
                        : each)
                .toList());
    }
}
