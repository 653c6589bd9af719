package dev.whirled.junit;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.parallel.ResourceAccessMode;
import org.junit.jupiter.api.parallel.ResourceLock;
import org.junit.jupiter.api.parallel.Resources;

/**
 * Marks a test that takes a {@link Snapshot} and checks screens against golden files.
 *
 * <pre>
 * &#64;ScreenTest(width = 32, height = 6)
 * void greets(Snapshot snapshot) {
 *     snapshot.verify(Template.of(box("Hello, peas").border()));
 * }
 * </pre>
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.METHOD, ElementType.ANNOTATION_TYPE})
@Test
@ExtendWith(ScreenExtension.class)
@ResourceLock(value = Resources.SYSTEM_OUT, mode = ResourceAccessMode.READ)
@ResourceLock(value = Resources.SYSTEM_ERR, mode = ResourceAccessMode.READ)
public @interface ScreenTest {
    /** The screen's columns; by default those of an enclosing {@link WithScreen}, or 80. */
    int width() default ScreenSize.INHERITED;

    /** The screen's rows; by default those of an enclosing {@link WithScreen}, or 24. */
    int height() default ScreenSize.INHERITED;
}
