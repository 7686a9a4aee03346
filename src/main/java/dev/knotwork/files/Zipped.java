package dev.knotwork.files;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.time.LocalDateTime;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.io.output.CloseShieldOutputStream;

/** A zip archive that holds one file. The same content gives the same bytes. */
public record Zipped(String name, Content content) implements Content {
    /** Any time would do; this is the first that a zip archive holds without a time zone. */
    private static final LocalDateTime TIME = LocalDateTime.of(1980, 1, 1, 0, 0, 2);

    @Override
    public void writeTo(OutputStream out) throws IOException {
        try (ZipOutputStream archive =
                new ZipOutputStream(new BufferedOutputStream(CloseShieldOutputStream.wrap(out)))) {
            ZipEntry entry = new ZipEntry(name);
            entry.setTimeLocal(TIME);
            archive.putNextEntry(entry);
            content.writeTo(archive);
        }
    }
}
