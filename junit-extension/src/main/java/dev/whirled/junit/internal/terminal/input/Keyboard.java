package dev.whirled.junit.internal.terminal.input;

import dev.whirled.junit.internal.terminal.program.Program;
import dev.whirled.junit.internal.terminal.screen.SessionRecorder;
import dev.whirled.junit.internal.terminal.screen.SharedScreen;
import dev.whirled.junit.internal.terminal.wait.Waits;
import dev.whirled.text.internal.Graphemes;
import java.nio.charset.StandardCharsets;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Sends the keys of one action, each once the program has read the one before it and has stopped computing. */
public final class Keyboard {
    private static final String ESCAPE = "\033";
    /** What a special key, or a key with Alt, sends. */
    private static final Pattern SEQUENCE = Pattern.compile("\033+(\\[[0-?]*[ -/]*[@-~]|O[@-~]|[^\033])");
    /** A text's first lines may each answer a prompt. Any more are a body of text, which should not cost a pause a line. */
    private static final int MOST_ANSWERS = 20;

    private final SharedScreen screen;
    private final Waits waits;
    private final Program program;

    public Keyboard(SharedScreen screen, Waits waits) {
        this.screen = screen;
        this.waits = waits;
        this.program = waits.program();
    }

    /** Tells whether keys start with one that a tty turns into a signal, and that the program need not read. */
    private static boolean isSignal(String keys) {
        return !keys.isEmpty() && "\003\032\034".indexOf(keys.charAt(0)) >= 0;
    }

    /** After Enter the program gets ready as between actions. {@code encoding} gives what the terminal sends for a key. */
    public void type(String text, UnaryOperator<String> encoding) {
        // Whether the program has so far drawn nothing more once it had taken a line and stopped computing.
        boolean answersAtOnce = true;
        for (int at = 0, lines = 0, end; at < text.length(); at = end) {
            if (at > 0) {
                waits.untilKeyTaken();
                if (text.charAt(at - 1) == '\r') {
                    if (++lines <= MOST_ANSWERS || !answersAtOnce) {
                        long printed = screen.bytesWritten();
                        awaitReady(text.substring(at, at + 1));
                        answersAtOnce &= screen.bytesWritten() == printed;
                    }
                    checkRunning();
                }
                screen.pauseRecording(SessionRecorder.KEYSTROKE);
            }
            end = keyEnd(text, at);
            // A tty that holds back the line would merge its keys anyway.
            if (!screen.isRecorded() && program.probe().takesLines()) {
                while (end < text.length() && isPrintable(text.charAt(end - 1)) && isPrintable(text.charAt(end))) {
                    end++;
                }
            }
            send(encoding.apply(text.substring(at, end)));
        }
    }

    public void send(String keys) {
        // The tty shows a control character as two, and a line's end as CRLF.
        int controls = (int) keys.chars().filter(c -> !isPrintable(c)).count();
        waits.noteKey(keys, program.probe().mayEcho() ? keys.getBytes(StandardCharsets.UTF_8).length + controls : 0);
        if (keys.endsWith(ESCAPE) && !program.probe().takesLines()) {
            waits.expectLateAnswer();
        }
        program.send(keys);
    }

    /** Lets the program get ready for some keys, and fails if it has ended. */
    public void awaitReady(String keys) {
        if (isSignal(keys)) {
            waits.untilReady();
        } else {
            waits.untilReadyForKeys();
        }
        checkRunning();
    }

    void sendReport(byte[] report) {
        waits.noteKey("", program.probe().mayEcho() ? report.length + 1 : 0);
        program.sendReport(report);
    }

    private void checkRunning() {
        if (program.isGone()) {
            throw waits.ended("before the test had finished typing" + program.hintOnEndOfInput());
        }
    }

    private static int keyEnd(String text, int at) {
        if (text.startsWith(ESCAPE, at)) {
            Matcher sequence = SEQUENCE.matcher(text).region(at, text.length());
            return sequence.lookingAt() ? sequence.end() : text.length();
        }
        return isPrintable(text.charAt(at)) ? Graphemes.cellEnd(text, at) : at + 1;
    }

    private static boolean isPrintable(int c) {
        return c >= ' ' && c != 0x7f;
    }
}
