/** Tables of text: their cells, the widths of their columns, and the lines around them. */
@NullMarked
package dev.whirled.widget.table;

import org.jspecify.annotations.NullMarked;
