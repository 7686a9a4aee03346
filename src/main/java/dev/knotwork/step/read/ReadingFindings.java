package dev.knotwork.step.read;

import dev.knotwork.model.Face;
import dev.knotwork.model.Units;
import dev.knotwork.report.Diagnostic;
import dev.knotwork.step.schema.Sources;
import dev.knotwork.step.schema.StepOrigin;
import java.util.List;

/** What is known of a file once it has been read, with the readings of all the files of its assembly. */
record ReadingFindings(Reading reading, Contexts contexts, List<Reading> all) implements StepOrigin.Findings {
    @Override
    public Units unitsOf(long number) {
        return contexts.of(number);
    }

    @Override
    public boolean isReversed(Face face) {
        return reading.known(Sources.number(face.label().source()))
                .filter(known -> known instanceof Face own && own.sameSense() != face.sameSense())
                .isPresent();
    }

    @Override
    public boolean wasRepaired(long number) {
        return reading.wasRepaired(number);
    }

    @Override
    public List<Diagnostic> beyond() {
        return all.stream().flatMap(each -> Leftovers.of(each).stream()).toList();
    }
}
