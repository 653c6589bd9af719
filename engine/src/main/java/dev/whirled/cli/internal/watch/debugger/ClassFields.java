package dev.whirled.cli.internal.watch.debugger;

import com.sun.jdi.ClassType;
import com.sun.jdi.Field;
import com.sun.jdi.ReferenceType;
import dev.whirled.cli.internal.watch.model.ClassShape;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/** The fields to show of a class: those that neither the JDK nor the compiler has declared, inherited ones first. */
record ClassFields(List<Field> fields, ClassShape shape) {
    private static final String CAPTURED = "val$";
    private static final Set<String> BACK_LINKS = Set.of("parent", "prev", "previous", "back", "up", "p", "pred");

    static ClassFields of(ReferenceType type) {
        List<Field> fields = new ArrayList<>();
        Set<String> kinds = new HashSet<>();
        for (ClassType owner : TypeNames.lineage(type)) {
            if (!TypeNames.isOfJdk(owner)) {
                fields.addAll(
                        0,
                        owner.fields().stream()
                                .filter(field -> !field.isStatic()
                                        && (!field.isSynthetic() || field.name().startsWith(CAPTURED)))
                                .toList());
                Stream.concat(Stream.of(owner), owner.allInterfaces().stream())
                        .filter(kind -> !TypeNames.isOfJdk(kind))
                        .forEach(kind -> kinds.add("L" + kind.name().replace('.', '/')));
            }
        }
        List<Integer> links = new ArrayList<>();
        List<Integer> backLinks = new ArrayList<>();
        boolean hasCollection = false;
        for (int i = 0; i < fields.size(); i++) {
            Field field = fields.get(i);
            String signature = field.signature();
            String generic = Objects.toString(field.genericSignature(), signature);
            if (kinds.contains(signature.replace(";", ""))) {
                (BACK_LINKS.contains(field.name()) ? backLinks : links).add(i);
            } else if ((signature.startsWith("[L") || signature.startsWith("Ljava/util/"))
                    && !signature.matches("Ljava/util/(function/.*|Comparator;)")
                    && kinds.stream().anyMatch(kind -> generic.contains(kind + ";") || generic.contains(kind + "<"))) {
                links.add(i);
                hasCollection = true;
            }
        }
        if (links.isEmpty()) {
            links.addAll(backLinks);
            backLinks.clear();
        }
        List<String> names =
                fields.stream().map(field -> field.name().replace(CAPTURED, "")).toList();
        return new ClassFields(fields, new ClassShape(TypeNames.simple(type), names, links, backLinks, hasCollection));
    }
}
