/** Files to share: PNG and GIF, drawn with a bundled font, and the page with a slider. The only user of FontBox. */
@NullMarked
package dev.whirled.cli.internal.picture;

import org.jspecify.annotations.NullMarked;
