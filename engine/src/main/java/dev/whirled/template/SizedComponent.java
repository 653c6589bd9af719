package dev.whirled.template;

/**
 * A component that is told its height too. Both sizes are what its siblings leave.
 *
 * <pre>{@code
 * SizedComponent tail = (width, height) -> box(log.subList(Math.max(0, log.size() - height), log.size())).flow(T2B);
 * }</pre>
 */
@FunctionalInterface
public interface SizedComponent extends Component {
    /** Returns the elements to draw, given the columns and rows that the parent has free: at least one of each. */
    Element compose(int availableWidth, int availableHeight);

    /** Composes for 24 rows. It is called where nothing limits the height, as when the component is printed alone. */
    @Override
    default Element compose(int availableWidth) {
        return compose(availableWidth, 24);
    }
}
