/** Forms that are described in code. One description draws the fields, checks them and puts the answers in words. */
@NullMarked
package hu.kapcsolat.platform.form;

import org.jspecify.annotations.NullMarked;
