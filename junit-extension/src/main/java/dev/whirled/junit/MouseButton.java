package dev.whirled.junit;

/** A button to {@linkplain VirtualTerminal#click(MouseButton, int, int) click} with. */
public enum MouseButton {
    /** The left button. */
    LEFT(0),
    /** The middle button, or a press of the wheel. */
    MIDDLE(1),
    /** The right button. */
    RIGHT(2);

    /** Its number in a terminal's reports. */
    final int code;

    MouseButton(int code) {
        this.code = code;
    }
}
