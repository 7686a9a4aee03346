package dev.knotwork;

import dev.knotwork.codec.Codec;
import dev.knotwork.codec.Document;
import dev.knotwork.codec.Encoded;
import dev.knotwork.codec.Expansion;
import dev.knotwork.codec.Losses;
import dev.knotwork.codec.OnePart;
import dev.knotwork.codec.Request;
import dev.knotwork.codec.Setting;
import dev.knotwork.codec.UnreadContent;
import dev.knotwork.concurrent.Workers;
import dev.knotwork.geometry.Form;
import dev.knotwork.job.Job;
import dev.knotwork.model.Model;
import dev.knotwork.model.edit.HiddenItems;
import dev.knotwork.report.Diagnostic;
import dev.knotwork.report.KnotworkException;
import dev.knotwork.report.Limits;
import dev.knotwork.report.Location;
import dev.knotwork.report.LossException;
import dev.knotwork.report.Report;
import dev.knotwork.space.GeometryException;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;

/** One job of writing: what goes to an output, from a model or straight from a file of the same format. */
final class Conversion {
    private final Output output;
    private final Options options;
    private final Codec codec;
    private final Request request;

    Conversion(Output output, Options options) {
        this.output = output;
        this.options = options;
        this.codec = output.format.codec;
        this.request = requireFit(output.format, options);
    }

    /** Refuses options that the format cannot meet, whatever the input. */
    static Request requireFit(Format format, Options options) {
        Form form = options.normalizer.target.form();
        if (form != null && !format.holds(form)) {
            String others = Format.names(other -> other.holds(form), "and");
            throw new KnotworkException(format.codec.name() + " cannot hold the " + form + " form; " + others
                    + (others.contains(" ") ? " hold it" : " holds it"));
        }
        return format.codec.fit(options.request());
    }

    /** A file that keeps its format is changed only where the options reach, and no model is built of the rest. */
    Report convert(Input input) {
        return asOneJob(() -> {
            Document document = input.read().document();
            if (!options.skipHidden && !options.flatten) {
                return copy(document).orElseGet(() -> encode(document.model()));
            }
            Model model = document.model();
            return restructured(model, input.options.limits())
                    .map(this::encode)
                    .or(() -> copy(document))
                    .orElseGet(() -> encode(model));
        });
    }

    Report write(Model model) {
        if (options.flatten) {
            Expansion.checked(model, Limits.DEFAULT);
        }
        return asOneJob(() -> encode(restructured(model, Limits.DEFAULT).orElse(model)));
    }

    Report write(Encoded file) {
        return asOneJob(() -> file);
    }

    private Report asOneJob(Supplier<Encoded> encoding) {
        return Workers.run(options.threads, () -> deliver(Job.together(encoding)));
    }

    /** The model without its hidden items and as one part, as far as that was asked for. Empty if that changes nothing. */
    private Optional<Model> restructured(Model model, Limits limits) {
        Optional<Model> shown = options.skipHidden ? HiddenItems.leaveOut(model) : Optional.empty();
        return options.flatten ? flattened(shown.orElse(model), limits).or(() -> shown) : shown;
    }

    private Optional<Model> flattened(Model model, Limits limits) {
        try {
            return OnePart.of(model, codec, limits);
        } catch (GeometryException e) {
            throw new KnotworkException(model.origin().locate(""), "it cannot be flattened: " + e.getMessage(), e)
                    .after(UnreadContent.reportOf(model));
        }
    }

    private Optional<Encoded> copy(Document document) {
        try {
            return codec.copy(document, request);
        } catch (GeometryException e) {
            throw unwritable(Location.of(output.name), e);
        }
    }

    /** Geometry that has no finite value, or no form in the format, and that no writer could do without, ends the job. */
    private Encoded encode(Model model) {
        try {
            return codec.write(model, request);
        } catch (GeometryException e) {
            throw unwritable(model.origin().locate(""), e).after(model.report());
        } catch (KnotworkException e) {
            throw e.after(UnreadContent.reportOf(model));
        }
    }

    private KnotworkException unwritable(Location where, GeometryException cause) {
        return new KnotworkException(
                where, "it cannot be written as " + codec.name() + ": " + cause.getMessage(), cause);
    }

    private Report deliver(Encoded file) {
        Report report = Losses.of(file, codec, request).and(optionsWithoutEffect(file.report()));
        if (file.kept() == Encoded.Kept.EVERYTHING && !options.normalizer.remakesShape()) {
            report = UnreadContent.keptInPlace(report);
        }
        if (options.strict && report.hasLosses()) {
            throw new LossException(report);
        }
        try {
            output.write(file.content());
        } catch (GeometryException e) {
            throw unwritable(Location.of(output.name), e).after(report);
        } catch (KnotworkException e) {
            throw e.after(report);
        }
        return report;
    }

    private List<Diagnostic> optionsWithoutEffect(Report report) {
        Set<Setting> used = codec.capabilities(request).settings();
        return options.settings().stream()
                .filter(setting -> !used.contains(setting) && !setting.showsIn(report))
                .map(setting -> setting.ignoredBy(codec.name(), Location.of(output.name)))
                .toList();
    }
}
