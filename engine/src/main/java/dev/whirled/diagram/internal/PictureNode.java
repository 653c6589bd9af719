package dev.whirled.diagram.internal;

import dev.whirled.template.Element;
import dev.whirled.template.internal.layout.Fit;
import dev.whirled.template.internal.layout.Node;
import dev.whirled.template.internal.paint.Painter;

/** A diagram's picture in a layout. */
public final class PictureNode extends Node {
    private final Picture picture;

    public PictureNode(Element element, Picture picture) {
        super(element);
        this.picture = picture;
        width = picture.width;
        height = picture.height;
        leastWidth = 1;
        fitAcross = picture.wantsWidth ? Fit.CUT : Fit.ROOMY;
        fitDown = picture.wantsHeight ? Fit.CUT : Fit.ROOMY;
    }

    @Override
    public void paint(Painter painter, int left, int top, long inheritedStyle) {
        picture.paint(painter, left, top, inheritedStyle);
    }
}
