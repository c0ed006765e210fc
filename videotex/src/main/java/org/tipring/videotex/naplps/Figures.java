package org.tipring.videotex.naplps;

import java.util.ArrayList;
import java.util.List;
import org.tipring.videotex.naplps.code.Domain;
import org.tipring.videotex.naplps.code.Opcode;
import org.tipring.videotex.naplps.code.Operands;
import org.tipring.videotex.naplps.draw.Point;

/** Executes the geometric primitives (X3.110 5.3.3). */
final class Figures {
    private final Cursor cursor;
    private final Pen pen;

    Figures(Cursor cursor, Pen pen) {
        this.cursor = cursor;
        this.pen = pen;
    }

    /** Draws one point, line, arc, rectangle or polygon. There is at least a byte of operands. */
    void draw(Opcode opcode, Operands operands, Domain domain) {
        if (opcode.setsStart()) {
            cursor.movePoint(operands.point(domain));
            if (!operands.hasMore()) {
                return;
            }
        }
        Point start = cursor.point();
        switch (opcode) {
            case POINT_SET_ABS -> cursor.movePoint(operands.point(domain));
            case POINT_SET_REL -> cursor.movePoint(start.plus(operands.point(domain)));
            case POINT_ABS -> stroke(List.of(operands.point(domain)));
            case POINT_REL -> stroke(List.of(start.plus(operands.point(domain))));
            case LINE_ABS, SET_LINE_ABS -> stroke(List.of(start, operands.point(domain)));
            case LINE_REL, SET_LINE_REL -> stroke(List.of(start, start.plus(operands.point(domain))));
            case RECT, RECT_FILLED, SET_RECT, SET_RECT_FILLED -> {
                Point size = operands.point(domain);
                pen.polygon(
                        List.of(start, start.plus(size.x(), 0), start.plus(size), start.plus(0, size.y())),
                        opcode.isFilled());
                cursor.movePoint(start.plus(size.x(), 0));
            }
            case ARC, ARC_FILLED, SET_ARC, SET_ARC_FILLED -> arc(vertices(operands, domain), opcode.isFilled());
            case INCR_LINE, INCR_POLY_FILLED -> incremental(operands, domain, opcode.isFilled());
            default -> pen.polygon(vertices(operands, domain), opcode.isFilled());
        }
    }

    private void stroke(List<Point> path) {
        pen.stroke(path);
        cursor.movePoint(path.get(path.size() - 1));
    }

    private void arc(List<Point> points, boolean filled) {
        List<Point> path = Arcs.through(points);
        if (filled) {
            pen.fill(path, path);
        } else {
            pen.stroke(path);
        }
        cursor.movePoint(path.get(path.size() - 1));
    }

    private List<Point> vertices(Operands operands, Domain domain) {
        List<Point> vertices = new ArrayList<>(List.of(cursor.point()));
        while (operands.hasMore()) {
            vertices.add(vertices.get(vertices.size() - 1).plus(operands.point(domain)));
        }
        return vertices;
    }

    /** Follows the two-bit moves of Tables 16 and 17. A polygon cannot lift the pen. */
    private void incremental(Operands operands, Domain domain, boolean polygon) {
        Point step = operands.point(domain);
        Point at = cursor.point();
        List<Point> path = new ArrayList<>(List.of(at));
        boolean drawing = true;
        boolean modifying = false;
        while (operands.hasMore()) {
            int bits = operands.fixed();
            for (int shift = 4; shift >= 0; shift -= 2) {
                boolean across = (bits >> shift & 1) != 0;
                boolean up = (bits >> shift & 2) != 0;
                if (!across && !up) {
                    drawing ^= modifying && !polygon;
                    modifying = polygon || !modifying;
                } else if (modifying) {
                    step = new Point(across ? -step.x() : step.x(), up ? -step.y() : step.y());
                    modifying = false;
                } else {
                    at = at.plus(across ? step.x() : 0, up ? step.y() : 0);
                    if (!drawing) {
                        strokeIfLine(path);
                        path.clear();
                    }
                    path.add(at);
                }
            }
        }
        if (polygon) {
            pen.polygon(path, true);
        } else {
            strokeIfLine(path);
            cursor.movePoint(at);
        }
    }

    private void strokeIfLine(List<Point> path) {
        if (path.size() > 1) {
            pen.stroke(path);
        }
    }
}
