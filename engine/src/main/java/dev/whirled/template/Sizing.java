package dev.whirled.template;

/** What a box's width and height measure. */
public enum Sizing {
    /** The room for the children. */
    CONTENT,
    /** That room with the padding, scrollbars and border around it. */
    BORDER
}
