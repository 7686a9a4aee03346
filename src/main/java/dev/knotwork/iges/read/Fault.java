package dev.knotwork.iges.read;

import dev.knotwork.iges.Entity;

/** An entity that cannot be read. It costs whatever is made from it. */
final class Fault extends RuntimeException {
    private static final long serialVersionUID = 1;

    final int number;

    Fault(Entity entity, String problem) {
        super("entity " + entity.type() + ": " + problem, null, false, false);
        this.number = entity.number();
    }
}
