package org.dodai.bridge.internal.model;

import org.dodai.bridge.internal.section.Section;

/**
 * Cast-in-place piles of one circular section, on a rectangular grid.
 *
 * @param rows one behind another along the load
 * @param perRow piles side by side; a calibration takes it as continuous
 * @param spacing between the rows
 * @param spacingAcross between the piles of a row
 * @param cells into which a pile is cut; it is fixed, so that results do not jump as the length varies
 */
public record PileGroup(
        Section section, double length, int rows, double perRow, double spacing, double spacingAcross, int cells) {
    /** Of reinforced concrete, in kN/m³. */
    public static final double UNIT_WEIGHT = 24.5;

    /** The usual longest cell, in metres. */
    public static final double CELL = 0.5;

    /** Returns a square grid, cut into the usual cells. */
    public static PileGroup of(Section section, double length, int rows, double perRow, double spacing) {
        return new PileGroup(section, length, rows, perRow, spacing, spacing, cellsFor(length, CELL));
    }

    public static int cellsFor(double length, double longest) {
        return Math.max(4, (int) Math.ceil(length / longest - 1e-9));
    }

    public PileGroup withSection(Section newSection) {
        return new PileGroup(newSection, length, rows, perRow, spacing, spacingAcross, cells);
    }

    /** Changes the spacing of the rows only. */
    public PileGroup withSpacing(double newSpacing) {
        return new PileGroup(section, length, rows, perRow, newSpacing, spacingAcross, cells);
    }

    public PileGroup withCells(int newCells) {
        return new PileGroup(section, length, rows, perRow, spacing, spacingAcross, newCells);
    }

    public double diameter() {
        return section.layout().depth();
    }

    public double count() {
        return rows * perRow;
    }

    /** Returns the distance of a row, counted from 0 at the back, ahead of the centre. */
    public double position(int row) {
        return (row - (rows - 1) / 2.0) * spacing;
    }
}
