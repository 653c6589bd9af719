package dev.whirled.junit.internal.review;

/** Ends a goal in failure. The message says why, and what to do next. */
public final class GoalException extends Exception {
    private static final long serialVersionUID = 1;

    GoalException(String message) {
        super(message);
    }
}
