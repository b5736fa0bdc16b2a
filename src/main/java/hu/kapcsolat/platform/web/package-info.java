/** HTTP plumbing: language, redirects, htmx fragments, request limits and error statuses. */
@NullMarked
package hu.kapcsolat.platform.web;

import org.jspecify.annotations.NullMarked;
