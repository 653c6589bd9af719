package dev.whirled.cli.internal.watch.debugger;

import com.sun.jdi.ClassType;
import com.sun.jdi.ReferenceType;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The names of classes as a learner would write them. None has an address or a count in it. */
final class TypeNames {
    private TypeNames() {}

    static String simple(ReferenceType type) {
        String name = type.name();
        if (name.contains("$$Lambda")) {
            return name.endsWith("]") ? "Object[]" : "lambda";
        }
        String last = name.replaceFirst("/[^\\[]*", "").replaceFirst(".*[.$](?=.)[0-9]*", "");
        if (last.isEmpty() && type instanceof ClassType anonymous) {
            return simple(
                    anonymous.interfaces().isEmpty()
                            ? anonymous.superclass()
                            : anonymous.interfaces().get(0));
        }
        return last;
    }

    static boolean isOfJdk(ReferenceType type) {
        return Stream.of("java.", "javax.", "jdk.", "sun.", "com.sun.").anyMatch(type.name()::startsWith);
    }

    /** Returns a class and its superclasses, the nearest first. */
    static List<ClassType> lineage(ReferenceType type) {
        List<ClassType> all = new ArrayList<>();
        for (ClassType next = type instanceof ClassType own ? own : null; next != null; next = next.superclass()) {
            all.add(next);
        }
        return all;
    }
}
