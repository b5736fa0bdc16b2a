/** Forms that are described in code: one description draws the fields, checks them, and puts the answers in words. */
@NullMarked
@NamedInterface
package hu.kapcsolat.platform.form;

import org.jspecify.annotations.NullMarked;
import org.springframework.modulith.NamedInterface;
