package dev.knotwork.step.read;

import dev.knotwork.report.Diagnostic;
import dev.knotwork.report.Location;
import dev.knotwork.step.Value;
import dev.knotwork.step.read.Omissions.Cause;
import dev.knotwork.step.read.Ownership.Owner;
import java.util.List;

/** Lists what a file holds that is no shape, and has no place in a model. */
final class BeyondTheModel {
    private static final Cause PMI = noPlaceFor("PMI");
    private static final Cause TESSELLATION =
            Cause.loss("tessellated shapes", "the model has no place for tessellated shapes beside exact ones");
    private static final Cause CONSTRUCTION = noPlaceFor("construction geometry");
    private static final Cause PROPERTY = noPlaceFor("properties");
    private static final Cause OTHER = noPlaceFor("other entities");
    private static final Cause ADMINISTRATIVE =
            Cause.warning("administrative data", "the model has no place for administrative data");

    private static final Cause NO_PART =
            Cause.warning(ADMINISTRATIVE.kind(), "the model has no place for a product of which no shape was read");

    /** These are worked out from the shape, and add nothing to the design. */
    private static final Cause VALIDATION = Cause.warning(
            "properties",
            "the model has no place for validation properties but the sizes and centroids of a whole part");

    private final UnreadEntities account;
    private final Reading reading;
    private final InstanceGraph graph;
    private final Omissions found;

    private BeyondTheModel(UnreadEntities account) {
        this.account = account;
        this.reading = account.reading;
        this.graph = account.graph;
        this.found = new Omissions(reading, graph);
    }

    private static Cause noPlaceFor(String kind) {
        return Cause.loss(kind, "the model has no place for " + kind);
    }

    /** The losses that types and references tell. They have no lines, since finding one takes a pass over the file. */
    static List<Diagnostic> outline(UnreadEntities account) {
        BeyondTheModel beyond = new BeyondTheModel(account);
        beyond.addKnownKinds();
        beyond.addTheRest();
        return beyond.found.diagnostics(number -> Location.of(account.reading.file.name())).stream()
                .filter(each -> each.severity() == Diagnostic.Severity.LOSS)
                .toList();
    }

    static List<Diagnostic> of(UnreadEntities account) {
        BeyondTheModel beyond = new BeyondTheModel(account);
        beyond.addKnownKinds();
        beyond.addValidationProperties();
        new DroppedAttributes(account, beyond.found).addAll();
        beyond.addTheRest();
        return beyond.found.diagnostics(account.reading.linked::locate);
    }

    private void addKnownKinds() {
        account.withRole(Role.PMI).stream()
                .filter(place -> !onlyShowsTheShape(place))
                .forEach(place -> found.add(PMI, place));
        account.owners
                .where(place -> account.owners.of(place) == Owner.TESSELLATION)
                .forEach(place -> found.add(TESSELLATION, place));
        account.withRole(Role.CONSTRUCTION).forEach(place -> found.add(CONSTRUCTION, place));
        account.withRole(Role.PROPERTY).stream()
                .filter(place -> !isValidation(place) && !reading.taken.kept.hasPlace(place))
                .forEach(place -> found.add(PROPERTY, place));
    }

    /** Many files keep their styles in a draughting model, and draw nothing in it. */
    private boolean onlyShowsTheShape(int place) {
        return SavedViews.MODELS.stream().anyMatch(type -> graph.is(place, type))
                && !graph.refersTo(place, item -> switch (graph.role(item)) {
                    case STYLE, STRUCTURE, PLACEMENT -> false;
                    default -> true;
                });
    }

    private boolean isValidation(int place) {
        return graph.role(place) == Role.PROPERTY
                && ValidationReader.isValidation(reading.attributes(graph.instance(place)));
    }

    private void addValidationProperties() {
        for (int link :
                account.owners.where(Role.STRUCTURE, place -> graph.is(place, "PROPERTY_DEFINITION_REPRESENTATION"))) {
            int[] sides = graph.references(link);
            if (sides.length == 2
                    && isValidation(sides[0])
                    && graph.refersTo(
                            sides[1],
                            item -> graph.role(item) != Role.STRUCTURE && !reading.taken.kept.hasPlace(item))) {
                found.add(VALIDATION, sides[0]);
            }
        }
    }

    /** Whatever has no owner by now, and is not known to say nothing, is named by its outermost instances. */
    private void addTheRest() {
        Ownership owners = account.owners.copy();
        List<Integer> told = account.owners.where(place -> switch (graph.role(place)) {
            case PMI, CONSTRUCTION, PROPERTY -> true;
            default -> owners.of(place) != Owner.NONE && owners.of(place) != Owner.MODEL;
        });
        owners.giveBelow(told, Owner.OTHER, place -> true);

        List<Integer> rest = account.owners.where(place -> owners.isFree(place)
                && switch (graph.role(place)) {
                    case UNKNOWN, VALUE, ADMINISTRATIVE -> true;
                    default -> false;
                });
        owners.forEachOutermost(rest, place -> true, place -> {
            owners.giveBelow(List.of(place), Owner.OTHER, below -> true);
            if (!assignsNobody(place)) {
                found.add(graph.role(place) == Role.ADMINISTRATIVE ? ADMINISTRATIVE : OTHER, place);
            }
        });
        account.owners.where(Role.STRUCTURE, this::isProductWithoutPart).forEach(place -> found.add(NO_PART, place));
    }

    /** AP214 asks for an owner of each product. An organization that is all blank only fills that place. */
    private boolean assignsNobody(int place) {
        return graph.is(place, "APPLIED_ORGANIZATION_ASSIGNMENT")
                && graph.refersTo(
                        place,
                        owner -> graph.is(owner, "ORGANIZATION")
                                && graph.instance(owner).records().stream()
                                        .flatMap(record -> record.parameters().stream())
                                        .allMatch(value -> Value.UNSET.equals(value)
                                                || (value instanceof Value.Text text
                                                        && text.encoded().isEmpty())));
    }

    private boolean isProductWithoutPart(int place) {
        return account.owners.isFree(place) && Products.DEFINITIONS.contains(graph.type(place));
    }
}
