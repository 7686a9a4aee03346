package dev.knotwork.step.write;

import static dev.knotwork.step.write.Values.NO_NAME;
import static dev.knotwork.step.write.Values.list;
import static dev.knotwork.step.write.Values.text;

import dev.knotwork.concurrent.Cancellation;
import dev.knotwork.geometry.Curve;
import dev.knotwork.geometry.Label;
import dev.knotwork.geometry.Labelled;
import dev.knotwork.geometry.Style;
import dev.knotwork.geometry.edit.Styles;
import dev.knotwork.model.Body;
import dev.knotwork.model.Face;
import dev.knotwork.model.Part;
import dev.knotwork.model.Shell;
import dev.knotwork.model.Vertex;
import dev.knotwork.space.LengthUnit;
import dev.knotwork.step.Schema;
import dev.knotwork.step.Value;
import dev.knotwork.step.write.PresentationWriter.Target;
import dev.knotwork.step.write.ShellStyles.Restyle;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Gives items their styles, layers and invisibility, everywhere or in single occurrences. */
final class StyleWriter {
    private final Output out;
    private final PresentationWriter presentations;
    private final Map<Value, Value> styledItems = new HashMap<>();
    private final Map<String, Set<Value>> layers = new LinkedHashMap<>();
    private final List<Value> hidden = new ArrayList<>();
    private final List<Value> pending = new ArrayList<>();
    private final Map<Value, Target> targets = new HashMap<>();

    /** Few curves and vertices are ever styled, so they join the targets only when a restyle asks for one. */
    private final List<Value> newCurves = new ArrayList<>();

    private final List<Value> newPoints = new ArrayList<>();

    /** Null where shells may be styled. */
    private final @Nullable ShellStyles shells;

    /** These wait for the restyles of the shells' faces, which win over them. */
    private final List<Restyle> ofShells = new ArrayList<>();

    /**
     * The styled items that are not {@link PresentationWriter#isPlain plain}, which a draughting model may hold. A file
     * gets only one, since their names must differ and one with a name passes for a saved view. It has the unit and the
     * context of the first part that needs it.
     */
    private final List<Value> inDraughtingModel = new ArrayList<>();

    private @Nullable LengthUnit draughtingUnit;
    private @Nullable Value draughtingContext;
    private PartItems ofPart = new PartItems();
    private LengthUnit unit = LengthUnit.MILLIMETRE;

    /** The faces and shells of voids, which a file has the other way round than they bound their solids, with what they show. */
    private final IdentityHashMap<Labelled, Label> inVoids = new IdentityHashMap<>();

    private final Map<Value, Label> turned = new HashMap<>();

    /** A curve style must give a font and a width. So an item with neither repeats those of what holds it. */
    private final IdentityHashMap<Labelled, Style> inherited = new IdentityHashMap<>();

    /** The fonts and widths that instances show, for the styles that override theirs. */
    private final Map<Value, Style> lines = new HashMap<>();

    /** For a patch, which styles the items that the model does. */
    StyleWriter(Output out) {
        this(out, null);
    }

    /** The schema is that of a new file. */
    StyleWriter(Output out, @Nullable Schema schema) {
        this.out = out;
        this.shells = schema == Schema.AP242 ? new ShellStyles(out) : null;
        this.presentations = new PresentationWriter(out);
    }

    /** Starts on a part, and returns what will hold the instances of its bodies and topology. */
    PartItems startPart(LengthUnit length) {
        unit = length;
        ofPart = new PartItems();
        return ofPart;
    }

    /** Notes how the items of a part stand in its bodies, before any of them is given a style. */
    void prepare(Part part) {
        if (shells != null) {
            shells.prepare(part);
        }
        for (Body body : part.bodies()) {
            Cancellation.check();
            if (body instanceof Body.Solid solid) {
                Style ofSolid = part.label().style().under(solid.label().style());
                for (Shell shell : solid.voids()) {
                    Style ofVoid = addToVoids(ofSolid, shell);
                    shell.faces().forEach(face -> addToVoids(ofVoid, face));
                }
            }
            Style ofBody = handDown(part.label().style(), body);
            if (body instanceof Body.FreeGeometry free) {
                free.curves().forEach(curve -> handDown(ofBody, curve));
            } else if (body instanceof Body.Wireframe wires) {
                wires.edges().forEach(edge -> handDown(ofBody, edge));
            }
            for (Shell shell : body.shells()) {
                Style ofShell = handDown(ofBody, shell);
                for (Face face : shell.faces()) {
                    Style ofFace = handDown(ofShell, face);
                    if (hasLines(ofFace)) {
                        face.uses().forEach(use -> handDown(ofFace, use.edge()));
                    }
                }
            }
        }
    }

    private Style addToVoids(Style ofHolder, Labelled item) {
        Style shown = ofHolder.under(item.label().style());
        inVoids.put(item, item.label().withStyle(shown));
        return shown;
    }

    private Style handDown(Style ofHolder, Labelled item) {
        if (!hasLines(ofHolder)) {
            return item.label().style();
        }
        inherited.put(item, ofHolder);
        return ofHolder.under(item.label().style());
    }

    private static boolean hasLines(Style style) {
        return style.curveFont() != null || style.curveWidth() != null;
    }

    /** Presents the styles that were added since the part was started. */
    void finishPart(Value context) {
        if (shells != null) {
            ofShells.forEach(restyle -> shells.handedDown(restyle).forEach(this::override));
            ofShells.clear();
        }
        if (draughtingContext == null && !inDraughtingModel.isEmpty()) {
            draughtingContext = context;
        }
        if (!pending.isEmpty()) {
            out.add("MECHANICAL_DESIGN_GEOMETRIC_PRESENTATION_REPRESENTATION", NO_NAME, list(pending), context);
            pending.clear();
        }
    }

    /** Gives an item's instance a style, wherever it is placed. */
    void add(Value instance, Labelled item, Style given) {
        Style style = shells == null ? given : shells.of(instance, item, given);
        Target target = item instanceof Vertex ? Target.POINT : item instanceof Curve ? Target.CURVE : Target.OTHER;
        if (target != Target.OTHER) {
            (target == Target.CURVE ? newCurves : newPoints).add(instance);
        }
        ofPart.add(item.label().source(), instance);
        Label inVoid = inVoids.isEmpty() ? null : inVoids.get(item);
        if (inVoid != null) {
            turned.put(instance, inVoid);
        }
        Style holder = inherited.isEmpty() ? Style.NONE : inherited.getOrDefault(item, Style.NONE);
        if (hasLines(holder) || hasLines(style)) {
            lines.put(instance, holder.under(style));
        }
        if (Styles.hasColour(style) || hasLines(style) || style.hidden()) {
            styledItems.put(instance, styledItem(text("color"), instance, target, style));
        }
        assignLayers(style, instance);
    }

    /** Gives items of a part a style in the one occurrence that a representation stands for. */
    void addInContext(List<Value> items, Style style, Value representation) {
        boolean plain = PresentationWriter.isPlain(style, Target.OTHER);
        Value assignment = out.add(
                "PRESENTATION_STYLE_BY_CONTEXT",
                presentations.styles(style, Target.OTHER, unitOf(plain)),
                representation);
        for (Value item : items) {
            assignLayers(style, present(style, plain, out.add("STYLED_ITEM", text("color"), list(assignment), item)));
        }
    }

    /** Overrides an item's style in the one place that the relationships lead to, from the top down. */
    void override(Value item, Style style, List<Value> relationships) {
        Restyle restyle = new Restyle(item, style, relationships);
        if (shells != null) {
            if (shells.cannotBeStyled(item)) {
                ofShells.add(restyle);
                return;
            }
            shells.note(restyle);
        }
        override(restyle);
    }

    private void override(Restyle restyle) {
        Value item = restyle.item();
        Value own = Objects.requireNonNullElseGet(styledItems.get(item), () -> blank(item));
        Style style = asWritten(item, targetOf(item), restyle.style());
        boolean plain = PresentationWriter.isPlain(style, targetOf(item));
        Value styled = out.add(
                "CONTEXT_DEPENDENT_OVER_RIDING_STYLED_ITEM",
                text("overriding color"),
                list(presentations.assignment(style, targetOf(item), unitOf(plain))),
                item,
                own,
                list(restyle.relationships()));
        assignLayers(style, present(style, plain, styled));
    }

    /** A styled item that gives no style, for others to override. */
    Value blank(Value item) {
        Value styled = styledItem(NO_NAME, item, targetOf(item), Style.NONE);
        styledItems.put(item, styled);
        return styled;
    }

    private Value styledItem(Value name, Value item, Target target, Style given) {
        Style style = asWritten(item, target, given);
        boolean plain = PresentationWriter.isPlain(style, target);
        Value assignment = presentations.assignment(style, target, unitOf(plain));
        return present(style, plain, out.add("STYLED_ITEM", name, list(assignment), item));
    }

    /** Writes what spans the parts. */
    void finish() {
        presentations.finish();
        if (draughtingContext != null) {
            out.add("DRAUGHTING_MODEL", NO_NAME, list(inDraughtingModel), draughtingContext);
        }
        layers.forEach((name, items) ->
                out.add("PRESENTATION_LAYER_ASSIGNMENT", text(name), NO_NAME, list(List.copyOf(items))));
        if (!hidden.isEmpty()) {
            out.add("INVISIBILITY", list(hidden));
        }
    }

    private Target targetOf(Value item) {
        newCurves.forEach(curve -> targets.put(curve, Target.CURVE));
        newPoints.forEach(point -> targets.put(point, Target.POINT));
        newCurves.clear();
        newPoints.clear();
        return targets.getOrDefault(item, Target.OTHER);
    }

    /** The unit of the context that presents a style. */
    private LengthUnit unitOf(boolean plain) {
        if (plain) {
            return unit;
        }
        if (draughtingUnit == null) {
            draughtingUnit = unit;
        }
        return draughtingUnit;
    }

    private Value present(Style style, boolean plain, Value styledItem) {
        (plain ? pending : inDraughtingModel).add(styledItem);
        if (style.hidden()) {
            hidden.add(styledItem);
        }
        return styledItem;
    }

    private void assignLayers(Style style, Value item) {
        for (int i = 0; i < style.layers().size(); i++) {
            layers.computeIfAbsent(style.layers().get(i), key -> new LinkedHashSet<>())
                    .add(item);
        }
    }

    /** With the font and the width that the item shows, and with its sides as the file has them. */
    private Style asWritten(Value item, Target target, Style given) {
        Style shown = lines.getOrDefault(item, Style.NONE).under(given);
        Style style = target.hasLinesIn(given) ? Styles.withLines(given, shown.curveFont(), shown.curveWidth()) : given;
        Label inVoid = turned.get(item);
        return inVoid == null ? style : turned(style, inVoid);
    }

    /** A colour of the positive side alone is taken for both, so the other side repeats what it shows. */
    private Style turned(Style style, Label shown) {
        if (style.colour() != null || style.backColour() == null) {
            return Styles.turned(style);
        }
        if (shown.style().colour() == null) {
            out.loss(
                    "back colour", shown, "bounds a void, and has a colour for its back alone; its front takes it too");
        }
        return Styles.withSides(style, style.backColour(), shown.style().colour());
    }
}
