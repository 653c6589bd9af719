package dev.whirled.junit.internal.terminal.wait;

import static dev.whirled.junit.internal.terminal.program.Activity.ASLEEP;
import static dev.whirled.junit.internal.terminal.program.Activity.BUSY;
import static dev.whirled.junit.internal.terminal.program.Activity.LISTENING;
import static dev.whirled.junit.internal.terminal.program.Activity.ONLY_READING;
import static dev.whirled.junit.internal.terminal.program.Activity.UNREAD;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.whirled.junit.internal.terminal.program.Activity;
import dev.whirled.screen.Screen;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The rules of waiting, on a clock that only the wait moves. Times are in milliseconds. */
class WaitsTest {
    private final ScriptedProgram program = new ScriptedProgram();
    private final Waits waits = program.waits;

    @Test
    void anAnswerPassesAsSoonAsTheProgramStopsComputing() {
        program.after(10, "done", BUSY).after(40, "", LISTENING);
        assertEquals("done", snapshot("done"));
        assertTime(40);
    }

    @Test
    void theStartOfAnAnswerDoesNotPass() {
        program.after(10, "done", BUSY).after(40, ", badly", ONLY_READING);
        assertEquals("done, badly", snapshot("done"));
        assertTime(2040);
    }

    @Test
    void norDoesTheScreenFromBeforeTheKey() {
        program.raw().after(0, "old", ONLY_READING).onKey(() -> answer("", 300, "\rnew"));
        program.type("x");
        assertEquals("new", snapshot("old"));
    }

    @Test
    void norDoesTheEcho() {
        program.after(0, "go\n", ONLY_READING).onKey(() -> answer("", 300, "wrong"));
        program.type("rm\n");
        assertEquals("go\nrm\nwrong", snapshot("go\nrm"));
    }

    @ParameterizedTest
    @CsvSource({"ONLY_READING, 0", "LISTENING, 2100"})
    void aKeyThatChangesNothingPassesAtOnceOnlyIfNothingElseCanHappen(Activity activity, int time) {
        program.raw().after(0, "same", activity).type("x");
        assertEquals("same", snapshot("same"));
        assertTime(time);
    }

    @Test
    void timeSpentComputingIsNoStillTime() {
        program.after(0, "working", BUSY).after(3000, "", ASLEEP).after(4500, ", done", ONLY_READING);
        assertEquals("working, done", snapshot("another"));
        assertTime(6500);
    }

    @Test
    void theTimeOutDoesNotCutShortAStillTimeThatTheTestStates() {
        waits.stillTime(Duration.ofSeconds(30));
        program.after(0, "loading", ASLEEP).after(20_000, ", done", ASLEEP);
        assertEquals("loading, done", snapshot("another"));
        assertTime(50_000);
    }

    @Test
    void aProgramThatHasDrawnNothingAndReadsNothingIsStarting() {
        program.after(0, "", ASLEEP).after(3000, "Welcome", ASLEEP);
        assertEquals("Welcome", snapshot("another"));
    }

    @Test
    void itsBlankScreenIsNeitherReturnedEarlyNorEverSaved() {
        program.after(0, "", ASLEEP);
        assertFails(() -> snapshot(""), "Waited 10 s", "has drawn nothing");
        assertFails(() -> lacks("ERROR"), "has drawn nothing");
        program.after(3000, "Welcome", ASLEEP);
        assertEquals("Welcome", waits.screen().toString().strip());
    }

    @Test
    void oneThatReadsMayWellBeBlank() {
        program.after(0, "", ONLY_READING);
        assertEquals("", snapshot("another"));
        assertTime(2000);
    }

    @Test
    void aStoredExitIsWaitedFor() {
        program.after(0, "Saved", ASLEEP).exitsAfter(5000, 1);
        assertEquals(1, atExit("Saved").exitCode());
    }

    @ParameterizedTest
    @CsvSource({"ONLY_READING, 2000", "ASLEEP, 10000"})
    void butNotForEver(Activity activity, int time) {
        program.after(0, "Saved", activity);
        assertNull(atExit("Saved").exitCode());
        assertTime(time);
    }

    @Test
    void aScreenThatKeepsChangingIsNotSavedUnlessThatIsMasked() {
        program.after(0, "peas", LISTENING).spins(80);
        assertFails(() -> snapshot("another"), "row [3] kept changing", "snapshot.mask");
        Waits.Result masked = waits.forSnapshot(screen -> screen.crop(0, 0, 20, 3), screen -> false, false);
        assertEquals("peas", masked.screen().toString().strip());
        assertTime(12_000);
    }

    @Test
    void aProgramThatHangsOverAKeyPassesNoCheck() {
        program.raw().after(0, "old", ONLY_READING).onKey(() -> program.after(0, "", BUSY));
        program.type("x");
        assertFails(() -> lacks("error"), "finish computing");
        assertFails(() -> snapshot("old"), "finish computing", "|old");
        assertFails(() -> snapshot("another"), "finish computing");
    }

    @Test
    void theScreenOfAProgramThatIsStillAtWorkIsNotTaken() {
        program.after(1, "working", BUSY);
        assertFails(() -> snapshot("another"), "finish computing", "|working");
    }

    @Test
    void aProgramThatPollsInALoopCostsOneTimeOutAndNotOneForEachKey() {
        program.raw().after(0, ">", BUSY).onKey(() -> program.after(1, "x", BUSY));
        program.type("a").type("b").type("cd");
        assertTime(10_200);
        assertEquals(">xxxx", snapshot(">xxxx"));
        assertEquals(">xxxx", snapshot("another"));
    }

    @Test
    void halfAFrameIsNeverShown() {
        program.after(0, "\033[?2026hhalf", ASLEEP).after(300, " and half\033[?2026l", ONLY_READING);
        assertEquals("half and half", waits.screen().toString().strip());
        program.after(0, "\033[?2026h\033[2Jstuck", ONLY_READING);
        assertFails(waits::screen, "end its frame", "|half and half");
        assertFails(() -> snapshot("half and half"), "end its frame");
        assertFails(() -> lacks("stuck"), "end its frame");
    }

    @Test
    void aPictureThatIsRedrawnStandsStillButIsNotQuiet() {
        for (int time = 0; time < 15_000; time += 20) {
            program.after(time, "\rsame", ASLEEP);
        }
        waits.untilStill(Duration.ofMillis(300));
        assertTime(300);
        assertFails(() -> waits.untilQuiet(Duration.ofMillis(300)), "print nothing for 0.3 s", "awaitStill");
    }

    @Test
    void theProgramsOwnEchoIsNoAnswerToAnAbsence() {
        program.raw().after(0, "> ", ONLY_READING).onKey(() -> answer("go\n", 50, "ERROR"));
        program.type("\n");
        assertFalse(lacks("ERROR"));
    }

    @ParameterizedTest
    @CsvSource({"1500, false", "2500, true"})
    void norIsASpinnerWithinTheStillTime(int time, boolean passes) {
        program.after(0, "Building", LISTENING).spins(80).after(time, " ERROR", LISTENING);
        assertEquals(passes, lacks("ERROR"));
    }

    @ParameterizedTest
    @CsvSource({"ONLY_READING, 0", "LISTENING, 2000", "ASLEEP, 2000"})
    void anAbsenceHoldsOnceTheProgramOnlyReadsOrStandsStill(Activity activity, int time) {
        program.after(0, "fine", activity);
        assertTrue(lacks("ERROR"));
        assertTime(time);
    }

    @Test
    void aTextMayTakeItsTimeToGoButMayNotBlink() {
        program.after(0, "Loading", ASLEEP).after(900, "\rReady  ", ONLY_READING);
        assertTrue(lacks("Loading"));
        for (int time = 0; time < 11_000; time += 600) {
            program.after(time, "\rERROR", LISTENING).after(time + 300, "\r     ", LISTENING);
        }
        assertFails(() -> lacks("ERROR"), "stay without the text", "row [0] kept changing");
    }

    @ParameterizedTest
    @CsvSource({"ONLY_READING, 2000, 0", "LISTENING, 2000, 500", "ASLEEP, 400, 200"})
    void theLastLookIsShortAndOnlyForAProgramThatMayWake(Activity activity, int still, int time) {
        waits.stillTime(Duration.ofMillis(still));
        program.after(0, "Saved", activity);
        snapshot("Saved");
        waits.lastLook();
        assertTime(time);
    }

    @Test
    void anExceptionEndsAnyWait() {
        program.after(0, "Saved", ASLEEP).throwsAfter(300);
        snapshot("Saved");
        assertFails(waits::lastLook, "The program threw", "no peas");
        assertTime(300);
    }

    @ParameterizedTest
    @ValueSource(ints = {100, 1900})
    void aLineWaitsUntilTheProgramReads(int pause) {
        program.after(0, "Name: ", ONLY_READING).onKey(() -> answer("", pause, "Password: "));
        program.type("ann\n").type("s");
        assertTime(pause);
    }

    @Test
    void aProgramThatNeverReadsIsWaitedForOnceAndNotForASignal() {
        program.after(0, "busy", ASLEEP).type("\003");
        assertTime(100);
        program.type("a");
        assertTime(2100);
        program.type("b");
        assertTime(2200);
    }

    @Test
    void aKeyThatIsLeftUnreadHoldsBackOnlyTheNext() {
        program.raw().after(0, ">", ONLY_READING).onKey(() -> program.after(0, "", UNREAD));
        program.type("abc").type("d");
        assertTime(1200);
    }

    @Test
    void aSpinnerHoldsBackTheFirstActionBrieflyAndTheScreenForAWhile() {
        program.raw().after(0, ">", LISTENING).spins(50).type("a");
        assertTime(500);
        program.type("b").type("c");
        assertTrue(program.millis() < 900, program.keys::toString);
        long start = program.millis();
        waits.screen();
        assertTime(start + 2000);
    }

    @ParameterizedTest
    @CsvSource({"LISTENING, '', 1200", "LISTENING, gone, 500", "TIMED_READ, gone, 1200", "ONLY_READING, '', 400"})
    void theKeyAfterEscapeWaitsForTheProgramsTimer(Activity after, String answer, int time) {
        program.raw().after(0, ">", ONLY_READING).type("\033");
        program.after(0, "", LISTENING).after(400, answer, after).type("b");
        assertTime(time);
    }

    @ParameterizedTest
    @CsvSource({"0, 2000", "10, 4290"})
    void aLongTextPausesAtEachLineOnlyForAProgramThatAnswersLate(int delay, int time) {
        program.after(0, ">", LISTENING).onKey(() -> program.after(delay, "ok\n", LISTENING));
        program.type("line\n".repeat(40));
        assertEquals(time + 100, (double) program.millis(), 200);
    }

    @Test
    void refusesATimeThatIsNoneAndTakesOneWithoutEnd() {
        assertThrows(IllegalArgumentException.class, () -> waits.timeout(Duration.ZERO));
        waits.timeout(ChronoUnit.FOREVER.getDuration());
        program.exitsAfter(60_000, 3);
        assertEquals(3, waits.untilExit());
    }

    /** Has the program print, sleep without reading, print again and wait for a key. */
    private void answer(String atOnce, int pause, String later) {
        program.after(0, atOnce, ASLEEP).after(pause, later, ONLY_READING);
    }

    private String snapshot(String golden) {
        return waits.forSnapshot(UnaryOperator.identity(), shows(golden), false)
                .screen()
                .toString()
                .strip();
    }

    private Waits.Result atExit(String golden) {
        return waits.forSnapshot(UnaryOperator.identity(), shows(golden), true);
    }

    private boolean lacks(String text) {
        return waits.forAbsence(screen -> !screen.toString().contains(text)).passes();
    }

    private static Predicate<Screen> shows(String text) {
        return screen -> screen.toString().strip().equals(text);
    }

    private void assertTime(long millis) {
        assertEquals((double) millis, (double) program.millis(), 15);
    }

    private static void assertFails(Executable wait, String... words) {
        String message = assertThrows(AssertionError.class, wait).getMessage();
        assertTrue(Stream.of(words).allMatch(message::contains), message);
    }
}
