package dev.whirled.benchmarks.render;

import java.io.IOException;
import java.io.OutputStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** One frame, to a stream that only counts. */
@State(Scope.Thread)
@SuppressWarnings("NullAway.Init") // JMH sets the fields.
public class FrameBenchmark {
    @Param
    public Scene scene;

    @Param
    public Library library;

    private Renderer renderer;
    private int frame;
    private long bytes;

    public FrameBenchmark() {}

    @Setup
    public void open() throws IOException {
        renderer = library.open(new OutputStream() {
            @Override
            public void write(int oneByte) {
                bytes++;
            }

            @Override
            public void write(byte[] from, int offset, int length) {
                bytes += length;
            }
        });
    }

    @Benchmark
    public long frame() throws IOException {
        renderer.draw(scene, frame++);
        return bytes;
    }
}
