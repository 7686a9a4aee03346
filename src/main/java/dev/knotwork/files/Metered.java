package dev.knotwork.files;

import dev.knotwork.concurrent.Cancellation;
import java.io.InputStream;
import java.util.function.LongConsumer;
import org.apache.commons.io.input.ProxyInputStream;

/** Counts the bytes of a stream as they are read, so that a limit, a progress bar or an interruption can act on them. */
public final class Metered extends ProxyInputStream {
    private final LongConsumer watcher;
    private long count;

    public Metered(InputStream in, LongConsumer watcher) {
        super(in);
        this.watcher = watcher;
    }

    public long count() {
        return count;
    }

    @Override
    protected void afterRead(int bytes) {
        Cancellation.check();
        count += Math.max(0, bytes);
        watcher.accept(count);
    }

    @Override
    public boolean markSupported() {
        return false;
    }

    /** A pipe that is opened as a file cannot tell, and gzip looks for a next member only if there may be one. */
    @Override
    public int available() {
        return 1;
    }
}
