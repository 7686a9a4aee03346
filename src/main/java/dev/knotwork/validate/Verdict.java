package dev.knotwork.validate;

import dev.knotwork.model.Model;
import dev.knotwork.model.Part;
import dev.knotwork.model.edit.OrthonormalFrames;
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

    /** Checks a model's geometry and topology. What its report holds counts too: each loss is an error. */
    public static Verdict of(Model given) {
        Model model = OrthonormalFrames.of(given);
        Findings found = new Findings(model.origin());
        model.report().diagnostics().forEach(found::add);
        model.geometry().forEach(item -> GeometryRules.checkWeights(item.geometry(), found));
        for (Part part : model.parts()) {
            new GeometryRules(part, found).check();
            part.bodies().forEach(body -> TopologyRules.check(body, part.units(), found));
        }
        PropertyRules properties = new PropertyRules(found);
        model.parts().forEach(properties::check);
        return new Verdict(found.all(), properties.declared, properties.confirmed);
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
