/** Reinforced-concrete sections: confinement, moment and curvature by fibres, shear. Lengths are in m, forces in kN and stresses in MPa. */
package org.dodai.bridge.internal.section;
