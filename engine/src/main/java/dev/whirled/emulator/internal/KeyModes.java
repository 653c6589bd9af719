package dev.whirled.emulator.internal;

import java.util.ArrayDeque;
import java.util.Deque;

/** How a program has asked to be told of keys: by xterm's modifyOtherKeys, or by kitty's keyboard protocol. */
public final class KeyModes {
    private static final int MOST_PUSHED = 16;
    private static final int ALL_FLAGS = 0b11111;

    /** Kitty keeps a stack of flags for each of the two screens. */
    private Deque<Integer> shown = new ArrayDeque<>();

    private Deque<Integer> hidden = new ArrayDeque<>();
    private int modifyOtherKeys;
    private boolean knowsKitty;

    /** Makes this a terminal that has kitty's protocol. Any other only notes what the program asks for. */
    public void enableKitty() {
        knowsKitty = true;
    }

    public int modifyOtherKeys() {
        return modifyOtherKeys;
    }

    /** Returns the flags by which keys are sent. */
    public int kittyFlags() {
        return knowsKitty ? flags() : 0;
    }

    /** Tells whether a terminal that has the protocol would have it on. */
    public boolean hasKittyFlags() {
        return flags() != 0;
    }

    /** Acts on a sequence with a private prefix, and returns the body of its answer, if it has one. */
    String apply(Sequence sequence, char last) {
        int value = sequence.value(0);
        switch (String.valueOf(new char[] {sequence.prefix(), last})) {
            case ">m" -> modifyOtherKeys = value == 4 || sequence.size() == 0 ? sequence.value(1) : modifyOtherKeys;
            case ">n" -> modifyOtherKeys = value == 4 ? 0 : modifyOtherKeys;
            case ">u" -> push(value);
            case "<u" -> {
                for (int left = sequence.amount(0); left > 0 && !shown.isEmpty(); left--) {
                    shown.pop();
                }
            }
            case "=u" -> {
                int before = flags();
                shown.poll();
                push(sequence.value(1) == 2 ? before | value : sequence.value(1) == 3 ? before & ~value : value);
            }
            case "?m" -> {
                return value == 4 ? ">4;" + modifyOtherKeys + "m" : "";
            }
            case "?u" -> {
                return knowsKitty ? "?" + flags() + "u" : "";
            }
            default -> {}
        }
        return "";
    }

    void switchScreens() {
        Deque<Integer> other = hidden;
        hidden = shown;
        shown = other;
    }

    void reset() {
        shown.clear();
        hidden.clear();
        modifyOtherKeys = 0;
    }

    private int flags() {
        return shown.isEmpty() ? 0 : shown.element();
    }

    private void push(int flags) {
        shown.push(flags & ALL_FLAGS);
        if (shown.size() > MOST_PUSHED) {
            shown.removeLast();
        }
    }
}
