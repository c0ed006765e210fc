package org.tipring.formats.series;

/** How to read a date such as 03/04/2024. */
public enum DateOrder {
    DAY_FIRST,
    MONTH_FIRST
}
