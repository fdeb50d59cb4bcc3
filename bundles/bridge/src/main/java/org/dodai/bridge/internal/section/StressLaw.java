package org.dodai.bridge.internal.section;

/** Stress against strain, compression positive. */
interface StressLaw {
    double stress(double strain);
}
