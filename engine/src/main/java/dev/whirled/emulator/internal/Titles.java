package dev.whirled.emulator.internal;

import java.util.ArrayDeque;
import java.util.Deque;

/** The window's title, and those that programs put aside to restore when they end. */
final class Titles {
    private static final int MOST_SAVED = 10;

    private final Deque<String> saved = new ArrayDeque<>();
    private String current = "";

    String current() {
        return current;
    }

    void set(String title) {
        current = title;
    }

    void save() {
        saved.push(current);
        if (saved.size() > MOST_SAVED) {
            saved.removeLast();
        }
    }

    void restore() {
        current = saved.isEmpty() ? current : saved.pop();
    }
}
