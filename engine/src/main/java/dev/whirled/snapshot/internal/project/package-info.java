/** What a project's compiled classes and sources declare. Not API. */
@NullMarked
package dev.whirled.snapshot.internal.project;

import org.jspecify.annotations.NullMarked;
