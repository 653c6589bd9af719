/** Lays out and paints graphs. Not API. */
@NullMarked
package dev.whirled.template.internal.graph;

import org.jspecify.annotations.NullMarked;
