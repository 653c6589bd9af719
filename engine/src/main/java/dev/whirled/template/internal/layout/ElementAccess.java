package dev.whirled.template.internal.layout;

import dev.whirled.template.Box;
import dev.whirled.template.Component;
import dev.whirled.template.Element;
import dev.whirled.template.Elements;
import dev.whirled.template.Length;
import dev.whirled.template.internal.paint.PackedTheme;
import dev.whirled.text.StyledText;
import dev.whirled.text.internal.style.Extras;
import java.lang.invoke.MethodHandles;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Lets the layout and the widgets reach what the elements keep out of the public API. */
public abstract class ElementAccess {
    private static volatile @Nullable ElementAccess installed;

    /** Makes the node of an element that measures and paints itself. */
    public interface Widget {
        Node layOut(Element self, Layout layout, int width, int height);
    }

    /** A constant, so that the JIT sees through each call. */
    private static final class Holder {
        static final ElementAccess ACCESS = load();
    }

    protected ElementAccess() {}

    /** Called by {@link Elements} as it loads. */
    public static void install(ElementAccess access) {
        installed = access;
    }

    /** Returns an element that a widget lays out. */
    public static Element custom(String kind, Widget widget) {
        return get().makeCustom(kind, widget);
    }

    /** Draws an element alone. A box, grid or list that is wider than the width shrinks to it, and keeps its border. */
    public static StyledText textAt(Element element, int width) {
        return get().limit(element, Math.max(1, width)).toText(width);
    }

    public static ElementAccess get() {
        return Holder.ACCESS;
    }

    public abstract SizeRequests claims(Element element);

    public abstract SizeRequest claim(Length length);

    /** Tells whether an element is a component that is told its height, and so what its siblings leave. */
    public abstract boolean isSized(Element element);

    /** Tells whether an element is a container with nothing in it. */
    public abstract boolean isSpacer(Element element);

    /** Returns the width that a box needs for its corners and titles. */
    public abstract int leastWidth(Box box);

    /** Tells whether an element is or holds a text in a title font. */
    public abstract boolean hasTitleFont(Element element);

    /** Returns a copy of an element, with what a function makes of each component in it. */
    public abstract Element copy(Element element, UnaryOperator<Component> change);

    /** Returns an element that is at most so wide, with its border whole, where its kind can be. */
    public abstract Element limit(Element element, int width);

    protected abstract Element makeCustom(String kind, Widget widget);

    /** Returns what a component makes, and any other element as it is. */
    protected abstract Element compose(Element element, int width, int height);

    protected abstract Node layOut(Element element, Layout layout, int width, int height);

    protected abstract long style(Element element, long inherited, PackedTheme theme);

    protected abstract @Nullable Extras extras(Element element);

    protected abstract PackedTheme theme(Element root);

    private static ElementAccess load() {
        try {
            MethodHandles.lookup().ensureInitialized(Elements.class);
        } catch (IllegalAccessException e) {
            throw new LinkageError("Elements is public", e);
        }
        return Objects.requireNonNull(installed);
    }
}
