/** The pages that show a household's bills, its debt and its itemised calls. */
@NullMarked
package hu.kapcsolat.servicedesk.bill;

import org.jspecify.annotations.NullMarked;
