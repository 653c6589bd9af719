/** Ready-made parts of a screen. Each can be a child in a template, or be printed alone. */
@NullMarked
package dev.whirled.widget;

import org.jspecify.annotations.NullMarked;
