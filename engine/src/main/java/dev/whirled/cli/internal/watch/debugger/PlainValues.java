package dev.whirled.cli.internal.watch.debugger;

import com.sun.jdi.ArrayReference;
import com.sun.jdi.ByteValue;
import com.sun.jdi.CharValue;
import com.sun.jdi.ClassObjectReference;
import com.sun.jdi.IntegerValue;
import com.sun.jdi.LongValue;
import com.sun.jdi.ObjectReference;
import com.sun.jdi.StringReference;
import com.sun.jdi.Value;
import dev.whirled.cli.internal.watch.model.Value.Plain;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Spells the values that never change, and remembers them. */
final class PlainValues {
    private static final int LONGEST_TEXT = 300;
    private static final int LONGEST_NUMBER = 1000;
    private static final Pattern BOX =
            Pattern.compile("java\\.lang\\.(Integer|Long|Short|Byte|Character|Boolean|Double|Float)");

    private final Map<Value, Optional<Plain>> known = new RecentMap<>(8192);

    /** Returns nothing for an object that can change, or that has parts to show. */
    Optional<Plain> of(@Nullable Value value) {
        return value == null
                ? Optional.of(dev.whirled.cli.internal.watch.model.Value.NULL)
                : known.computeIfAbsent(
                        value, any -> Optional.ofNullable(spell(any)).map(Plain::new));
    }

    /** Returns the start of a string or of a builder, with an ellipsis if there is more. */
    static String text(ObjectReference text) {
        RemoteFields fields = new RemoteFields(text);
        ArrayReference array = fields.array("value");
        int coder = fields.number("coder");
        int length = fields.has("count") ? fields.number("count") : array.length() >> coder;
        List<Value> read = first(array, Math.min(length, LONGEST_TEXT) << coder);
        ByteBuffer bytes = ByteBuffer.allocate(read.size()).order(ByteOrder.nativeOrder());
        read.forEach(each -> bytes.put(((ByteValue) each).value()));
        bytes.flip();
        return (coder == 0 ? StandardCharsets.ISO_8859_1.decode(bytes) : bytes.asCharBuffer())
                + (length > LONGEST_TEXT ? "…" : "");
    }

    static List<Value> first(ArrayReference array, int count) {
        int length = Math.min(count, array.length());
        return length <= 0 ? List.of() : array.getValues(0, length);
    }

    static String quoted(String text, char quote) {
        StringBuilder spelled = new StringBuilder().append(quote);
        text.codePoints().forEach(next -> {
            int escape = "\n\t\r\b\f\\".indexOf(next);
            int type = Character.getType(next);
            if (escape >= 0 || next == quote) {
                spelled.append('\\').append(escape < 0 ? quote : "ntrbf\\".charAt(escape));
            } else if (next == 0 && quote == '\'') {
                spelled.append("\\0");
            } else if (type == Character.CONTROL || type == Character.SURROGATE) {
                spelled.append(String.format("\\u%04x", next));
            } else {
                spelled.appendCodePoint(next);
            }
        });
        return spelled.append(quote).toString();
    }

    private static @Nullable String spell(Value value) {
        if (value instanceof CharValue character) {
            return quoted(String.valueOf(character.value()), '\'');
        }
        return value instanceof ObjectReference object ? spellObject(object) : value.toString();
    }

    private static @Nullable String spellObject(ObjectReference object) {
        if (object instanceof StringReference) {
            return quoted(text(object), '"');
        } else if (object instanceof ClassObjectReference type) {
            return TypeNames.simple(type.reflectedType()) + ".class";
        } else if (object instanceof ArrayReference) {
            return null;
        }
        String type = object.referenceType().name();
        if (BOX.matcher(type).matches()) {
            return spell(new RemoteFields(object).as("value", Value.class));
        } else if (type.equals("java.math.BigInteger")) {
            return bigInteger(object).map(BigInteger::toString).orElse("BigInteger");
        } else if (type.equals("java.math.BigDecimal")) {
            RemoteFields fields = new RemoteFields(object);
            long compact = fields.as("intCompact", LongValue.class).value();
            return (compact == Long.MIN_VALUE
                            ? bigInteger(fields.object("intVal"))
                            : Optional.of(BigInteger.valueOf(compact)))
                    .map(digits -> new BigDecimal(digits, fields.number("scale")).toString())
                    .orElse("BigDecimal");
        } else if (TypeNames.lineage(object.referenceType()).stream()
                .anyMatch(each -> each.name().equals("java.lang.Enum"))) {
            return text(new RemoteFields(object).object("name"));
        }
        return null;
    }

    private static Optional<BigInteger> bigInteger(ObjectReference number) {
        RemoteFields fields = new RemoteFields(number);
        ArrayReference words = fields.array("mag");
        if (words.length() > LONGEST_NUMBER) {
            return Optional.empty();
        }
        ByteBuffer bytes = ByteBuffer.allocate(words.length() * Integer.BYTES);
        first(words, words.length()).forEach(word -> bytes.putInt(((IntegerValue) word).value()));
        return Optional.of(new BigInteger(fields.number("signum"), bytes.array()));
    }
}
