package dev.knotwork;

import dev.knotwork.codec.Codec;
import dev.knotwork.geometry.Form;
import dev.knotwork.iges.codec.IgesCodec;
import dev.knotwork.json.codec.JsonCodec;
import dev.knotwork.mesh.write.MeshCodec;
import dev.knotwork.step.codec.StepCodec;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;

/** The formats that Knotwork reads and writes. */
public enum Format {
    /** ISO 10303-21. */
    STEP("step stp p21", StepCodec.plain()),
    /** STEP in a zip archive. */
    STPZ("stpz", StepCodec.zipped()),
    /** IGES in its fixed ASCII form. Version 5.3 is written. */
    IGES("igs iges", new IgesCodec()),
    /** Knotwork JSON. */
    JSON("json", new JsonCodec()),
    /** Binary STL, in millimetres. It is only written. */
    STL("stl", MeshCodec.stl()),
    /** Wavefront OBJ, in millimetres. It is only written. */
    OBJ("obj", MeshCodec.obj()),
    /** Binary glTF, in metres. It is only written. */
    GLB("glb", MeshCodec.glb());

    private final String extensions;

    @SuppressWarnings("ImmutableEnumChecker") // A codec keeps no state.
    final Codec codec;

    Format(String extensions, Codec codec) {
        this.codec = codec;
        this.extensions = extensions;
    }

    /** The file extensions, without their dot. */
    public List<String> extensions() {
        return List.of(extensions.split(" "));
    }

    /** The format with that extension, in any case and without its dot. */
    public static Optional<Format> ofExtension(String extension) {
        return Arrays.stream(values())
                .filter(format -> format.extensions().contains(extension.toLowerCase(Locale.ROOT)))
                .findFirst();
    }

    /** Whether a file of this format can hold splines in that form. */
    public boolean holds(Form form) {
        return codec.holds(form);
    }

    boolean isReadable() {
        return codec.reader().isPresent();
    }

    /** The names of the formats that pass a test, each format once however it is packed, as in "IGES and JSON". */
    static String names(Predicate<Format> test, String conjunction) {
        List<String> names = Arrays.stream(values())
                .filter(test)
                .map(format -> format.codec.name())
                .distinct()
                .toList();
        int last = names.size() - 1;
        return last == 0
                ? names.get(0)
                : String.join(", ", names.subList(0, last)) + " " + conjunction + " " + names.get(last);
    }
}
