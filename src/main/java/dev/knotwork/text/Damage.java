package dev.knotwork.text;

import java.util.Set;
import java.util.stream.Stream;

/** The kinds of diagnostic that tell that a file was not read in full. */
public final class Damage {
    public static final String SYNTAX = "syntax error";
    public static final String CUT_SHORT = "cut short";

    /** A solid, a face, a mesh, a placed part or an item of an unknown type, which a file holds and its model lacks. */
    public static final String UNREAD_SHAPE = "unread shape";

    /** A curve, a point or a support surface that a file holds and its model lacks. */
    public static final String UNREAD_GEOMETRY = "unread geometry";

    /** A slit or a hole that is wider than the file's tolerance, and was yet so narrow that reading closed it. */
    public static final String CLOSED_OPENING = "closed opening";

    /** Another file, which holds the shape of a part and could not be read. */
    public static final String UNREAD_FILE = "unread file";

    /**
     * The origin of a model whose file spreads each shape over many entities that refer to each other. If text that was
     * skipped for a syntax error held some of a shape, the rest of that shape is reported as unread or unreadable.
     */
    public interface Traceable {}

    private static final Set<String> OF_SHAPE = Set.of(
            SYNTAX, CUT_SHORT, UNREAD_SHAPE, UNREAD_GEOMETRY, "unreadable entity", "unreadable item", UNREAD_FILE);

    private Damage() {}

    /** Why a model whose reading gave these kinds of diagnostic has no shape for an exact format. */
    public static String nothingToWrite(Stream<String> kindsOfReading, String format) {
        return kindsOfReading.anyMatch(OF_SHAPE::contains)
                ? "the input was not read in full, and what was read has no shape to write as " + format
                : "there is no curve or surface with three coordinates to write as " + format;
    }
}
