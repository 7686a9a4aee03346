package dev.knotwork.codec;

import dev.knotwork.concurrent.Background;
import dev.knotwork.model.Model;
import dev.knotwork.report.Diagnostic;
import dev.knotwork.report.Report;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The one pass that compares what a model and its file have with what a format declares that it holds.
 *
 * <p>Shape and PMI that do not arrive are losses in every format, and so is whatever the format has a place for. All
 * that it cannot hold by its nature is one note.
 */
public final class Losses {
    private final String name;
    private final Capabilities format;
    private final Model model;
    private final List<Diagnostic> found = new ArrayList<>();
    private final Set<String> noPlace = new LinkedHashSet<>();

    private Losses(String name, Capabilities format, Model model) {
        this.name = name;
        this.format = format;
        this.model = model;
    }

    /** The whole report of a file that is about to be written. */
    public static Report of(Encoded file, Codec codec, Request request) {
        Model model = file.model();
        if (model == null) {
            return file.report();
        }
        Losses losses = new Losses(codec.name(), codec.capabilities(request), model);
        Map<Feature, Census.Count> features;
        try (Background<Map<Feature, Census.Count>> census = new Background<>(() -> Census.of(model))) {
            (file.kept() == Encoded.Kept.NOTHING ? Provenance.leftBehind(model) : Provenance.ofOtherFiles(model))
                    .forEach(losses::addBeyondTheModel);
            features = census.get();
        }
        if (file.kept() != Encoded.Kept.NOTHING) {
            features.remove(Feature.UNUSED_GEOMETRY);
        }
        if (file.kept() == Encoded.Kept.ALL_BUT_THE_SHAPE) {
            model.origin().beyondTheModel().stream()
                    .filter(UnreadContent::isAttribute)
                    .forEach(losses::addBeyondTheModel);
        }
        features.forEach(losses::add);
        return file.report().and(losses.withNote());
    }

    private void addBeyondTheModel(Diagnostic content) {
        if (format.noPlaceFor().contains(content.kind())) {
            noPlace.add(content.kind());
        } else {
            found.add(new Diagnostic(
                    content.severity(),
                    content.kind(),
                    content.location(),
                    content.entity(),
                    content.message() + "; not written"));
        }
    }

    private void add(Feature feature, Census.Count count) {
        if (format.held().contains(feature)) {
            return;
        }
        Capabilities.Omission omission = format.apart().get(feature);
        if (omission == null && feature.isShape()) {
            omission = Capabilities.Omission.loss(
                    feature.words, "is not written, since " + name + " has no place for " + feature.words);
        }
        if (omission == null) {
            noPlace.add(feature.words);
            return;
        }
        String source = count.first().source();
        String message = omission.message().apply(count.items());
        // A message follows its entity, which an item that comes from no file lacks.
        boolean needsSubject = source.isEmpty() && (message.startsWith("is ") || message.startsWith("has "));
        found.add(new Diagnostic(
                omission.severity(),
                omission.kind(),
                model.origin().locate(source),
                source,
                needsSubject ? "an item " + message : message));
    }

    private List<Diagnostic> withNote() {
        if (!noPlace.isEmpty()) {
            found.add(Diagnostic.warning(
                    "no place in the format",
                    model.origin().locate(""),
                    "",
                    "not kept, since " + name + " has no place for them: " + String.join("; ", noPlace)));
        }
        return found;
    }
}
