package dev.whirled.junit;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Inherited;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.parallel.ResourceAccessMode;
import org.junit.jupiter.api.parallel.ResourceLock;
import org.junit.jupiter.api.parallel.Resources;

/**
 * Gives a {@link Snapshot} to a {@code @Test}, {@code @ParameterizedTest} or {@code @RepeatedTest}, or to all in a class.
 *
 * <pre>
 * &#64;WithScreen(width = 20, height = 2)
 * &#64;ParameterizedTest
 * &#64;ValueSource(strings = {"peas", "beans"})
 * void greets(String name, Snapshot snapshot) {
 *     snapshot.verifyOutput(name, "Hello, " + name);
 * }
 * </pre>
 */
@Documented
@Inherited
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.TYPE, ElementType.METHOD, ElementType.ANNOTATION_TYPE})
@ExtendWith({ScreenExtension.class, ScreenExtension.DynamicTests.class})
@ResourceLock(value = Resources.SYSTEM_OUT, mode = ResourceAccessMode.READ)
@ResourceLock(value = Resources.SYSTEM_ERR, mode = ResourceAccessMode.READ)
public @interface WithScreen {
    /** The screen's columns; by default those of an enclosing {@code WithScreen}, or 80. */
    int width() default ScreenSize.INHERITED;

    /** The screen's rows; by default those of an enclosing {@code WithScreen}, or 24. */
    int height() default ScreenSize.INHERITED;
}
