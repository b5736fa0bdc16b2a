/** Page plumbing: language, the frame around every page, form errors and htmx. */
@NullMarked
@NamedInterface
package hu.kapcsolat.platform.web;

import org.jspecify.annotations.NullMarked;
import org.springframework.modulith.NamedInterface;
