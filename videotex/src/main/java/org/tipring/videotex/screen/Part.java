package org.tipring.videotex.screen;

/** Which part of a character a cell shows. The bottom left part is the anchor, from which the character grows. */
public enum Part {
    WHOLE(Size.NORMAL, 0, 0),
    BOTTOM(Size.DOUBLE_HEIGHT, 0, 0),
    TOP(Size.DOUBLE_HEIGHT, 0, 1),
    LEFT(Size.DOUBLE_WIDTH, 0, 0),
    RIGHT(Size.DOUBLE_WIDTH, 1, 0),
    BOTTOM_LEFT(Size.DOUBLE_SIZE, 0, 0),
    BOTTOM_RIGHT(Size.DOUBLE_SIZE, 1, 0),
    TOP_LEFT(Size.DOUBLE_SIZE, 0, 1),
    TOP_RIGHT(Size.DOUBLE_SIZE, 1, 1);

    private final Size size;
    private final int across;
    private final int up;

    Part(Size size, int across, int up) {
        this.size = size;
        this.across = across;
        this.up = up;
    }

    public Size size() {
        return size;
    }

    /** Returns how many columns it lies to the right of the anchor. */
    public int across() {
        return across;
    }

    /** Returns how many rows it lies above the anchor. */
    public int up() {
        return up;
    }

    public boolean isAnchor() {
        return across == 0 && up == 0;
    }

    /** Returns the part to the right of this one, or this one if there is none. */
    public Part rightHalf() {
        return switch (this) {
            case LEFT -> RIGHT;
            case BOTTOM_LEFT -> BOTTOM_RIGHT;
            case TOP_LEFT -> TOP_RIGHT;
            default -> this;
        };
    }

    public boolean isLeftHalf() {
        return rightHalf() != this;
    }
}
