/** Made-up customers, one-tap sign-in and a mailbox. None of it exists under {@code serve}. */
@NullMarked
package hu.kapcsolat.operations.demo;

import org.jspecify.annotations.NullMarked;
