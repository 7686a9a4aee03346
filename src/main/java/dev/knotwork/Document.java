package dev.knotwork;

import dev.knotwork.model.Item;
import dev.knotwork.model.Model;
import dev.knotwork.report.Diagnostic;
import dev.knotwork.space.LengthUnit;
import dev.knotwork.step.Header;
import dev.knotwork.step.StepFile;
import dev.knotwork.step.read.LengthUnits;
import dev.knotwork.step.read.StepReader;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/** An input that has been parsed as far as every job needs it. */
sealed interface Document {
    Model model();

    Info info();

    record Step(StepFile file) implements Document {
        @Override
        public Model model() {
            return StepReader.read(file);
        }

        @Override
        public Info info() {
            Header header = file.header();
            Map<String, String> fields = new LinkedHashMap<>();
            fields.put("schema", String.join(", ", header.schemas()));
            fields.put("name", header.name());
            fields.put("description", String.join(", ", header.description()));
            fields.put("time", header.time());
            fields.put("author", String.join(", ", header.authors()));
            fields.put("organization", String.join(", ", header.organizations()));
            fields.put("preprocessor", header.preprocessor());
            fields.put("system", header.originatingSystem());
            fields.put("authorization", header.authorization());
            fields.values().removeIf(String::isEmpty);
            List<Diagnostic> diagnostics = new ArrayList<>();
            List<LengthUnit> units = new LengthUnits(file, diagnostics).declared();
            return new Info(
                    Format.STEP,
                    fields,
                    units,
                    file.size(),
                    file.countsByType(),
                    file.report().and(diagnostics));
        }
    }

    record Json(Model model) implements Document {
        @Override
        public Info info() {
            SortedMap<String, Integer> counts = new TreeMap<>();
            model.curves().forEach(item -> counts.merge(item.form() + " curve", 1, Integer::sum));
            model.surfaces().forEach(item -> counts.merge(item.form() + " surface", 1, Integer::sum));
            List<LengthUnit> units =
                    model.items().stream().map(Item::unit).distinct().toList();
            return new Info(Format.JSON, Map.of(), units, model.items().size(), counts, model.report());
        }
    }
}
