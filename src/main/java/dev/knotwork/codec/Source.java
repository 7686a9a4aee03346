package dev.knotwork.codec;

import dev.knotwork.report.ReadOptions;

/** A file or a stream that can be read. */
public interface Source {
    /** What messages call it. */
    String name();

    ReadOptions options();

    /** Parses it, in whichever format it is. */
    Document read();

    /**
     * Another file of an assembly, which this one names.
     *
     * @throws KnotworkException if it cannot, or may not, be read
     */
    Neighbour neighbour(String name);

    /**
     * One of the other files of an assembly.
     *
     * @param name the same for the same file
     * @param guessed whether the file was not where it was said to be, and one of that name was taken
     */
    record Neighbour(String name, boolean guessed, Source source) {}
}
