package dev.knotwork.model.edit;

import dev.knotwork.model.Occurrence;
import dev.knotwork.model.Occurrence.Restyle;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The restyles that hold in one place of a part, sorted so that each of its occurrences finds its own without a search. */
public final class InheritedRestyles {
    private final Map<String, List<Restyle>> byFirstStep = new HashMap<>();

    public InheritedRestyles(List<Restyle> ofParent) {
        for (Restyle restyle : ofParent) {
            if (!restyle.path().isEmpty()) {
                byFirstStep
                        .computeIfAbsent(restyle.path().get(0), step -> new ArrayList<>())
                        .add(restyle);
            }
        }
    }

    /** As {@link Occurrence#restylesUnder}. */
    public List<Restyle> in(Occurrence occurrence) {
        List<Restyle> leading = byFirstStep.get(occurrence.label().source());
        return leading == null ? occurrence.restyles() : occurrence.restylesUnder(leading);
    }
}
