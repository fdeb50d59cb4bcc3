/** Tests for plug-ins, under any test framework and without OSGi. Start at {@link org.dodai.testkit.StructureContract}. */
package org.dodai.testkit;
