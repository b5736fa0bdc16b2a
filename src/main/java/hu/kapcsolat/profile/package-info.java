/** A subscriber's own data: contact details, privacy choices and the download. Each change is kept as a settled request. */
@NullMarked
package hu.kapcsolat.profile;

import org.jspecify.annotations.NullMarked;
