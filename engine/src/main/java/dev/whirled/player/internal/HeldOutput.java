package dev.whirled.player.internal;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * Holds back what goes to System.out and System.err, in a temporary file, and later prints it in order. Its streams
 * pass everything on when nothing is held, so a logger that has kept one goes on working.
 */
public final class HeldOutput {
    private static final Object LOCK = new Object();
    private static @Nullable Streams streams;
    private static @Nullable Spool spool;

    private record Streams(PrintStream realOut, PrintStream realErr, PrintStream out, PrintStream err) {}

    private HeldOutput() {}

    /** Puts the streams in place. Call it before loading code that may keep System.out in a field. */
    public static void install() {
        synchronized (LOCK) {
            if (streams == null || !System.out.equals(streams.out) || !System.err.equals(streams.err)) {
                PrintStream out = streams != null && System.out.equals(streams.out) ? streams.realOut : System.out;
                PrintStream err = streams != null && System.err.equals(streams.err) ? streams.realErr : System.err;
                streams = new Streams(out, err, gate(out, false), gate(err, true));
                System.setOut(streams.out);
                System.setErr(streams.err);
            }
        }
    }

    static void hold() {
        synchronized (LOCK) {
            install();
            System.out.flush();
            spool = new Spool();
        }
    }

    static void release() {
        synchronized (LOCK) {
            if (spool != null && streams != null) {
                spool.replay(streams.realOut, streams.realErr);
            }
            spool = null;
        }
    }

    private static PrintStream gate(PrintStream real, boolean error) {
        OutputStream gate = new OutputStream() {
            @Override
            public void write(int b) throws IOException {
                write(new byte[] {(byte) b}, 0, 1);
            }

            @Override
            public void write(byte[] bytes, int offset, int length) throws IOException {
                synchronized (LOCK) {
                    if (spool == null) {
                        real.write(bytes, offset, length);
                        if (real.checkError()) {
                            throw new IOException("The stream behind this one has failed");
                        }
                    } else {
                        spool.add(error, bytes, offset, length);
                    }
                }
            }
        };
        String property = error ? "stderr.encoding" : "stdout.encoding";
        String charset = System.getProperty(property, System.getProperty("sun." + property, ""));
        return new PrintStream(
                gate,
                false,
                !charset.isEmpty() && Charset.isSupported(charset)
                        ? Charset.forName(charset)
                        : Charset.defaultCharset());
    }

    /** Uses streams, not channels, which an interrupt of the writing thread would close. */
    private static final class Spool {
        private @Nullable FileInputStream written;
        private @Nullable DataOutputStream writer;
        private @Nullable IOException failure;

        void add(boolean error, byte[] bytes, int offset, int length) {
            try {
                if (writer == null) {
                    Path file = Files.createTempFile("whirled-output", null);
                    written = new FileInputStream(file.toFile());
                    writer = new DataOutputStream(new BufferedOutputStream(new FileOutputStream(file.toFile())));
                    // The open streams keep it, and not even a killed JVM leaves it behind.
                    Files.delete(file);
                }
                writer.writeBoolean(error);
                writer.writeInt(length);
                writer.write(bytes, offset, length);
            } catch (IOException e) {
                failure = e;
            }
        }

        void replay(PrintStream out, PrintStream err) {
            if (writer != null && written != null) {
                try (DataInputStream reader = new DataInputStream(new BufferedInputStream(written))) {
                    writer.close();
                    for (int error = reader.read(); error >= 0; error = reader.read()) {
                        PrintStream stream = error == 0 ? out : err;
                        stream.writeBytes(reader.readNBytes(reader.readInt()));
                        stream.flush();
                    }
                } catch (IOException e) {
                    failure = e;
                }
            }
            if (failure != null) {
                err.println("Some of what the program printed is lost, as a temporary file failed: " + failure);
            }
        }
    }
}
