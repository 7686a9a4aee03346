package dev.knotwork.step.write;

import static dev.knotwork.step.write.Values.NO_NAME;
import static dev.knotwork.step.write.Values.enumeration;
import static dev.knotwork.step.write.Values.list;
import static dev.knotwork.step.write.Values.text;

import dev.knotwork.model.Identity;
import dev.knotwork.model.Occurrence;
import dev.knotwork.model.Part;
import dev.knotwork.step.Schema;
import dev.knotwork.step.Value;
import dev.knotwork.step.schema.StockProductName;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/** Writes the products without which CAD systems find no shape in a file, and their uses in each other. */
final class ProductWriter {
    private final Output out;
    private final Schema schema;
    private final Value productContext;
    private final Value definitionContext;
    private final Set<String> identifiers = new HashSet<>();
    private final List<Value> products = new ArrayList<>();
    private final List<Value> formations = new ArrayList<>();
    private final List<Value> definitions = new ArrayList<>();
    private final List<Value> usages = new ArrayList<>();

    private final Map<Value, UsageIds> ids = new HashMap<>();
    private final Set<String> warned = new HashSet<>();

    private record Protocol(String application, String name, int year) {}

    ProductWriter(Output out, Schema schema) {
        this.out = out;
        this.schema = schema;
        Protocol protocol = switch (schema) {
            case AP203 ->
                new Protocol(
                        "configuration controlled 3d designs of mechanical parts and assemblies",
                        "ap203_configuration_controlled_3d_design_of_mechanical_parts_and_assemblies",
                        2011);
            case AP214 ->
                new Protocol("core data for automotive mechanical design processes", "automotive_design", 2010);
            case AP242 ->
                new Protocol("managed model based 3d engineering", "ap242_managed_model_based_3d_engineering", 2014);
        };
        Value application = out.add("APPLICATION_CONTEXT", text(protocol.application()));
        out.add(
                "APPLICATION_PROTOCOL_DEFINITION",
                text("international standard"),
                text(protocol.name()),
                new Value.Int(protocol.year()),
                application);
        productContext = out.add("PRODUCT_CONTEXT", NO_NAME, application, text("mechanical"));
        definitionContext = out.add("PRODUCT_DEFINITION_CONTEXT", text("part definition"), application, text("design"));
    }

    /** Adds a product, and returns its definition. A part with no number gets an id from its name. */
    Value add(Part part) {
        String name = nameOf(part);
        Identity identity = part.identity();
        identifiers.add(identity.number());
        String identifier = identity.number().isEmpty() ? name : identity.number();
        for (int n = products.size() + 1; identity.number().isEmpty() && !identifiers.add(identifier); n++) {
            identifier = name + "-" + n;
        }
        Value product =
                out.add("PRODUCT", text(identifier), text(name), text(identity.description()), list(productContext));
        Value revision = text(identity.revision());
        Value formation = schema == Schema.AP203
                ? out.add(
                        "PRODUCT_DEFINITION_FORMATION_WITH_SPECIFIED_SOURCE",
                        revision,
                        NO_NAME,
                        product,
                        enumeration("NOT_KNOWN"))
                : out.add("PRODUCT_DEFINITION_FORMATION", revision, NO_NAME, product);
        Value definition = out.add("PRODUCT_DEFINITION", text("design"), NO_NAME, formation, definitionContext);
        products.add(product);
        formations.add(formation);
        definitions.add(definition);
        new MaterialWriter(out).add(definition, identity.material());
        ids.put(definition, new UsageIds(part, schema, out, warned));
        return definition;
    }

    private String nameOf(Part part) {
        return Stream.of(part.label().name(), part.identity().number())
                .filter(name -> !name.isBlank())
                .findFirst()
                .orElse(StockProductName.at(products.size() + 1));
    }

    /** Adds a use of one definition in another. */
    Value use(Occurrence place, Value parent, Value child) {
        UsageIds own = Objects.requireNonNull(ids.get(parent));
        Value usage = out.add(
                "NEXT_ASSEMBLY_USAGE_OCCURRENCE",
                text(own.id(place, child, usages.size() + 1)),
                text(place.label().name()),
                NO_NAME,
                parent,
                child,
                Values.optionalText(own.designator(place)));
        usages.add(usage);
        return usage;
    }

    /** Adds the shape of a definition or of a use. */
    Value shapeOf(Value owner) {
        return out.add("PRODUCT_DEFINITION_SHAPE", NO_NAME, NO_NAME, owner);
    }

    /** Writes what spans the products. */
    void finish() {
        out.add("PRODUCT_RELATED_PRODUCT_CATEGORY", text("part"), Value.UNSET, list(products));
        if (schema == Schema.AP203) {
            new ConfigurationWriter(out).add(products, formations, definitions, usages);
        } else if (schema == Schema.AP214) {
            // The rule product_requires_id_owner asks for an owner, and a model knows none.
            out.add(
                    "APPLIED_ORGANIZATION_ASSIGNMENT",
                    out.add("ORGANIZATION", Value.UNSET, NO_NAME, Value.UNSET),
                    out.add("ORGANIZATION_ROLE", text("id owner")),
                    list(products));
        }
    }
}
