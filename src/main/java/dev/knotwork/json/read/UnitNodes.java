package dev.knotwork.json.read;

import dev.knotwork.model.Units;
import dev.knotwork.space.LengthUnit;

/** Reads units. */
final class UnitNodes {
    private UnitNodes() {}

    static Units units(Node owner, LengthUnit inherited) {
        Units usual = Units.of(length(owner, inherited));
        return new Units(
                usual.length(),
                angle(owner),
                owner.find("tolerance").map(Node::number).orElse(usual.tolerance()));
    }

    /** In radians. */
    static double angle(Node owner) {
        return owner.find("angleUnit").map(Node::number).orElse(1.0);
    }

    static LengthUnit length(Node owner, LengthUnit inherited) {
        return owner.find("unit").map(UnitNodes::length).orElse(inherited);
    }

    /** A symbol, or a number of millimetres. */
    static LengthUnit length(Node unit) {
        if (unit.isText()) {
            return LengthUnit.ofSymbol(unit.oneOf(LengthUnit.symbols())).orElseThrow();
        }
        if (unit.number() <= 0) {
            throw unit.expected("a positive number of millimetres");
        }
        return new LengthUnit(unit.number());
    }
}
