package dev.whirled.junit;

import dev.whirled.screen.internal.Cells;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Method;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.platform.commons.support.AnnotationSupport;

/** A test's screen size: each side comes from the nearest annotation that sets it. */
final class ScreenSize {
    static final int INHERITED = Integer.MIN_VALUE;

    int width = INHERITED;
    int height = INHERITED;

    ScreenSize(ExtensionContext test) {
        Method method = test.getRequiredTestMethod();
        ScreenTest own = method.getDeclaredAnnotation(ScreenTest.class);
        // Searching the annotations of annotations is slow, and a method with this one alone needs none of it.
        boolean alone = own != null && method.getDeclaredAnnotations().length == 1;
        own = own != null
                ? own
                : AnnotationSupport.findAnnotation(method, ScreenTest.class).orElse(null);
        if (own != null) {
            fallBackTo(own.width(), own.height());
        }
        for (ExtensionContext at = alone ? test.getParent().orElse(null) : test;
                at != null && (width == INHERITED || height == INHERITED);
                at = at.getParent().orElse(null)) {
            AnnotatedElement element = at.getElement().orElse(null);
            WithScreen enclosing =
                    AnnotationSupport.findAnnotation(element, WithScreen.class).orElse(null);
            if (enclosing != null) {
                fallBackTo(enclosing.width(), enclosing.height());
            }
        }
        fallBackTo(80, 24);
        Cells.checkSize(width, height);
    }

    private void fallBackTo(int otherWidth, int otherHeight) {
        width = width == INHERITED ? otherWidth : width;
        height = height == INHERITED ? otherHeight : height;
    }
}
