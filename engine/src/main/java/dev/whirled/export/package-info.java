/** Pictures of screens and styled text for a browser: SVG and HTML. */
@NullMarked
package dev.whirled.export;

import org.jspecify.annotations.NullMarked;
