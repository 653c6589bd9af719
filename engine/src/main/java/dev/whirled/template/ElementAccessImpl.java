package dev.whirled.template;

import dev.whirled.template.internal.layout.ElementAccess;
import dev.whirled.template.internal.layout.Layout;
import dev.whirled.template.internal.layout.Node;
import dev.whirled.template.internal.layout.SizeRequest;
import dev.whirled.template.internal.layout.SizeRequests;
import dev.whirled.template.internal.paint.PackedTheme;
import dev.whirled.text.internal.style.Extras;
import java.util.Arrays;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** What the layout and the widgets may know of the elements. */
final class ElementAccessImpl extends ElementAccess {
    @Override
    public SizeRequests claims(Element element) {
        return element.claims();
    }

    @Override
    public SizeRequest claim(Length length) {
        return length.claim;
    }

    @Override
    public boolean isSized(Element element) {
        return element instanceof Embedded embedded && embedded.isSized();
    }

    @Override
    public boolean isSpacer(Element element) {
        return element instanceof Container<?> container
                && container.children.length == 0
                && !container.border.hasLines();
    }

    @Override
    public int leastWidth(Box box) {
        return box.border.leastWidth();
    }

    @Override
    public boolean hasTitleFont(Element element) {
        return element instanceof Container<?> container
                ? Arrays.stream(container.children).anyMatch(this::hasTitleFont)
                : element instanceof Text text && text.hasTitleFont();
    }

    @Override
    public Element copy(Element element, UnaryOperator<Component> change) {
        if (element instanceof Container<?> container) {
            return container.copyWith(Arrays.stream(container.children)
                    .map(child -> copy(child, change))
                    .toArray(Element[]::new));
        }
        return element instanceof Embedded embedded
                ? new Embedded(change.apply(embedded.component))
                : element.duplicate(0);
    }

    @Override
    public Element limit(Element element, int width) {
        return element.limitedTo(width);
    }

    @Override
    protected Element makeCustom(String kind, Widget widget) {
        return new Custom(kind, widget);
    }

    @Override
    protected Element compose(Element element, int width, int height) {
        return element instanceof Embedded embedded ? embedded.compose(width, height) : element;
    }

    @Override
    protected Node layOut(Element element, Layout layout, int width, int height) {
        return element.layOut(layout, width, height);
    }

    @Override
    protected long style(Element element, long inherited, PackedTheme theme) {
        return element.resolve(inherited, theme);
    }

    @Override
    protected @Nullable Extras extras(Element element) {
        return element.extras();
    }

    @Override
    protected PackedTheme theme(Element root) {
        return (root instanceof Template template ? template.theme : Theme.NONE).look();
    }
}
