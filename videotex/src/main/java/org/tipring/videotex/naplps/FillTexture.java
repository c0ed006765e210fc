package org.tipring.videotex.naplps;

/** The texture patterns, in the order of their codes (X3.110 Table 13). */
public enum FillTexture {
    SOLID,
    VERTICAL,
    HORIZONTAL,
    CROSS_HATCH,
    MASK_A,
    MASK_B,
    MASK_C,
    MASK_D
}
