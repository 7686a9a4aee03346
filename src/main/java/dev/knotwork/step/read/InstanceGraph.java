package dev.knotwork.step.read;

import dev.knotwork.concurrent.Cancellation;
import dev.knotwork.step.Instance;
import dev.knotwork.step.StepFile;
import dev.knotwork.step.schema.Interpretation;
import dev.knotwork.step.schema.Tapes;
import dev.knotwork.step.syntax.Cursor;
import dev.knotwork.step.syntax.Descent;
import dev.knotwork.step.syntax.ParsedFile;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;

/** The roles of a file's instances and the references between them, by place. It reads the tape, and makes no instance. */
final class InstanceGraph {
    private static final Role[] ROLES = Role.values();

    /** So many instances take well under a millisecond. */
    private static final int STEP = 1 << 12;

    private final Interpretation interpretation;
    private final StepFile file;
    private final ParsedFile parsed;
    private final Map<String, Role> byType = new HashMap<>();
    private final byte[] roles;

    InstanceGraph(Interpretation interpretation) {
        this.interpretation = interpretation;
        this.file = interpretation.file();
        this.parsed = Tapes.of(file);
        this.roles = new byte[parsed.size()];
        for (String type : file.countsByType().keySet()) {
            Cancellation.check();
            Role role = Role.of(type);
            byType.put(type, role);
            for (int[] run : parsed.types().runsOf(type)) {
                raise(run, code(role));
            }
        }
        // The shape of a product is a property by its supertype alone.
        for (int place : ofType("PRODUCT_DEFINITION_SHAPE")) {
            if (role(place) == Role.PROPERTY) {
                roles[place] = code(Role.STRUCTURE);
            }
        }
        raise(parsed.hiddenPlaces(), code(Role.STRUCTURE));
    }

    private void raise(int[] places, byte role) {
        for (int place : places) {
            if (role > roles[place]) {
                roles[place] = role;
            }
        }
    }

    /** The places of the instances that count as of a type, in the order of the file. */
    List<Integer> ofType(String type) {
        return listed(parsed.types().placesOf(interpretation.withSubtypes(List.of(type))));
    }

    /** The places of the instances with a record whose type starts so, in the order of the file. */
    List<Integer> ofTypesStarting(String prefix) {
        return listed(parsed.types()
                .placesOf(byType.keySet().stream()
                        .filter(type -> type.startsWith(prefix))
                        .toList()));
    }

    static List<Integer> listed(int[] places) {
        List<Integer> found = new ArrayList<>();
        for (int place : places) {
            found.add(place);
        }
        return found;
    }

    @SuppressWarnings("EnumOrdinal")
    private static byte code(Role role) {
        return (byte) role.ordinal();
    }

    boolean hasTessellations() {
        for (Role role : byType.values()) {
            if (role.isTessellated()) {
                return true;
            }
        }
        return false;
    }

    int size() {
        return roles.length;
    }

    Role role(int place) {
        return ROLES[roles[place]];
    }

    /** The place of an instance, or −1. */
    int place(long number) {
        return parsed.find(number);
    }

    long number(int place) {
        return parsed.numberAt(place);
    }

    Instance instance(int place) {
        return file.instance(number(place)).orElseThrow();
    }

    boolean is(int place, String type) {
        for (Cursor records = parsed.recordsAt(place); records.hasNext(); records.skip(1)) {
            if (interpretation.countsAs(records.type(), type)) {
                return true;
            }
        }
        return false;
    }

    /** The type that tells most of an instance. */
    String type(int place) {
        Cursor records = parsed.recordsAt(place);
        if (records.size() == 1) {
            return records.type();
        }
        List<String> types = parsed.typesAt(place);
        Role role = role(place);
        if (role.isRead() || types.contains("PRODUCT_DEFINITION")) {
            return Types.of(instance(place));
        }
        return types.stream()
                .filter(type -> byType.get(type) == role && !Role.isAbstract(type))
                .reduce((earlier, later) -> later)
                .orElse(types.get(0));
    }

    /** The places that pass a test, in the order of the file. */
    List<Integer> where(IntPredicate test) {
        List<Integer> found = new ArrayList<>();
        for (int place = 0; place < roles.length; place++) {
            if (place % STEP == 0) {
                Cancellation.check();
            }
            if (test.test(place)) {
                found.add(place);
            }
        }
        return found;
    }

    /** The places of the instances that some place refers to, in order. Those that are missing are left out. */
    int[] references(int place) {
        return parsed.referencesAt(place);
    }

    boolean refersTo(int place, IntPredicate test) {
        for (int target : references(place)) {
            if (test.test(target)) {
                return true;
            }
        }
        return false;
    }

    /**
     * Offers all that some places refer to, and then all that each accepted one refers to. The test must accept a place
     * only once.
     */
    void descend(Collection<Integer> places, IntPredicate accept) {
        // No reader looks at what a malformed point refers to.
        Descent descent = new Descent(parsed, place -> accept.test(place) && role(place) != Role.POINT);
        for (int place : places) {
            descent.from(place);
        }
    }
}
