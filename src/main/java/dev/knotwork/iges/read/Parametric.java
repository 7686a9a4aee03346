package dev.knotwork.iges.read;

import dev.knotwork.geometry.Surface;
import dev.knotwork.geometry.Uv;
import dev.knotwork.geometry.edit.Mapping;
import dev.knotwork.space.Vector3;
import java.util.function.UnaryOperator;

/**
 * A surface, with the way to it from the parameters that IGES gives its entity.
 *
 * @param whole what faces lie on
 * @param bounded the part of it that the entity is, with the same normal
 * @param parameters from the entity's to those of the whole
 * @param sameSense whether the entity's normal is that of the whole
 */
record Parametric(Surface whole, Surface bounded, UnaryOperator<Uv> parameters, boolean sameSense) {
    static Parametric of(Surface surface) {
        return new Parametric(surface, surface, UnaryOperator.identity(), true);
    }

    Parametric mapped(Mapping mapping) {
        Uv factors = mapping.factors(whole);
        return new Parametric(
                mapping.surface(whole),
                mapping.surface(bounded),
                at -> {
                    Uv own = parameters.apply(at);
                    return new Uv(factors.u() * own.u(), factors.v() * own.v());
                },
                sameSense == (factors.u() > 0));
    }

    Uv uvAt(Vector3 flat) {
        return parameters.apply(new Uv(flat.x(), flat.y()));
    }

    Vector3 pointAt(Vector3 flat) {
        return whole.pointAt(uvAt(flat));
    }
}
