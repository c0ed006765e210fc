package org.tipring.videotex.photo;

/**
 * Where a picture goes (7.3.2), in half dots, which are the pixels of the finest density: the display is 640 by 480.
 *
 * @param area the photo-area, to which the picture is clipped and never scaled
 * @param picture the whole of the picture
 */
public record Placement(Area area, Area picture) {
    /** Half dots to a dot. */
    public static final int FINE = 2;

    /** In dots (B.2.2). The display is the middle of it. */
    private static final Area FULL_SCREEN = new Area(-20, -24, 360, 288);

    /** One real encoder sends 168.98 for 169, and another 240.7 for 240, so neither rounding nor truncating will do. */
    private static final double SLACK = 0.1;

    /** Returns the place of a picture that shows so many pixels. */
    public static Placement of(PhotoHeader header, int width, int height) {
        Density density = Density.of(header);
        Area screen =
                (header.isSet(ParameterType.FSD) ? FULL_SCREEN : Area.DISPLAY).scaled(density.across(), density.down());
        int unitAcross = screen.width();
        int unitDown = screen.width() * density.down() / density.across();
        int left = screen.x() + pixels(header, ParameterType.LOC, 0, unitAcross);
        int bottom = screen.y() + screen.height() - pixels(header, ParameterType.LOC, 1, unitDown);
        int areaWidth = pixels(header, ParameterType.PAS, 0, unitAcross);
        int areaHeight = pixels(header, ParameterType.PAS, 1, unitDown);

        int column = header.integer(ParameterType.PPL, 0);
        int row = header.integer(ParameterType.PPL, 1);
        // D.2 names the picture's lower left corner by its last row.
        int above = row > 0 && row == height - 1 ? height : row;
        Area picture = new Area(
                left + pixels(header, ParameterType.PPL, 2, unitAcross) - column,
                bottom - pixels(header, ParameterType.PPL, 3, unitDown) - above,
                width,
                height);

        // A real page sends no LOC, and centres its picture by PPL alone.
        boolean follows = !header.has(ParameterType.LOC)
                && header.has(ParameterType.PAS)
                && header.has(ParameterType.PPL)
                && column == 0
                && row == 0;
        Area area = new Area(
                follows ? picture.x() : left, follows ? picture.y() : bottom - areaHeight, areaWidth, areaHeight);
        int across = FINE / density.across();
        int down = FINE / density.down();
        return new Placement(area.scaled(across, down), picture.scaled(across, down));
    }

    /** Returns the part of the display that the picture covers. */
    public Area visible() {
        return area.intersection(picture).intersection(Area.DISPLAY.scaled(FINE, FINE));
    }

    /** Returns the picture's place in whole dots. */
    public Area inDots() {
        return new Area(
                Math.floorDiv(picture.x(), FINE),
                Math.floorDiv(picture.y(), FINE),
                (picture.width() + 1) / FINE,
                (picture.height() + 1) / FINE);
    }

    private static int pixels(PhotoHeader header, ParameterType type, int index, int unit) {
        return (int) Math.floor(unit * Math.max(-1, Math.min(header.number(type, index), 1)) + SLACK);
    }
}
