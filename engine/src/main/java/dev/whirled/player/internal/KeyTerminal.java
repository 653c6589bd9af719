package dev.whirled.player.internal;

import dev.whirled.screen.Screen;
import java.time.Duration;

/** What the player needs of a terminal: it shows whole screens and gives single keys. */
public interface KeyTerminal {
    /** Returns the size, which changes when {@link #readKey} returns {@link Keys#RESIZE}. */
    Size size();

    /** Draws the cells that changed, in one write. */
    void draw(Screen screen);

    /** Sets the screen to print once the terminal is restored, so that it stays in the scrollback. */
    void leaveBehind(Screen screen);

    /** Waits for one of the {@link Keys}. An interrupt of the thread reads as q, and so does a lost terminal. */
    int readKey(Duration timeout);

    /** Tells whether no more keys can come, so that a q was not typed. */
    boolean isLost();

    /** Makes {@link #readKey} return, from any thread. */
    void wake();
}
