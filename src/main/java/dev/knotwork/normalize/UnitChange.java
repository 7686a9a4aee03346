package dev.knotwork.normalize;

import dev.knotwork.model.Model;
import dev.knotwork.model.edit.Rescaling;
import dev.knotwork.space.LengthUnit;

/** Changes the unit of a model, and has its file follow. */
public final class UnitChange {
    private UnitChange() {}

    public static Model apply(Model model, LengthUnit unit, ChangeLog log) {
        model.parts().stream()
                .filter(part -> !part.units().length().equals(unit))
                .forEach(part -> log.changed(Change.UNIT, part.label()));
        return Rescaling.apply(model, unit).withOrigin(model.origin().inUnit(unit));
    }
}
