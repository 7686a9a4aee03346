package dev.knotwork.iges.codec;

import dev.knotwork.codec.Counts;
import dev.knotwork.codec.Description;
import dev.knotwork.codec.Document;
import dev.knotwork.codec.Expansion;
import dev.knotwork.iges.Global;
import dev.knotwork.iges.IgesFile;
import dev.knotwork.iges.read.Audit;
import dev.knotwork.iges.read.IgesReader;
import dev.knotwork.iges.schema.Type;
import dev.knotwork.model.Model;
import dev.knotwork.report.Diagnostic;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** An IGES file as entities. */
final class IgesDocument implements Document {
    final IgesFile file;
    private @Nullable Model built;

    IgesDocument(IgesFile file) {
        this.file = file;
    }

    @Override
    public Model model() {
        if (built == null) {
            built = Expansion.checked(IgesReader.read(file), file.options().limits());
        }
        return built;
    }

    @Override
    public List<Diagnostic> flaws() {
        return Audit.of(file);
    }

    @Override
    public Description describe() {
        Global global = file.global();
        Map<String, String> fields = new LinkedHashMap<>();
        fields.put("version", global.version());
        fields.put("name", file.text(Global.FILE_NAME));
        fields.put(
                "description",
                file.start().stream()
                        .map(line -> file.decode(line).strip())
                        .collect(Collectors.joining(" "))
                        .strip());
        fields.put("time", file.text(Global.TIME));
        fields.put("author", file.text(Global.AUTHOR));
        fields.put("organization", file.text(Global.ORGANIZATION));
        fields.put("preprocessor", file.text(Global.PREPROCESSOR));
        fields.put("system", file.text(Global.SYSTEM));
        fields.values().removeIf(String::isBlank);
        SortedMap<String, Integer> types = new TreeMap<>();
        file.entities().forEach(entity -> types.merge(Integer.toString(entity.type()), 1, Integer::sum));
        Model model = model();
        Map<String, Integer> counts = Counts.ofTopology(model);
        counts.put("spline curves", (int) file.entities().stream()
                .filter(Type::isSpline)
                .filter(Type::isCurve)
                .count());
        counts.put("spline surfaces", (int) file.entities().stream()
                .filter(Type::isSpline)
                .filter(Type::isSurface)
                .count());
        return new Description(
                fields,
                List.of(model.roots().get(0).units().length()),
                model.roots(),
                file.entities().size(),
                counts,
                types,
                model.report(),
                model.origin().beyondTheModel());
    }
}
