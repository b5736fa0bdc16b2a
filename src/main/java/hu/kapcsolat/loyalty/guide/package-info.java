/** The public page that explains the programme, with a calculator that uses the close's own rules. */
@NullMarked
package hu.kapcsolat.loyalty.guide;

import org.jspecify.annotations.NullMarked;
