package dev.whirled.snapshot.internal.results;

/** How a test ended, its screens aside. */
public enum Verdict {
    /** Nothing but a screen can have failed it. Only such a test's screens are approved, or prove a file unused. */
    SOUND,
    ABORTED,
    FAILED
}
