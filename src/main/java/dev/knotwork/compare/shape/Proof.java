package dev.knotwork.compare.shape;

import java.util.List;

/**
 * What is proved of the distance from one item to another shape, in millimetres.
 *
 * @param bound no point of the item is further from the shape
 * @param suspects the spots of the item that are likely to be furthest
 * @param partners the items of the shape that the bound rests on
 */
record Proof(Item item, double bound, List<Spot> suspects, List<Item> partners) {
    /**
     * Aims for a bound within the allowed distance, and stops when it has spent the budget that the item's size gives it.
     *
     * @param thorough whether to go on for a close bound once a point has been found that is further than is allowed
     */
    static Proof of(Item item, Shape other, double allowed, boolean thorough) {
        Locus locus = item.locus();
        if (locus instanceof FaceLocus face) {
            return WholeSpheres.prove(item, face, other, allowed)
                    .orElseGet(() -> new FaceProof(item, face, other, allowed).prove(thorough));
        } else if (locus instanceof CurveLocus curve) {
            return new CurveProof(item, curve, other, allowed).prove();
        }
        Gap gap = Gap.of(item.site(locus.inside()), other, 0, null).orElseThrow();
        return new Proof(item, gap.distance() + gap.to().error(), List.of(locus.inside()), List.of(gap.to().item));
    }
}
