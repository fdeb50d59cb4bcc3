/** The reliability-based capacity design of Dang, Matsuzaki, Akiyama and Suzuki: three factors for a set of bridges. */
package org.dodai.bridge.internal.capacity;
