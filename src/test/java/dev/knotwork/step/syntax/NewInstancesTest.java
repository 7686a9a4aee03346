package dev.knotwork.step.syntax;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;

class NewInstancesTest {
    private static final long FIRST = 999_999_000;

    /** The text that is expected, and the one instance of the file that it refers to. */
    private record Expected(String text, long reference) {}

    @Test
    void anyChangesLeaveWhatAListOfTextsWouldHold() throws IOException {
        Random random = new Random(7);
        NewInstances added = new NewInstances(FIRST, "\r\n");
        List<Optional<Expected>> list = new ArrayList<>();
        for (int step = 0; step < 6000; step++) {
            int choice = list.isEmpty() ? 0 : random.nextInt(10);
            int index = random.nextInt(Math.max(1, list.size()));
            if (choice < 6) {
                list.add(Optional.of(print(added.text, FIRST + list.size(), random)));
                assertThat(added.add()).isEqualTo(FIRST + list.size() - 1);
            } else if (choice < 8) {
                assertThat(added.takeLast()
                                .map(last -> new Expected(new String(last.text(), ISO_8859_1), last.references()[0])))
                        .isEqualTo(list.remove(list.size() - 1));
            } else if (choice == 8) {
                list.set(index, Optional.of(print(added.text, FIRST + index, random)));
                added.set(FIRST + index, Optional.of(new Printed(added.text.toBytes(), added.text.references())));
            } else {
                list.set(index, Optional.empty());
                added.set(FIRST + index, Optional.empty());
            }
        }

        StringBuilder text = new StringBuilder();
        List<Long> expected = new ArrayList<>();
        list.stream().flatMap(Optional::stream).forEach(each -> {
            text.append(each.text).append("\r\n");
            expected.add(each.reference);
        });
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        added.writeTo(out);
        List<Long> found = new ArrayList<>();
        added.forEachReference(found::add);
        assertThat(out.toString(ISO_8859_1)).isEqualTo(text.toString());
        assertThat(found.stream().sorted().toList())
                .isEqualTo(expected.stream().sorted().toList());
    }

    private static Expected print(InstanceText text, long number, Random random) {
        long own = random.nextInt(1 << random.nextInt(29));
        String name = "n".repeat(random.nextInt(100) == 0 ? 9000 : random.nextInt(30));
        text.start(number);
        text.openRecord("A");
        text.reference(own);
        text.reference(FIRST);
        text.quoted('\'', name);
        text.close();
        text.end();
        return new Expected("#" + number + "=A(#" + own + ",#" + FIRST + ",'" + name + "');", own);
    }
}
