package dev.knotwork.step.write;

import static dev.knotwork.step.write.Values.NO_NAME;
import static dev.knotwork.step.write.Values.enumeration;
import static dev.knotwork.step.write.Values.list;
import static dev.knotwork.step.write.Values.real;
import static dev.knotwork.step.write.Values.text;

import dev.knotwork.step.Value;
import java.util.List;
import java.util.stream.Stream;

/**
 * Writes the owners, dates, approval and security class that AP203 attaches to each product. A model knows none of them,
 * so people are blank, nothing is approved, and the date is the start of 1970, as in the header.
 */
final class ConfigurationWriter {
    private final Output out;
    private final Value nobody;
    private final Value never;

    ConfigurationWriter(Output out) {
        this.out = out;
        Value unset = Value.UNSET;
        nobody = out.add(
                "PERSON_AND_ORGANIZATION",
                out.add("PERSON", NO_NAME, NO_NAME, NO_NAME, unset, unset, unset),
                out.add("ORGANIZATION", unset, NO_NAME, NO_NAME));
        Value zero = new Value.Int(0);
        Value one = new Value.Int(1);
        Value zone = out.add("COORDINATED_UNIVERSAL_TIME_OFFSET", zero, unset, enumeration("AHEAD"));
        never = out.add(
                "DATE_AND_TIME",
                out.add("CALENDAR_DATE", new Value.Int(1970), one, one),
                out.add("LOCAL_TIME", zero, zero, real(0), zone));
    }

    void add(List<Value> products, List<Value> formations, List<Value> definitions, List<Value> usages) {
        Value level = out.add("SECURITY_CLASSIFICATION_LEVEL", text("unclassified"));
        Value classification = out.add("SECURITY_CLASSIFICATION", NO_NAME, NO_NAME, level);
        List<Value> classifications = List.of(classification);
        out.add("CC_DESIGN_SECURITY_CLASSIFICATION", classification, list(both(formations, usages)));

        person("design_owner", products);
        person("design_supplier", formations);
        person("creator", both(formations, definitions));
        person("classification_officer", classifications);
        date("creation_date", definitions);
        date("classification_date", classifications);

        Value approval = out.add("APPROVAL", out.add("APPROVAL_STATUS", text("not_yet_approved")), NO_NAME);
        out.add("APPROVAL_PERSON_ORGANIZATION", nobody, approval, out.add("APPROVAL_ROLE", text("approver")));
        out.add("APPROVAL_DATE_TIME", never, approval);
        // In the second edition, a CC_DESIGN_APPROVAL takes no revision and no definition.
        out.add("CC_DESIGN_APPROVAL", approval, list(classifications));
        out.add("APPLIED_APPROVAL_ASSIGNMENT", approval, list(both(formations, definitions)));
    }

    private void person(String role, List<Value> items) {
        out.add(
                "CC_DESIGN_PERSON_AND_ORGANIZATION_ASSIGNMENT",
                nobody,
                out.add("PERSON_AND_ORGANIZATION_ROLE", text(role)),
                list(items));
    }

    private void date(String role, List<Value> items) {
        out.add("CC_DESIGN_DATE_AND_TIME_ASSIGNMENT", never, out.add("DATE_TIME_ROLE", text(role)), list(items));
    }

    private static List<Value> both(List<Value> first, List<Value> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }
}
