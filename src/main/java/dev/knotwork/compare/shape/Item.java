package dev.knotwork.compare.shape;

import dev.knotwork.geometry.Colour;
import dev.knotwork.geometry.Label;
import dev.knotwork.geometry.Style;
import dev.knotwork.model.Face;
import dev.knotwork.model.edit.Placed;
import dev.knotwork.space.Box;
import dev.knotwork.space.Transform;
import dev.knotwork.space.Vector3;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A face, a curve or a point in one of its places, in millimetres. */
public final class Item {
    final Element element;
    final Placed place;
    final double scale;

    /** From the model into its part. */
    final Transform back;

    Item(Element element, Placed place, Transform back) {
        this.element = element;
        this.place = place;
        this.back = back;
        this.scale = place.map().x().length();
    }

    /** The path of names to its part. */
    public String part() {
        return place.name();
    }

    /** The source of the item, or else of what holds it. */
    public String entity() {
        return element.labels.stream()
                .map(Label::source)
                .filter(source -> !source.isEmpty())
                .reduce((outer, inner) -> inner)
                .orElse("");
    }

    /** Equal for items that are the same numbers in the same place. */
    Object key() {
        return List.of(element.print, place.map());
    }

    Locus locus() {
        return element.locus().orElseThrow();
    }

    /** The map from its coordinates into those of another item. */
    Transform into(Item other) {
        return place.map().equals(other.place.map())
                ? Transform.IDENTITY
                : place.map().then(other.back);
    }

    Box box() {
        return locus().box().mapped(place.map());
    }

    Site site(Spot spot) {
        return new Site(this, spot, place.map().apply(spot.point()));
    }

    Optional<Site> nearest(Vector3 point, double limit, double enough) {
        return locus().nearest(back.apply(point), limit / scale, enough / scale).map(this::site);
    }

    Style style() {
        return place.styleOf(element.labels);
    }

    @Nullable
    Colour colour() {
        Style style = style();
        return element.item instanceof Face ? style.colour() : style.curveColour();
    }

    /** The colour of one side of a face. */
    @Nullable
    Colour colour(boolean front) {
        Style style = style();
        return front || style.backColour() == null ? style.colour() : style.backColour();
    }
}
