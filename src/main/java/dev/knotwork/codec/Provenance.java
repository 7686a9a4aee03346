package dev.knotwork.codec;

import dev.knotwork.geometry.Label;
import dev.knotwork.geometry.Labelled;
import dev.knotwork.model.Model;
import dev.knotwork.report.Diagnostic;
import java.lang.ref.Reference;
import java.lang.ref.ReferenceQueue;
import java.lang.ref.WeakReference;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Remembers what the file of a part or a body held besides the model, such as PMI or unread shape. A program may put them into a new
 * model, which has no origin, and writing that must still tell what is left behind.
 *
 * <p>Parts and bodies are records, and have no room for this. So it stands in a table that holds them weakly and by
 * identity: an entry goes when its item does, and no job can see another's. A part is known by its label, which its
 * edited copies keep.
 */
public final class Provenance {
    private static final Map<Key, List<Diagnostic>> BEYOND = new ConcurrentHashMap<>();
    private static final ReferenceQueue<Object> GONE = new ReferenceQueue<>();

    private Provenance() {}

    private static final class Key extends WeakReference<Object> {
        private final int hash;

        Key(Object item) {
            super(item, GONE);
            hash = System.identityHashCode(item);
        }

        @Override
        public boolean equals(@Nullable Object other) {
            Object item = get();
            return this == other || (item != null && other instanceof Key key && key.refersTo(item));
        }

        @Override
        public int hashCode() {
            return hash;
        }
    }

    /** Takes note of a model that has been read, and is handed to a program. */
    public static Model remember(Model model) {
        for (Reference<?> gone = GONE.poll(); gone != null; gone = GONE.poll()) {
            BEYOND.remove(gone);
        }
        List<Diagnostic> beyond = Stream.concat(
                        model.origin().beyondTheModel().stream(),
                        model.report().diagnostics().stream().filter(UnreadContent::isShape))
                .toList();
        if (!beyond.isEmpty()) {
            marks(model).forEach(mark -> BEYOND.put(new Key(mark), beyond));
        }
        return model;
    }

    /** What the model's own file holds besides the model, and what the files hold that its parts were taken from. */
    public static List<Diagnostic> leftBehind(Model model) {
        Set<Diagnostic> all = new LinkedHashSet<>(model.origin().beyondTheModel());
        all.addAll(remembered(model));
        return List.copyOf(all);
    }

    /** The same without the model's own file, for a model that is written back into that. */
    static List<Diagnostic> ofOtherFiles(Model model) {
        Set<Diagnostic> others = remembered(model);
        if (!others.isEmpty()) {
            model.origin().beyondTheModel().forEach(others::remove);
        }
        return List.copyOf(others);
    }

    private static Set<Diagnostic> remembered(Model model) {
        Set<Diagnostic> all = new LinkedHashSet<>();
        Set<List<Diagnostic>> files = Collections.newSetFromMap(new IdentityHashMap<>());
        if (!BEYOND.isEmpty()) {
            marks(model)
                    .map(mark -> BEYOND.getOrDefault(new Key(mark), List.of()))
                    .filter(files::add)
                    .forEach(all::addAll);
            // A model that still has its file has told of that file's unread shape in its own report.
            String own = model.origin().locate("").file();
            model.report().diagnostics().forEach(all::remove);
            all.removeIf(each ->
                    UnreadContent.isShape(each) && each.location().file().equals(own));
        }
        return all;
    }

    /** A blank label may be one that many models share. */
    private static Stream<Object> marks(Model model) {
        return model.parts().stream()
                .<Object>flatMap(part -> Stream.concat(
                        Stream.concat(Stream.<Labelled>of(part), part.bodies().stream())
                                .map(Labelled::label)
                                .filter(label -> !label.equals(Label.NONE)),
                        Stream.concat(Stream.of(part), part.bodies().stream())));
    }
}
