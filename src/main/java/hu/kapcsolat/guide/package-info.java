/** The public page that explains the programme, with a calculator. Its figures are those that the close uses. */
@NullMarked
package hu.kapcsolat.guide;

import org.jspecify.annotations.NullMarked;
