package dev.knotwork.files;

import dev.knotwork.concurrent.Cancellation;
import dev.knotwork.report.KnotworkException;
import dev.knotwork.report.Location;
import java.io.EOFException;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;

/** Puts failures of the file system into plain words. */
public final class Failures {
    private Failures() {}

    /** The verb is "read" or "write". */
    public static KnotworkException of(String name, String verb, IOException failure) {
        Cancellation.check();
        return new KnotworkException(Location.of(name), "cannot " + verb + " it: " + reason(failure), failure);
    }

    private static String reason(IOException failure) {
        if (failure instanceof NoSuchFileException) {
            return "no such file or folder";
        }
        if (failure instanceof EOFException) {
            return "its packed data ends early: it may have been cut short";
        }
        if (failure instanceof AccessDeniedException) {
            return "permission denied";
        }
        String reason = failure instanceof FileSystemException system ? system.getReason() : failure.getMessage();
        return reason == null ? failure.getClass().getSimpleName() : reason;
    }
}
