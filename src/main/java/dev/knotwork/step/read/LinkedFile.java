package dev.knotwork.step.read;

import dev.knotwork.concurrent.Cancellation;
import dev.knotwork.report.Location;
import dev.knotwork.step.StepFile;
import dev.knotwork.step.schema.Sources;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;

/**
 * A file, and after it the instances of all that its reference section leads to. The readers see one file, and this
 * tells where each instance came from. The file's own instances keep their numbers.
 */
final class LinkedFile {
    /**
     * One of the files.
     *
     * @param prefix what stands before the number in a source: its name, or nothing for the first file of an assembly
     * @param first the number that its lowest instance has in the whole
     * @param numbers those of its instances, in rising order; none for the file whose numbers stay
     */
    @SuppressWarnings("ArrayRecordComponent")
    record Member(StepFile file, String prefix, OtherFiles others, long first, long[] numbers) {
        /** An instance's number in the whole, or −1 if there is none. */
        long linked(long own) {
            if (first == 0) {
                return own;
            }
            int index = Arrays.binarySearch(numbers, own);
            return index < 0 ? -1 : first + index;
        }

        long own(long linked) {
            return first == 0 || linked - first >= numbers.length ? linked : numbers[(int) (linked - first)];
        }
    }

    final StepFile whole;

    /** The numbers in the whole that references stand for. */
    final List<Long> targets;

    private final Member top;
    private final TreeMap<Long, Member> byFirst = new TreeMap<>();
    private final Map<String, Member> byPrefix = new HashMap<>();
    private final Set<Long> used = new HashSet<>();

    /** A file by itself. */
    LinkedFile(StepFile file, String prefix, OtherFiles others) {
        this(file, List.of(new Member(file, prefix, others, 0, new long[0])), List.of());
    }

    /** The first member is the file that names the others, and the targets are what its own references stand for. */
    LinkedFile(StepFile whole, List<Member> members, List<Long> targets) {
        this.whole = whole;
        this.targets = targets;
        this.top = members.get(0);
        for (Member member : members) {
            byFirst.put(member.first, member);
            byPrefix.putIfAbsent(member.prefix, member);
        }
        used.addAll(targets);
        Deque<Long> open = new ArrayDeque<>(targets);
        while (!open.isEmpty()) {
            Cancellation.check();
            Arrays.stream(whole.referencesOf(open.pop())).filter(used::add).forEach(open::push);
        }
    }

    /** The file as it was parsed. */
    StepFile own() {
        return top.file;
    }

    boolean hasOthers() {
        return byFirst.size() > 1;
    }

    Member memberOf(long number) {
        return hasOthers() && number >= 0
                ? Objects.requireNonNull(byFirst.floorEntry(number)).getValue()
                : top;
    }

    boolean isOwn(long number) {
        return memberOf(number).first == 0;
    }

    /** Whether an instance is the file's own, or one that those lead to. */
    boolean isUsed(long number) {
        return isOwn(number) || used.contains(number);
    }

    /** Whether an instance's file was opened after that of another. */
    boolean isInLaterFile(long number, long other) {
        return memberOf(number).first > memberOf(other).first;
    }

    /** Opens the files that an instance names. */
    OtherFiles othersOf(long number) {
        return memberOf(number).others;
    }

    String source(long number) {
        Member member = memberOf(number);
        return member.prefix.concat(Sources.of(member.own(number)));
    }

    /** The number in the whole that a source stands for, or −1. */
    long number(String source) {
        int mark = Math.max(0, source.lastIndexOf('#'));
        Member member = byPrefix.get(source.substring(0, mark));
        return member == null ? -1 : member.linked(Sources.number(source.substring(mark)));
    }

    Location locate(long number) {
        Member member = memberOf(number);
        return member.file.locate(member.own(number));
    }
}
