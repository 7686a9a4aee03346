package dev.knotwork.files;

import java.io.IOException;
import java.io.OutputStream;

/** Bytes that can be written to a stream, which stays open. */
public interface Content {
    void writeTo(OutputStream out) throws IOException;
}
