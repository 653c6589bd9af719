package dev.whirled.text;

/** Where a line that is too wide may be broken. A word that is wider than the line by itself is cut in any case. */
public enum Wrapping {
    /** At spaces only. */
    SPACES,
    /**
     * At spaces, and beside Chinese, Japanese and Korean characters. No line starts with a closing mark such as {@code
     * 。} or a small kana, or ends with an opening bracket. Words of other scripts stay whole.
     */
    CJK
}
