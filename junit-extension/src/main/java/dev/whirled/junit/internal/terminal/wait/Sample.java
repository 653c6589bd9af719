package dev.whirled.junit.internal.terminal.wait;

import dev.whirled.junit.internal.terminal.program.Activity;
import dev.whirled.junit.internal.terminal.screen.SharedScreen.Look;
import org.jspecify.annotations.Nullable;

/**
 * The facts about a terminal at one instant.
 *
 * @param unread whether a key that was sent has not been read
 * @param exitCode null until the program has ended
 */
record Sample(
        long time,
        Look look,
        Activity activity,
        boolean unread,
        @Nullable Integer exitCode) {}
