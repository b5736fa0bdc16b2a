/** Photos and PDFs that go with a request. */
@NullMarked
package hu.kapcsolat.servicedesk.attachment;

import org.jspecify.annotations.NullMarked;
