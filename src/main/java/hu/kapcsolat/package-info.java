/** The Kapcsolat loyalty portal. Each package below is a module; docs/architecture.md gives their order. */
@NullMarked
package hu.kapcsolat;

import org.jspecify.annotations.NullMarked;
