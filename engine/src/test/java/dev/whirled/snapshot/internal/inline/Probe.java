package dev.whirled.snapshot.internal.inline;

import java.util.ArrayList;
import java.util.List;

/** Stands in for a {@code Snapshot} in the sources that tests compile. */
public final class Probe {
    final List<InlineCall> calls = new ArrayList<>();
    final List<String> outputs = new ArrayList<>();

    public Probe inline(String value) {
        calls.add(InlineCall.of(
                StackWalker.getInstance(StackWalker.Option.RETAIN_CLASS_REFERENCE)
                        .walk(frames -> frames.skip(1).findFirst().orElseThrow()),
                value));
        return this;
    }

    public void run(Runnable... pieces) {
        for (int i = pieces.length - 1; i >= 0; i--) {
            pieces[i].run();
        }
    }

    public void verifyOutput(String output) {
        outputs.add(output);
    }
}
