package dev.knotwork.validate;

import dev.knotwork.job.Job;
import dev.knotwork.model.Model;
import dev.knotwork.model.Part;
import dev.knotwork.model.Validation;
import dev.knotwork.model.edit.OrthonormalFrames;
import dev.knotwork.report.Diagnostic;
import dev.knotwork.text.Damage;
import dev.knotwork.trim.ShellNesting;
import dev.knotwork.validate.crossing.Flaw;
import java.util.Comparator;
import java.util.List;

/**
 * What a check of a model found.
 *
 * @param findings errors first
 * @param declared how many validation properties the exporter gave: areas, volumes and centroids
 * @param confirmed how many of those agree with what Knotwork measures
 */
public record Verdict(List<Finding> findings, int declared, int confirmed) {
    public Verdict {
        findings = findings.stream()
                .distinct()
                .sorted(Comparator.comparing(Finding::severity).reversed())
                .toList();
    }

    /**
     * Checks a model's geometry and topology. What its report holds counts too: each loss is an error, and so is a void that was put in its place. Shape that was not
     * read is only a warning, since it may well be valid, unless that leaves the model with no shape to check.
     */
    public static Verdict of(Model model) {
        return Job.run(model.origin(), job -> of(OrthonormalFrames.of(model), job));
    }

    private static Verdict of(Model model, Job job) {

        Findings found = new Findings(model.origin());
        boolean hasShape =
                model.parts().stream().anyMatch(part -> !part.bodies().isEmpty());
        for (Diagnostic diagnostic : model.report().diagnostics()) {
            if (diagnostic.message().startsWith(ShellNesting.REPAIR)) {
                found.add(true, Flaw.MISPLACED_VOID, diagnostic);
                continue;
            }
            boolean unread = diagnostic.kind().equals(Damage.UNREAD_SHAPE)
                    || diagnostic.kind().equals(Damage.UNREAD_GEOMETRY);
            found.add(unread ? !hasShape : diagnostic.severity() == Diagnostic.Severity.LOSS, diagnostic);
        }
        model.geometry().forEach(item -> GeometryRules.checkWeights(item.geometry(), found));
        for (Part part : model.parts()) {
            new GeometryRules(part, job, found).check();
            CrossingRules.check(part, job, found);
            part.bodies().forEach(body -> TopologyRules.check(body, part.units(), job, found));
        }
        PropertyRules properties = new PropertyRules(found);
        boolean lacksFiles = model.report().byKind().containsKey(Damage.UNREAD_FILE);
        model.parts().stream()
                .filter(part -> !(lacksFiles && hasEmptyPart(part)))
                .forEach(properties::check);
        return new Verdict(found.all(), properties.declared, properties.confirmed);
    }

    /** A part whose file was not read is empty, so the sizes of the assemblies that hold it are not known. */
    private static boolean hasEmptyPart(Part part) {
        return !part.validation().equals(Validation.NONE)
                && Model.of(part).parts().stream()
                        .anyMatch(each ->
                                each.bodies().isEmpty() && each.occurrences().isEmpty());
    }

    /** Whether no finding is an error. */
    public boolean valid() {
        return count(Finding.Severity.ERROR) == 0;
    }

    public long count(Finding.Severity severity) {
        return findings.stream()
                .filter(finding -> finding.severity() == severity)
                .count();
    }
}
