package dev.knotwork;

import dev.knotwork.report.KnotworkException;
import dev.knotwork.report.Location;
import dev.knotwork.report.ReadOptions;
import dev.knotwork.step.read.OtherFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** Opens the other files of an assembly, beside the file that names them and never outside one folder. */
record Folder(Path beside, Path allowed, Path top, ReadOptions options) implements OtherFiles {
    /** For input that comes from no folder. */
    static final OtherFiles NONE = name -> {
        throw new KnotworkException(Location.of(name), "a stream has no folder to find it in");
    };

    /** A path that leads nowhere, as one from the exporter's machine does, is tried again as a bare name in any case. */
    @Override
    public Opened open(String name) {
        try {
            Path root = allowed.toRealPath();
            Path here = beside.toRealPath();
            Path named = here.resolve(name.replace('\\', '/')).normalize();
            Path file = named.startsWith(root) && Files.exists(named)
                    ? named
                    : sibling(here, name).orElse(named);
            if (!file.startsWith(root) || !file.toRealPath().startsWith(root)) {
                throw new KnotworkException(
                        Location.of(name), "it is outside the folder that may be read (--allow-folder)");
            }
            Path real = file.toRealPath();
            if (!Files.isRegularFile(real)) {
                throw new KnotworkException(Location.of(name), "it is no file");
            }
            Path relative = top.toRealPath().relativize(real);
            return new Opened(
                    relative.toString().replace('\\', '/'),
                    !file.equals(named),
                    () -> Knotwork.readStep(Input.of(top.resolve(relative)).with(options)),
                    new Folder(Objects.requireNonNull(real.getParent()), allowed, top, options));
        } catch (IOException e) {
            throw Failures.of(name, "read", e);
        } catch (InvalidPathException e) {
            throw new KnotworkException(Location.of(name), "it is no name of a file", e);
        }
    }

    private static Optional<Path> sibling(Path folder, String name) throws IOException {
        String bare = name.substring(Math.max(name.lastIndexOf('/'), name.lastIndexOf('\\')) + 1);
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> file.getFileName().toString().equalsIgnoreCase(bare))
                    .min(Comparator.naturalOrder());
        }
    }
}
