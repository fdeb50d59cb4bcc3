/** Hysteretic springs, and the solvers that balance them at rest and in motion. */
package org.dodai.bridge.internal.spring;
