package dev.knotwork.step.schema;

import dev.knotwork.step.StepFile;
import dev.knotwork.step.syntax.ParsedFile;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;

/** Gives the readers the tapes of a file. {@link StepFile} is exported, so a public method of its own would be too. */
public final class Tapes {
    private static final VarHandle PARSED = field();

    private Tapes() {}

    public static ParsedFile of(StepFile file) {
        return (ParsedFile) PARSED.get(file);
    }

    private static VarHandle field() {
        try {
            return MethodHandles.privateLookupIn(StepFile.class, MethodHandles.lookup())
                    .findVarHandle(StepFile.class, "parsed", ParsedFile.class);
        } catch (NoSuchFieldException | IllegalAccessException e) {
            throw new LinkageError("StepFile has no tapes", e);
        }
    }
}
