package dev.whirled.player.internal;

import dev.whirled.platform.internal.WindowsConsole;
import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.File;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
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
                spool.replay(route(streams.realOut, false), route(streams.realErr, true));
            }
            spool = null;
        }
    }

    /** Held bytes must be of one charset, and Output's are UTF-8, so a Windows console is given that alone. */
    private static PrintStream route(PrintStream real, boolean error) {
        return WindowsConsole.find(error ? 2 : 1)
                .map(console -> new PrintStream(console.through(real), false, StandardCharsets.UTF_8))
                .orElse(real);
    }

    private static PrintStream gate(PrintStream stream, boolean error) {
        PrintStream real = route(stream, error);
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
        if (!real.equals(stream)) {
            return new PrintStream(gate, false, StandardCharsets.UTF_8);
        }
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
        private @Nullable File file;
        private @Nullable FileInputStream written;
        private @Nullable DataOutputStream writer;
        private @Nullable IOException failure;

        void add(boolean error, byte[] bytes, int offset, int length) {
            try {
                if (writer == null) {
                    file = Files.createTempFile("whirled-output", null).toFile();
                    written = new FileInputStream(file);
                    writer = new DataOutputStream(new BufferedOutputStream(new FileOutputStream(file)));
                    // The open streams keep it, and not even a killed JVM leaves it behind. Windows refuses for now.
                    file = file.delete() ? null : file;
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
            if (file != null) {
                var unused = file.delete();
            }
            if (failure != null) {
                err.println("Some of what the program printed is lost, as a temporary file failed: " + failure);
            }
        }
    }
}
