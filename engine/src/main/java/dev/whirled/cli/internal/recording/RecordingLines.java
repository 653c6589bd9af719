package dev.whirled.cli.internal.recording;

import dev.whirled.platform.internal.Encodings;
import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.CodingErrorAction;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.zip.GZIPInputStream;
import org.jspecify.annotations.Nullable;

/** The lines of a recording, gzipped or not, whatever its byte-order mark and line ends, in bounded memory. */
final class RecordingLines implements AutoCloseable {
    static final int LONGEST = 8 << 20;
    /** Keeps a small file that unpacks without end from running for hours. */
    private static final long MOST_UNPACKED = 256 << 20;

    private static final byte[] GZIP = {0x1f, (byte) 0x8b};
    /** Marks the place of bytes that are not text. No recording holds this character unescaped. */
    private static final char MALFORMED = 0;

    private final Path file;
    private final char[] buffer = new char[8192];
    private final InputStream in;
    private @Nullable Reader reader;
    private long allowed = Long.MAX_VALUE;
    private int at;
    private int filled;
    private boolean afterReturn;
    private boolean cut;
    private long number;

    RecordingLines(Path file) {
        this.file = file;
        if (!Files.isRegularFile(file)) {
            throw new RecordingException(file, Files.exists(file) ? "it is not a file" : "there is no such file");
        }
        try {
            in = new BufferedInputStream(new FileInputStream(file.toFile()));
        } catch (IOException e) {
            throw new RecordingException(file, String.valueOf(e.getMessage()));
        }
    }

    /** Returns the next line that is not blank, trimmed, or null at the end. */
    @Nullable
    String next() {
        try {
            StringBuilder line = new StringBuilder();
            number++;
            while (at < filled || fill()) {
                char c = buffer[at++];
                boolean secondHalf = afterReturn && c == '\n';
                afterReturn = c == '\r';
                if (c == '\n' || c == '\r') {
                    if (!line.isEmpty()) {
                        break;
                    }
                    number += secondHalf ? 0 : 1;
                } else if (c == MALFORMED) {
                    throw at < filled || fill() ? error("is not UTF-8 text") : cutOff();
                } else if (line.length() == LONGEST) {
                    throw error("is longer than " + (LONGEST >> 20) + " MB");
                } else if (!line.isEmpty() || (c != '\ufeff' && !Character.isWhitespace(c))) {
                    line.append(c);
                }
            }
            return line.isEmpty() ? null : line.toString().stripTrailing();
        } catch (EOFException e) {
            throw cutOff();
        } catch (IOException e) {
            throw new RecordingException(file, "it is damaged (" + e.getMessage() + ")");
        }
    }

    /** Returns an error about the line last read. */
    RecordingException error(String problem) {
        return new RecordingException(file, "line " + number + " " + problem);
    }

    RecordingException cutOff() {
        return new RecordingException(file, "it is cut off at line " + number);
    }

    @Override
    public void close() {
        try {
            (reader == null ? in : reader).close();
        } catch (IOException e) {
            throw new RecordingException(file, String.valueOf(e.getMessage()));
        }
    }

    private boolean fill() throws IOException {
        if (reader == null) {
            InputStream bytes = in;
            if (Arrays.equals(peek(in), GZIP)) {
                bytes = new BufferedInputStream(unpacked());
                allowed = MOST_UNPACKED;
            }
            Charset charset = Encodings.of(peek(bytes));
            reader = new InputStreamReader(
                    bytes,
                    charset.newDecoder()
                            .onMalformedInput(CodingErrorAction.REPLACE)
                            .replaceWith(String.valueOf(MALFORMED)));
        }
        at = 0;
        filled = reader.read(buffer);
        allowed -= Math.max(0, filled);
        if (allowed < 0) {
            throw new RecordingException(
                    file, "it unpacks to more than " + (MOST_UNPACKED >> 20) + " MB; gunzip it first");
        }
        if (filled < 0 && cut) {
            throw cutOff();
        }
        return filled > 0;
    }

    /** Holds the news of a cut back until what came before it has been read, which buffers would otherwise lose. */
    private InputStream unpacked() throws IOException {
        return new GZIPInputStream(in) {
            @Override
            public int read(byte[] bytes, int offset, int length) throws IOException {
                try {
                    return cut ? -1 : super.read(bytes, offset, length);
                } catch (EOFException e) {
                    cut = true;
                    return -1;
                }
            }
        };
    }

    private static byte[] peek(InputStream in) throws IOException {
        in.mark(2);
        byte[] twoBytes = in.readNBytes(2);
        in.reset();
        return twoBytes;
    }
}
