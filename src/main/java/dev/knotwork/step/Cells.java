package dev.knotwork.step;

import dev.knotwork.step.Value.Typed;
import dev.knotwork.step.syntax.Cell;
import dev.knotwork.step.syntax.Window;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Makes values from the cells of a window. */
final class Cells {
    /** Every integer of up to 15 digits is exact as a double. */
    private static final double EXACT_INTEGERS = 1e15;

    private Cells() {}

    static Instance instance(Window window, int entity) {
        return new Instance(window.number(entity), records(window, entity));
    }

    static List<Typed> records(Window window, int entity) {
        int first = window.firstCell(entity);
        if (window.cell(first) == Cell.KEYWORD) {
            return List.of(typed(window, first));
        }
        List<Typed> records = new ArrayList<>();
        for (int cell = first + 1; cell < window.after(first); cell = window.after(cell)) {
            records.add(typed(window, cell));
        }
        return records;
    }

    private static Typed typed(Window window, int cell) {
        return new Typed(window.keyword(cell), members(window, cell + 1));
    }

    private static List<Value> members(Window window, int list) {
        int end = window.after(list);
        int count = 0;
        for (int cell = list + 1; cell < end; cell = window.after(cell)) {
            count++;
        }
        Value[] members = new Value[count];
        for (int i = 0, cell = list + 1; i < count; i++, cell = window.after(cell)) {
            members[i] = value(window, cell);
        }
        return List.of(members);
    }

    private static Value value(Window window, int cell) {
        return switch (window.cell(cell)) {
            case KEYWORD -> typed(window, cell);
            case LIST -> new Value.Aggregate(members(window, cell));
            case INTEGER -> integer(window, cell);
            case REAL -> new Value.Real(window.real(cell));
            case STRING -> new Value.Text(window.inner(cell));
            case BINARY -> new Value.Binary(window.inner(cell));
            case ENUMERATION -> new Value.Enumeration(window.inner(cell).toUpperCase(Locale.ROOT));
            case REFERENCE -> new Value.Reference(window.reference(cell));
            case SYMBOL -> new Value.Symbol(window.text(cell));
            case UNSET -> Value.UNSET;
            case DERIVED -> Value.DERIVED;
        };
    }

    private static Value integer(Window window, int cell) {
        double value = window.real(cell);
        try {
            return new Value.Int(Math.abs(value) < EXACT_INTEGERS ? (long) value : Long.parseLong(window.text(cell)));
        } catch (NumberFormatException beyond64Bits) {
            return new Value.Real(value);
        }
    }
}
