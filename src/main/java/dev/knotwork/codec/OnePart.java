package dev.knotwork.codec;

import dev.knotwork.model.Identity;
import dev.knotwork.model.Model;
import dev.knotwork.model.Origin;
import dev.knotwork.model.Part;
import dev.knotwork.model.edit.Flattening;
import dev.knotwork.model.edit.IdentityField;
import dev.knotwork.report.Diagnostic;
import dev.knotwork.report.Limits;
import dev.knotwork.report.Location;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Flattens a model for a codec, and says what went with its structure. The result is always written as a new file. */
public final class OnePart {
    private static final List<Feature> OF_THE_STRUCTURE = List.of(
            Feature.OCCURRENCE_IDS, Feature.VALIDATION_PROPERTIES, Feature.STRAY_RESTYLES, Feature.STRAY_COLOURS);

    private OnePart() {}

    /** It still tells where an item stood and what is left behind, but no codec takes it for a file to patch. */
    private record FormerFile(Origin origin, List<Diagnostic> beyondTheModel) implements Origin {
        @Override
        public Location locate(String source) {
            return origin.locate(source);
        }
    }

    /** Empty if the model is one part already, and the codec would write no more than that. */
    public static Optional<Model> of(Model model, Codec target, Limits limits) {
        Origin origin = model.origin();
        if (model.roots().isEmpty() || (Flattening.isFlat(model) && !target.wouldKeepSubfigures(origin))) {
            return Optional.empty();
        }
        Expansion.checkCopies(model, limits);
        Part part = Flattening.of(model);
        List<String> gone = gone(model, part);
        int bodies = part.bodies().size();
        List<Diagnostic> found = new ArrayList<>();
        found.add(Diagnostic.warning(
                "flattened",
                origin.locate(""),
                "",
                "applied the placements, and made one part of " + bodies + (bodies == 1 ? " body" : " bodies")
                        + (gone.isEmpty() ? "" : "; not kept: " + String.join("; ", gone))));
        if (target.patches(origin)) {
            found.add(Diagnostic.warning(
                    "rebuilt file",
                    origin.locate(""),
                    "",
                    "flattening cannot be done in place, so the file is rebuilt from its model"));
        }
        return Optional.of(new Model(
                List.of(part),
                model.unused(),
                new FormerFile(origin, Provenance.leftBehind(model)),
                model.report().and(found)));
    }

    private static List<String> gone(Model model, Part flat) {
        List<String> gone = new ArrayList<>();
        Set<String> names = Stream.concat(Stream.of(flat), flat.bodies().stream())
                .map(item -> item.label().name())
                .collect(Collectors.toSet());
        if (model.parts().stream()
                .flatMap(part -> Stream.concat(Stream.of(part), part.occurrences().stream()))
                .map(item -> item.label().name())
                .anyMatch(name -> !name.isBlank() && !names.contains(name))) {
            gone.add("the names of parts and occurrences that no body took");
        }
        if (model.parts().stream().anyMatch(part -> !holds(flat.identity(), part.identity()))) {
            gone.add(Feature.PART_IDENTITIES.words);
        }
        Map<Feature, Census.Count> features = Census.of(model);
        OF_THE_STRUCTURE.stream().filter(features::containsKey).forEach(feature -> gone.add(feature.words));
        return gone;
    }

    private static boolean holds(Identity kept, Identity other) {
        return IdentityField.texts(kept)
                .entrySet()
                .containsAll(IdentityField.texts(other).entrySet());
    }
}
