package dev.knotwork.step;

import dev.knotwork.step.Value.Aggregate;
import dev.knotwork.step.Value.Text;
import dev.knotwork.step.Value.Typed;
import java.nio.charset.Charset;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The header of a file. A field that is missing or is no text reads as empty. */
public record Header(List<Typed> entities) {
    private static final String FILE_NAME = "FILE_NAME";
    private static final int TIME_STAMP = 1;

    public Header {
        entities = List.copyOf(entities);
    }

    /** The header of a new AP214 file. Its time is the start of 1970, so that output does not depend on the clock. */
    public static Header of(String name) {
        return of(name, Schema.AP214);
    }

    /** The header of a new file in that schema. AP203 is its second edition, since the first has no colours. */
    public static Header of(String name, Schema schema) {
        Text empty = Text.of("");
        Aggregate nobody = new Aggregate(List.of(empty));
        return new Header(List.of(
                Typed.of("FILE_DESCRIPTION", nobody, Text.of("2;1")),
                Typed.of(
                        FILE_NAME,
                        Text.of(name),
                        stamp(Instant.EPOCH),
                        nobody,
                        nobody,
                        Text.of("Knotwork"),
                        empty,
                        empty),
                Typed.of("FILE_SCHEMA", new Aggregate(List.of(Text.of(identifier(schema)))))));
    }

    private static String identifier(Schema schema) {
        return switch (schema) {
            case AP203 ->
                "AP203_CONFIGURATION_CONTROLLED_3D_DESIGN_OF_MECHANICAL_PARTS_AND_ASSEMBLIES_MIM_LF"
                        + " { 1 0 10303 403 2 1 2 }";
            case AP214 -> "AUTOMOTIVE_DESIGN { 1 0 10303 214 3 1 1 }";
            case AP242 -> "AP242_MANAGED_MODEL_BASED_3D_ENGINEERING_MIM_LF { 1 0 10303 442 1 1 4 }";
        };
    }

    /** Whether one of its schemas is an edition of that protocol. */
    public boolean names(Schema schema) {
        String older = switch (schema) {
            case AP203 -> "CONFIG_CONTROL_DESIGN";
            case AP214 -> "AUTOMOTIVE_DESIGN";
            case AP242 -> "MANAGED_MODEL_BASED_3D_ENGINEERING";
        };
        return schemas().stream()
                .map(name -> name.strip().toUpperCase(Locale.ROOT))
                .anyMatch(name -> name.startsWith(schema.name()) || name.startsWith(older));
    }

    public List<String> description() {
        return texts("FILE_DESCRIPTION", 0);
    }

    public String name() {
        return text(0);
    }

    /** The time stamp as it is written. Real files do not all keep to ISO 8601. */
    public String time() {
        return text(TIME_STAMP);
    }

    public List<String> authors() {
        return texts(FILE_NAME, 2);
    }

    public List<String> organizations() {
        return texts(FILE_NAME, 3);
    }

    /** The program that wrote the file. */
    public String preprocessor() {
        return text(4);
    }

    /** The system that the data come from. */
    public String originatingSystem() {
        return text(5);
    }

    public String authorization() {
        return text(6);
    }

    public List<String> schemas() {
        return texts("FILE_SCHEMA", 0);
    }

    /** The same header with another time stamp, if it has a place for one. */
    public Header withTime(Instant time) {
        return new Header(entities.stream()
                .map(entity -> {
                    List<Value> fields = new ArrayList<>(entity.parameters());
                    if (entity.type().equals(FILE_NAME) && fields.size() > TIME_STAMP) {
                        fields.set(TIME_STAMP, stamp(time));
                    }
                    return new Typed(entity.type(), fields);
                })
                .toList());
    }

    private static Text stamp(Instant time) {
        return Text.of(DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(
                LocalDateTime.ofEpochSecond(time.getEpochSecond(), 0, ZoneOffset.UTC)));
    }

    private String text(int field) {
        return String.join(" ", texts(FILE_NAME, field));
    }

    /** The same header with its strings escaped, where their bytes are in some encoding. */
    public Header decoded(@Nullable Charset encoding) {
        return new Header(entities.stream()
                .map(entity -> new Typed(entity.type(), decoded(entity.parameters(), encoding)))
                .toList());
    }

    private static List<Value> decoded(List<Value> values, @Nullable Charset encoding) {
        return values.stream()
                .map(value -> value instanceof Aggregate list
                        ? new Aggregate(decoded(list.items(), encoding))
                        : value instanceof Text text ? Text.of(text.decoded(encoding)) : value)
                .toList();
    }

    private List<String> texts(String type, int field) {
        return entities.stream()
                .filter(entity -> entity.type().equals(type)
                        && field < entity.parameters().size())
                .map(entity -> entity.parameters().get(field))
                .flatMap(value -> value instanceof Aggregate list ? list.items().stream() : Stream.of(value))
                .flatMap(value -> value instanceof Text text ? Stream.of(text.decoded()) : Stream.empty())
                .filter(text -> !text.isBlank())
                .toList();
    }
}
