package dev.whirled.junit;

import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.api.parallel.ResourceAccessMode;
import org.junit.jupiter.api.parallel.ResourceLock;
import org.junit.platform.commons.support.AnnotationSupport;

/** Refuses a snapshot that concurrent tests keep in one field, before a race can show which of them it belongs to. */
final class SharedFields {
    private SharedFields() {}

    /** Returns a field for a snapshot that concurrent tests would share, if there is one. */
    static @Nullable Field find(ExtensionContext test) {
        if (test.getExecutionMode() != ExecutionMode.CONCURRENT || isLocked(test)) {
            return null;
        }
        for (ExtensionContext at = test; at != null; at = at.getParent().orElse(null)) {
            boolean perClass = at.getTestInstanceLifecycle().orElse(null) == TestInstance.Lifecycle.PER_CLASS;
            for (Class<?> type = at.getTestClass().orElse(null); type != null; type = type.getSuperclass()) {
                for (Field field : type.getDeclaredFields()) {
                    if (field.getType() == Snapshot.class && (perClass || Modifier.isStatic(field.getModifiers()))) {
                        return field;
                    }
                }
            }
        }
        return null;
    }

    private static boolean isLocked(ExtensionContext test) {
        for (ExtensionContext at = test; at != null; at = at.getParent().orElse(null)) {
            if (AnnotationSupport.findRepeatableAnnotations(at.getElement(), ResourceLock.class).stream()
                    .anyMatch(lock -> lock.mode() == ResourceAccessMode.READ_WRITE)) {
                return true;
            }
        }
        return false;
    }
}
