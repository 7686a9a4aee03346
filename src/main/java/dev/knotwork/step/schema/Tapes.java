package dev.knotwork.step.schema;

import dev.knotwork.step.Instance;
import dev.knotwork.step.StepFile;
import dev.knotwork.step.syntax.ParsedFile;
import java.lang.reflect.Field;
import java.util.Collection;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;

/**
 * Gives the readers the tapes of a file, and views of it. {@link StepFile} is exported, so a public method of its own
 * would be too.
 */
public final class Tapes {
    // The first variable handle of a run costs milliseconds, and reflection does not.
    private static final Field PARSED = field("parsed");
    private static final Field VIEWS = field("views");

    private Tapes() {}

    public static ParsedFile of(StepFile file) {
        return (ParsedFile) get(PARSED, file);
    }

    /** The same file, with each instance passed through one function, and each search for types through another. */
    @SuppressWarnings("unchecked")
    static StepFile view(StepFile file, UnaryOperator<Instance> meaning, UnaryOperator<Collection<String>> search) {
        return ((BiFunction<UnaryOperator<Instance>, UnaryOperator<Collection<String>>, StepFile>) get(VIEWS, file))
                .apply(meaning, search);
    }

    private static Field field(String name) {
        try {
            Field field = StepFile.class.getDeclaredField(name);
            field.setAccessible(true);
            return field;
        } catch (NoSuchFieldException e) {
            throw new LinkageError("StepFile has no field " + name, e);
        }
    }

    private static Object get(Field field, StepFile file) {
        try {
            return field.get(file);
        } catch (IllegalAccessException e) {
            throw new LinkageError("StepFile hides its field " + field.getName(), e);
        }
    }
}
