/** The contracts' pages, and the rules of each kind of request. Section numbers are those of the fixed-line terms. */
@NullMarked
package hu.kapcsolat.service;

import org.jspecify.annotations.NullMarked;
