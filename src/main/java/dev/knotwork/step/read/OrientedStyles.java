package dev.knotwork.step.read;

import dev.knotwork.concurrent.Cancellation;
import dev.knotwork.geometry.Label;
import dev.knotwork.geometry.Style;
import dev.knotwork.model.Face;
import dev.knotwork.model.Shell;
import dev.knotwork.step.Instance;
import dev.knotwork.step.schema.Attributes;
import dev.knotwork.step.schema.BadEntity;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/**
 * Hands the styles of oriented faces, shells and edges to the items that they orient, since the model has only those.
 *
 * <p>In a file, the positive side of a face is that of the face's own normal. In the model, the front is the side to
 * which the face looks as it bounds its body. So each oriented item that reverses a face changes its two sides over.
 */
final class OrientedStyles {
    private static final String EDGE = "ORIENTED_EDGE";
    private static final List<String> TYPES =
            List.of("ORIENTED_FACE", "ORIENTED_CLOSED_SHELL", "ORIENTED_OPEN_SHELL", EDGE);

    /** An item of the model, and whether its front is the negative side of the instance that stood for it. */
    record Oriented(String source, boolean turned) {}

    private final Reading reading;

    /** The sources of the faces and shells whose front is their negative side. Kept only if that shows. */
    private final Set<String> turned = new HashSet<>();

    private boolean effect;

    OrientedStyles(Reading reading) {
        this.reading = reading;
    }

    boolean haveAnEffect() {
        return effect;
    }

    /** The face that an oriented face has made, with the style that it shows there. */
    Face styled(Instance oriented, Face face) {
        return relabelled(face, label(oriented, face.label()));
    }

    Shell styled(Instance oriented, Shell shell) {
        List<Face> faces = changesSides(oriented)
                ? shell.faces().stream()
                        .map(face -> relabelled(face, turn(face.label())))
                        .toList()
                : shell.faces();
        Label label = label(oriented, shell.label());
        return label.equals(shell.label()) && !changesSides(oriented) ? shell : new Shell(label, faces, shell.closed());
    }

    private static Face relabelled(Face face, Label label) {
        return label.equals(face.label()) ? face : new Face(label, face.surface(), face.sameSense(), face.loops());
    }

    private Label label(Instance oriented, Label given) {
        Label label = changesSides(oriented) ? turn(given) : given;
        Style own = reading.style(oriented.number());
        if (own.equals(Style.NONE)) {
            return label;
        }
        effect = true;
        return label.withStyle(label.style().under(own));
    }

    private boolean changesSides(Instance oriented) {
        StyleReader styles = reading.styles();
        return styles != null && styles.isTwoSided() && reverses(oriented);
    }

    private boolean reverses(Instance oriented) {
        Attributes a = reading.attributes(oriented);
        return !a.logical(a.size() - 1);
    }

    private Label turn(Label label) {
        if (!turned.remove(label.source())) {
            turned.add(label.source());
        }
        effect |= label.style().backColour() != null;
        return label.style().backColour() == null
                ? label
                : label.withStyle(turned(reading.number(label), label.style()));
    }

    /** A style of an instance, for its item when that looks the other way. */
    Style turned(long number, Style style) {
        return Objects.requireNonNull(reading.styles()).turned(number, style);
    }

    /** Whether an instance is an oriented item that reverses another. */
    boolean turnsOver(Instance item) {
        return Types.isAny(item, TYPES) && isSound(item) && reverses(item);
    }

    /** Faces share an edge, so it takes the style of any oriented edge that uses it. Other items are themselves. */
    long edgeOf(long item) {
        int place = reading.parsed.find(item);
        if (place < 0 || !reading.parsed.typesAt(place).contains(EDGE)) {
            return item;
        }
        List<Instance> chain = chainOf(item, List.of(EDGE));
        effect |= !chain.isEmpty();
        return innermost(item, chain);
    }

    /** The item of the model that an instance is, or orients. Its part has been read. */
    Oriented itemOf(long number) {
        List<Instance> chain = chainOf(number, TYPES);
        String source = reading.source(innermost(number, chain));
        effect |= !chain.isEmpty();
        return new Oriented(
                source,
                turned.contains(source)
                        != (chain.stream().filter(this::changesSides).count() % 2 == 1));
    }

    private long innermost(long item, List<Instance> chain) {
        return chain.isEmpty() ? item : orientedBy(chain.get(chain.size() - 1));
    }

    /** The oriented items from this one inwards, as far as they are sound. */
    private List<Instance> chainOf(long item, List<String> types) {
        Map<Long, Instance> chain = new LinkedHashMap<>();
        Optional<Instance> next = reading.file.instance(item);
        while (next.isPresent()
                && types.stream().anyMatch(next.get()::is)
                && isSound(next.get())
                && chain.putIfAbsent(next.get().number(), next.get()) == null) {
            Cancellation.check();
            next = reading.file.instance(orientedBy(next.get()));
        }
        return List.copyOf(chain.values());
    }

    /** The reader of shape reports one that is not. */
    private boolean isSound(Instance oriented) {
        try {
            orientedBy(oriented);
            reverses(oriented);
            return true;
        } catch (BadEntity e) {
            return false;
        }
    }

    private long orientedBy(Instance oriented) {
        Attributes a = reading.attributes(oriented);
        return a.reference(a.size() - 2);
    }
}
