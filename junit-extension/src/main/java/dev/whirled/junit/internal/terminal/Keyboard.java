package dev.whirled.junit.internal.terminal;

import dev.whirled.text.internal.Graphemes;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Sends the keys of one action, each once the program has read the one before it and has stopped computing. */
final class Keyboard {
    private static final String ESCAPE = "\033";
    /** What a special key, or a key with Alt, sends. */
    private static final Pattern SEQUENCE = Pattern.compile("\033+(\\[[0-?]*[ -/]*[@-~]|O[@-~]|[^\033])");

    /** A program that has kept computing after this many keys in a row always does. */
    private static final int ALWAYS_COMPUTING = 3;

    private static final Duration KEYSTROKE = Duration.ofMillis(70);

    /** A text's first lines may each answer a prompt. Any more are a body of text, which should not cost a pause a line. */
    private static final int MOST_ANSWERS = 20;

    private final Watch watch;
    private final Waits waits;
    private boolean notReading;
    private int keptComputing;

    /** Whether a long text is being typed, and the program has drawn nothing after it had stopped computing. */
    private boolean answersAtOnce;

    Keyboard(Watch watch, Waits waits) {
        this.watch = watch;
        this.waits = waits;
    }

    /** After Enter the program gets to come to rest, as between actions. */
    void type(String text) {
        answersAtOnce = watch.program.probe().seesAllWork()
                && text.chars().filter(c -> c == '\r').count() > MOST_ANSWERS;
        for (int at = 0, lines = 0, end; at < text.length(); at = end) {
            if (at > 0 && text.charAt(at - 1) == '\r') {
                awaitLineTaken(++lines);
            } else if (at > 0) {
                awaitTaken();
            }
            end = keyEnd(text, at);
            if (at > 0) {
                watch.screen.pauseFilm(KEYSTROKE);
            }
            // A tty that holds back the line would merge its keys anyway.
            if (!watch.screen.isFilmed() && watch.program.probe().takesLines()) {
                while (end < text.length() && isPrintable(text.charAt(end - 1)) && isPrintable(text.charAt(end))) {
                    end++;
                }
            }
            send(text.substring(at, end));
        }
    }

    void send(String keys) {
        boolean echoed = watch.program.probe().mayEcho();
        // The tty shows a control character as two, and a line's end as CRLF.
        long controls = keys.chars().filter(c -> !isPrintable(c)).count();
        noteKey(echoed ? keys.getBytes(StandardCharsets.UTF_8).length + (int) controls : 0);
        if (keys.endsWith(ESCAPE) && !watch.program.probe().takesLines()) {
            watch.action.expectLateAnswer(watch.motion.news());
        }
        watch.program.send(keys);
        watch.screen.noteActivity();
    }

    void sendReport(byte[] report) {
        noteKey(watch.program.probe().mayEcho() ? report.length + 1 : 0);
        watch.program.sendReport(report);
        watch.screen.noteActivity();
    }

    void checkRunning() {
        if (watch.program.isGone()) {
            throw watch.ended("before the test had finished typing");
        }
    }

    /** A program that does not read is typed ahead of, as a person would. */
    void awaitTaken() {
        Probe probe = watch.program.probe();
        if (notReading && probe.hasUnreadInput()) {
            return;
        }
        CalmClock clock = new CalmClock(watch);
        Boolean read = watch.poll(watch.timeout, () -> {
            if (!probe.hasUnreadInput() || watch.program.isGone()) {
                return true;
            } else if (clock.elapsed().compareTo(Activity.ASLEEP.quiet) > 0 && clock.isDue()) {
                clock.sample(watch.look());
            }
            return clock.hasBeenCalmFor(Activity.UNREAD.quiet, Duration.ZERO) ? false : null;
        });
        notReading = read == null || !read;
        if (!notReading) {
            Duration limit = keptComputing < ALWAYS_COMPUTING ? Rest.TO_COMPUTE : Duration.ZERO;
            keptComputing = watch.poll(limit, () -> probe.isComputing() ? null : probe) == null ? keptComputing + 1 : 0;
        }
    }

    private void awaitLineTaken(int line) {
        if (answersAtOnce) {
            awaitTaken();
            waits.settleBeforeLine();
        }
        if (!answersAtOnce || line <= MOST_ANSWERS) {
            long printed = watch.screen.bytesWritten();
            waits.settleBeforeAction();
            answersAtOnce &= watch.screen.bytesWritten() == printed;
        }
        checkRunning();
    }

    private void noteKey(int echoedBytes) {
        watch.look();
        watch.motion.noteKey();
        watch.action.noteKey(echoedBytes);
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
