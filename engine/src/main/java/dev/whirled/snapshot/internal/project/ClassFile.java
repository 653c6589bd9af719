package dev.whirled.snapshot.internal.project;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;

/**
 * The declarations in a class file. Reflection cannot give them, since the command line lacks the project's libraries.
 * Names have slashes between their packages.
 */
record ClassFile(String name, List<String> supertypes, List<Member> methods, List<String> innerClasses) {
    record Member(String name, String descriptor, boolean annotated) {}

    /** Follows chapter 4 of the JVM's specification. */
    static ClassFile read(InputStream bytes) throws IOException {
        DataInputStream in = new DataInputStream(new BufferedInputStream(bytes));
        in.skipNBytes(8);
        String[] texts = new String[in.readUnsignedShort()];
        Map<Integer, Integer> classes = new HashMap<>();
        for (int i = 1; i < texts.length; i++) {
            int tag = in.readUnsignedByte();
            switch (tag) {
                case 1 -> texts[i] = in.readUTF();
                case 7 -> classes.put(i, in.readUnsignedShort());
                case 8, 16, 19, 20 -> in.skipNBytes(2);
                case 15 -> in.skipNBytes(3);
                case 3, 4, 9, 10, 11, 12, 17, 18 -> in.skipNBytes(4);
                case 5, 6 -> {
                    in.skipNBytes(8);
                    i++;
                }
                default -> throw new IOException("unknown constant " + tag);
            }
        }
        IntFunction<String> className = index -> texts[classes.getOrDefault(index, 0)];
        in.skipNBytes(2);
        String name = className.apply(in.readUnsignedShort());
        List<String> supertypes = new ArrayList<>();
        supertypes.add(className.apply(in.readUnsignedShort()));
        for (int left = in.readUnsignedShort(); left > 0; left--) {
            supertypes.add(className.apply(in.readUnsignedShort()));
        }
        supertypes.removeIf(type -> type == null || type.equals("java/lang/Object"));
        members(in, texts); // The fields.
        List<String> inner = classes.keySet().stream()
                .map(className::apply)
                .filter(other -> other.startsWith(name + "$"))
                .toList();
        return new ClassFile(name, supertypes, members(in, texts), inner);
    }

    private static List<Member> members(DataInputStream in, String[] texts) throws IOException {
        List<Member> members = new ArrayList<>();
        for (int left = in.readUnsignedShort(); left > 0; left--) {
            in.skipNBytes(2);
            String name = texts[in.readUnsignedShort()];
            String descriptor = texts[in.readUnsignedShort()];
            boolean annotated = false;
            for (int attributes = in.readUnsignedShort(); attributes > 0; attributes--) {
                annotated |= texts[in.readUnsignedShort()].equals("RuntimeVisibleAnnotations");
                in.skipNBytes(in.readInt());
            }
            members.add(new Member(name, descriptor, annotated));
        }
        return members;
    }
}
