/** Reads and draws trees and linked lists. */
@NullMarked
package dev.whirled.diagram.internal.linked;

import org.jspecify.annotations.NullMarked;
