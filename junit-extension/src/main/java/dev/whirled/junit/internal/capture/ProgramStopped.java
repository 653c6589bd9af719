package dev.whirled.junit.internal.capture;

/** Unwinds a program that carries on after its test has stopped it. */
public final class ProgramStopped extends Error {
    private static final long serialVersionUID = 1;

    public ProgramStopped() {
        super("The test has stopped this program. If a later one needs this thread, start them with launch or command");
    }
}
