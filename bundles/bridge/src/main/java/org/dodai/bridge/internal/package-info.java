/** RC piers on cast-in-place piles, after Dang, Matsuzaki, Akiyama and Suzuki. */
package org.dodai.bridge.internal;
