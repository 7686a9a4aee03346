package dev.knotwork.files;

import dev.knotwork.concurrent.Cancellation;
import java.nio.file.Path;
import java.util.concurrent.Semaphore;
import java.util.function.Supplier;

/** Lets files be worked on at once only while the heap has room for them all. */
public final class HeapShare {
    /** About how many times its size a file takes of the heap while it is converted. */
    private static final int HEAP_PER_BYTE = 16;

    private final int heap =
            (int) Math.min(Integer.MAX_VALUE, Runtime.getRuntime().maxMemory() >> 20);
    private final Semaphore megabytes = new Semaphore(heap, true);

    /** Waits for room, and does the work. A file that is too large for the heap has it to itself. */
    public <T> T during(Path file, Supplier<T> work) {
        int needed = (int) Math.min(heap, (file.toFile().length() * HEAP_PER_BYTE) >> 20);
        try {
            megabytes.acquire(needed);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw Cancellation.exception();
        }
        try {
            return work.get();
        } finally {
            megabytes.release(needed);
        }
    }
}
