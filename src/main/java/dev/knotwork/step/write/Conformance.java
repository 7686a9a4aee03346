package dev.knotwork.step.write;

import dev.knotwork.job.Job;
import dev.knotwork.job.Lumps;
import dev.knotwork.model.Body;
import dev.knotwork.model.Model;
import dev.knotwork.model.Part;
import dev.knotwork.model.Units;
import dev.knotwork.model.edit.ConnectedShells;
import dev.knotwork.model.edit.Rebuild;
import dev.knotwork.report.Diagnostic;
import java.util.List;
import java.util.stream.Stream;

/** Gives a model's bodies the forms that the {@link ShapeRules} allow. A body that has them is left as it is. */
final class Conformance extends Rebuild {
    private final Job job;

    private Conformance(Job job) {
        this.job = job;
    }

    static Model of(Model model, List<Diagnostic> diagnostics) {
        return Job.run(model.origin(), job -> {
            Conformance conformance = new Conformance(job);
            Model result = new Model(
                    model.roots().stream().map(conformance::part).toList(),
                    model.unused(),
                    model.origin(),
                    model.report());
            diagnostics.addAll(job.report.diagnostics());
            return result;
        });
    }

    @Override
    protected Part newPart(Part old) {
        Part part = super.newPart(old);
        return part.with(part.bodies().stream()
                .flatMap(body -> body instanceof Body.Solid solid
                        ? Lumps.of(solid, part.units(), job).stream()
                        : Stream.of(body))
                .toList());
    }

    @Override
    protected Body newBody(Body old, Units units) {
        Body body = BasicTopology.of(old, units, job);
        return body instanceof Body.Sheet sheet ? ConnectedShells.byVertices(sheet, job.report) : body;
    }
}
