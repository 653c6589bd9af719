/** Turns elements into nodes, which have sizes and paint. Not API. */
@NullMarked
package dev.whirled.template.internal.layout;

import org.jspecify.annotations.NullMarked;
