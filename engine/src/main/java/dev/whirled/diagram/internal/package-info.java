/** What all diagrams share: the picture that they draw on, their styles, their marks and the choice of what to show. */
@NullMarked
package dev.whirled.diagram.internal;

import org.jspecify.annotations.NullMarked;
