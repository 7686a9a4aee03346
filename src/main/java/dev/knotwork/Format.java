package dev.knotwork;

import dev.knotwork.geometry.Form;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The formats that Knotwork reads and writes. */
public enum Format {
    /** ISO 10303-21. */
    STEP("step stp p21"),
    /** STEP in a zip archive. */
    STPZ("stpz"),
    /** IGES in its fixed ASCII form. Version 5.3 is written. */
    IGES("igs iges"),
    /** Knotwork JSON. */
    JSON("json"),
    /** Binary STL, in millimetres. It is only written. */
    STL("stl"),
    /** Wavefront OBJ, in millimetres. It is only written. */
    OBJ("obj"),
    /** Binary glTF, in metres. It is only written. */
    GLB("glb");

    private final String extensions;

    Format(String extensions) {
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
        return this == JSON
                || form == Form.NURBS
                || form == Form.BSPLINE
                || form == Form.BEZIER
                || (this == IGES && form == Form.POWER);
    }

    boolean isMesh() {
        return this == STL || this == OBJ || this == GLB;
    }

    boolean isStep() {
        return this == STEP || this == STPZ;
    }

    Format family() {
        return isStep() ? STEP : this;
    }
}
