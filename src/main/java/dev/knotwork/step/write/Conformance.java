package dev.knotwork.step.write;

import dev.knotwork.job.Job;
import dev.knotwork.job.WrittenShells;
import dev.knotwork.mesh.part.Lumps;
import dev.knotwork.model.Body;
import dev.knotwork.model.Edge;
import dev.knotwork.model.Face;
import dev.knotwork.model.Model;
import dev.knotwork.model.Part;
import dev.knotwork.model.Shell;
import dev.knotwork.model.Units;
import dev.knotwork.model.edit.ConnectedShells;
import dev.knotwork.model.edit.PlacedScales;
import dev.knotwork.model.edit.Rebuild;
import dev.knotwork.report.Diagnostic;
import dev.knotwork.trim.ShellVolume;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.stream.Stream;

/** Gives a model's bodies the forms that the {@link ShapeRules} allow. A body that has them is left as it is. */
final class Conformance extends Rebuild {
    private final Job job;
    private final PlacedScales scales;
    private final double allowance;

    private Conformance(Job job, PlacedScales scales, double allowance) {
        this.scales = scales;
        this.allowance = allowance;
        this.job = job;
    }

    static Model of(Model model, double allowance, List<Diagnostic> diagnostics) {
        return Job.run(model.origin(), job -> {
            Conformance conformance = new Conformance(job, new PlacedScales(model), allowance);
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
                        ? Lumps.of(solid, ConnectedShells::piecesByVertices, part.units(), job).stream()
                        : Stream.of(body))
                .toList());
    }

    @Override
    protected Body newBody(Body old, Units units) {
        Body turned = WrittenShells.oriented(old, WrittenShells.Look.TOPOLOGY, units, job);
        Body body = BasicTopology.of(turned, new BasicCurves(units, scales.of(old), allowance, job.report), job);
        return body instanceof Body.Sheet sheet
                ? withTrueClaims(ConnectedShells.byVertices(sheet, job.report), units)
                : body;
    }

    private Body.Sheet withTrueClaims(Body.Sheet sheet, Units units) {
        List<Shell> shells = new ArrayList<>();
        boolean changed = false;
        for (Shell shell : sheet.shells()) {
            boolean open = shell.closed() && hasFreeEdge(shell, units);
            if (open) {
                job.report.warn(
                        "shell written as open",
                        shell.label(),
                        "is called closed, but has a free edge; written as an open shell");
            }
            shells.add(open ? new Shell(shell.label(), shell.faces(), false) : shell);
            changed |= open;
        }
        return changed ? new Body.Sheet(sheet.label(), shells) : sheet;
    }

    /** An edge with no length, as at a pole, may be used once in a shell that encloses a volume. */
    private boolean hasFreeEdge(Shell shell, Units units) {
        IdentityHashMap<Edge, Integer> uses = new IdentityHashMap<>();
        shell.faces().stream().flatMap(Face::uses).forEach(use -> uses.merge(use.edge(), 1, Integer::sum));
        return uses.values().stream().anyMatch(count -> count == 1)
                && ShellVolume.of(shell, units, job::layOut) instanceof ShellVolume.Failed;
    }
}
