/** The form and the rules of each type of request. Section numbers are those of the fixed-line terms. */
@NullMarked
package hu.kapcsolat.servicedesk.requesttype;

import org.jspecify.annotations.NullMarked;
