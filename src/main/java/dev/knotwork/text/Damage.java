package dev.knotwork.text;

/** The kinds of diagnostic that tell that a file was not read in full. */
public final class Damage {
    public static final String SYNTAX = "syntax error";
    public static final String CUT_SHORT = "cut short";

    /** A solid, a face, a mesh, a placed part or an item of an unknown type, which a file holds and its model lacks. */
    public static final String UNREAD_SHAPE = "unread shape";

    /** A curve, a point or a support surface that a file holds and its model lacks. */
    public static final String UNREAD_GEOMETRY = "unread geometry";

    /**
     * The origin of a model whose file spreads each shape over many entities that refer to each other. If text that was
     * skipped for a syntax error held some of a shape, the rest of that shape is reported as unread or unreadable.
     */
    public interface Traceable {}

    private Damage() {}
}
